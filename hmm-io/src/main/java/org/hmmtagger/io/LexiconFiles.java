package org.hmmtagger.io;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;

/**
 * Reads word lists. A line has a word, then any counts and tags in any order, as jieba's {@code 云计算 5 n} and HanLP's
 * {@code 云计算 nz 100 n 3} do. Tabs part the fields of a line that has one, so a word may then hold spaces; otherwise
 * what follows the word does: a space, comma, semicolon or bar. A line that starts with {@code "# "} is a comment.
 */
public final class LexiconFiles {
    private static final int LONGEST_FILE = 256 << 20;
    private static final int MOST_TAGS = 1000;
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]+)?");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=[0-9]),(?=[0-9]{3}(?![0-9]))");
    private static final Pattern NO_WORD = Pattern.compile("[0-9.,]+|[\\[\\]{}<\"].*");
    private static final Pattern QUOTED = Pattern.compile("^\"(.+)\"$");

    /** A word with a letter, and then a mark where a space would be. A slash counts only after an ideograph. */
    private static final Pattern MARKED = Pattern.compile(
            "(?:\"[^\"]++\"|[^ ,，;；|\\p{L}]*+\\p{L}[^ ,，;；|]*?)([,，;；|]|(?<=\\p{IsIdeographic})/(?=[A-Za-z])).*");

    private LexiconFiles() {}

    /**
     * Returns the words of all the files as one lexicon. Their encodings are detected, and gzip is unpacked.
     *
     * @throws BadInputException naming the file and line, if one is no entry or a file has none
     */
    public static Lexicon read(List<Path> files, Consumer<String> warnings) throws IOException {
        Lexicon.Builder lexicon = Lexicon.builder();
        for (Path file : files) {
            Set<String> tags = new HashSet<>();
            long entries = 0;
            long odd = 0;
            long number = 0;
            for (Iterator<String> lines = TextFiles.readAll(file, LONGEST_FILE, warnings)
                            .lines()
                            .iterator();
                    lines.hasNext(); ) {
                number++;
                String line = lines.next().replace("\uFEFF", "");
                List<String> fields = fields(line);
                if (fields.isEmpty() || line.startsWith("# ")) {
                    continue;
                }
                entries++;
                odd += NO_WORD.matcher(fields.get(0)).matches() ? 1 : 0;
                try {
                    add(fields, lexicon, tags);
                } catch (IllegalArgumentException e) {
                    throw new BadInputException(file + ":" + number + ": " + e.getMessage(), e);
                }
            }
            if (entries == 0) {
                throw new BadInputException(file + ": the lexicon has no words");
            }
            if (2 * odd > entries) {
                throw new BadInputException(file + ": most lines start with a number or with markup; a line should"
                        + " have a word, then any counts and tags");
            }
        }
        return lexicon.build();
    }

    private static void add(List<String> fields, Lexicon.Builder lexicon, Set<String> allTags) {
        double count = 0;
        List<String> tags = new ArrayList<>();
        for (String field : fields.subList(1, fields.size())) {
            for (String part : SPACES.split(field, -1)) {
                String digits = THOUSANDS
                        .matcher(Normalizer.normalize(part, Normalizer.Form.NFKC))
                        .replaceAll("");
                if (NUMBER.matcher(digits).matches()) {
                    count += Double.parseDouble(digits);
                } else {
                    tags.add(part);
                }
            }
        }
        if (allTags.addAll(tags) && allTags.size() > MOST_TAGS) {
            throw new IllegalArgumentException(
                    "over " + MOST_TAGS + " different tags by here, such as '" + tags.get(0)
                            + "'; a line should have a word, then only counts and tags, with a tab after a word that has spaces");
        }
        lexicon.add(fields.get(0), count, tags);
    }

    private static List<String> fields(String line) {
        String spaced = SPACES.matcher(line.replace('\t', '\n')).replaceAll(" ").strip();
        Matcher marked = MARKED.matcher(spaced);
        String separator = line.indexOf('\t') >= 0 ? "\n" : marked.matches() ? Pattern.quote(marked.group(1)) : " ";
        return Stream.of(spaced.split(separator))
                .map(field -> QUOTED.matcher(field.strip()).replaceAll("$1"))
                .filter(field -> !field.isEmpty())
                .toList();
    }
}
