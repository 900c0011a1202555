package org.hmmtagger.neural.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;

/**
 * Reads word vectors as word2vec, fastText and GloVe write them in text: a word and its numbers on each line, after an
 * optional line of the count and the width. Of words that fold alike the first is kept, as the files go by frequency.
 */
public final class VectorFile implements VectorText.Parser {
    /** The root mean square that the numbers are scaled to, so that any file suits the same learning rate. */
    private static final double SCALE = 0.4;

    private final String name;
    private final Set<String> wanted = new HashSet<>();
    private final Map<String, float[]> kept = new LinkedHashMap<>();
    private int spare;
    private int width;
    private long promised = -1;
    private long found;
    private long line;

    private VectorFile(String name, Collection<String> corpusWords, int others) {
        this.name = name;
        this.spare = others;
        corpusWords.forEach(word -> wanted.add(Spelling.fold(Spelling.normalize(word))));
    }

    /** Keeps the vectors of the corpus's words, and those of the first {@code others} other words. */
    public static Vectors read(Path file, Collection<String> corpusWords, int others, Consumer<String> messages) {
        Supplier<VectorFile> parsers = () -> new VectorFile(file.toString(), corpusWords, others);
        try {
            return VectorText.parse(file, parsers, messages).finish(messages);
        } catch (IOException e) {
            throw new BadInputException("cannot read the vectors: " + e.getMessage(), e);
        }
    }

    /** Counts the next line as a vector that is left out. */
    @Override
    public void skip() {
        line++;
        found++;
    }

    @Override
    public void accept(String text) {
        line++;
        List<String> fields = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, " \t"); tokens.hasMoreTokens(); ) {
            fields.add(tokens.nextToken());
        }
        if (fields.isEmpty() || (width == 0 && readWidth(fields))) {
            return;
        }
        found++;
        // Words may hold spaces, so the numbers are counted from the end. A word that is a blank leaves no field.
        int wordFields = fields.size() - width;
        boolean blankWord = wordFields == 0 && Character.isWhitespace(text.charAt(0));
        if (wordFields < 1 && !blankWord) {
            throw BadInputException.at(
                    name, line, "expected a word and " + width + " numbers, but the line is shorter");
        }
        String word = Spelling.fold(Spelling.normalize(String.join(" ", fields.subList(0, wordFields))));
        if (!blankWord && !kept.containsKey(word) && (wanted.contains(word) || spare > 0)) {
            if (wordFields > 1 && isFraction(fields.get(wordFields - 1))) {
                throw BadInputException.at(name, line, "expected a word and " + width + " numbers, but there are more");
            }
            kept.put(word, numbers(fields.subList(wordFields, fields.size())));
            spare -= wanted.contains(word) ? 0 : 1;
        }
    }

    /** Takes the width from the first line, and tells whether that is a header. */
    private boolean readWidth(List<String> fields) {
        boolean header = fields.size() == 2 && fields.stream().allMatch(field -> field.matches("\\d{1,9}"));
        if (header) {
            promised = Long.parseLong(fields.get(0));
        }
        width = header ? Integer.parseInt(fields.get(1)) : fields.size() - 1;
        if (width < 1 || width > Vectors.MAX_WIDTH) {
            throw BadInputException.at(
                    name,
                    line,
                    "expected a word and 1 to " + Vectors.MAX_WIDTH + " numbers between spaces, not " + width);
        }
        if (!header) {
            numbers(fields.subList(1, fields.size()));
        }
        return header;
    }

    private static boolean isFraction(String field) {
        return field.matches("-?\\d+\\.\\d+([eE][-+]?\\d+)?");
    }

    private float[] numbers(List<String> fields) {
        float[] vector = new float[width];
        for (int j = 0; j < width; j++) {
            try {
                vector[j] = Float.parseFloat(fields.get(j));
            } catch (NumberFormatException e) {
                vector[j] = Float.NaN;
            }
            if (!Float.isFinite(vector[j])) {
                throw BadInputException.at(
                        name,
                        line,
                        "value " + (j + 1)
                                + " is not a finite number; vectors must be in word2vec or GloVe text format");
            }
        }
        return vector;
    }

    private Vectors finish(Consumer<String> messages) {
        if (found == 0) {
            throw new BadInputException(name + ": there are no vectors in the file");
        }
        if (promised >= 0 && promised != found) {
            messages.accept(name + ": the first line promises " + promised + " vectors, but there are " + found);
        }
        long covered = wanted.stream().filter(kept::containsKey).count();
        if (covered == 0) {
            throw new BadInputException(name + ": no word of the corpus has a vector; is it for another language?");
        }
        messages.accept(name + ": kept " + kept.size() + " vectors of width " + width + ", which cover " + covered
                + " of the corpus's " + wanted.size() + " words");
        float[][] rows = kept.values().toArray(new float[0][]);
        rescale(rows);
        return new Vectors(Vocabulary.of(kept.keySet()), rows);
    }

    private void rescale(float[][] rows) {
        double squares = 0;
        for (float[] row : rows) {
            for (float value : row) {
                squares += (double) value * value;
            }
        }
        double factor = squares == 0 ? 1 : SCALE / Math.sqrt(squares / rows.length / width);
        for (float[] row : rows) {
            for (int j = 0; j < width; j++) {
                row[j] = (float) Math.max(-Vectors.LIMIT, Math.min(Vectors.LIMIT, row[j] * factor));
            }
        }
    }
}
