package org.hmmtagger.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;

/**
 * Reads word lists. A line has a word, then any counts and tags in any order, as jieba's {@code 云计算 5 n} and HanLP's
 * {@code 云计算 nz 100 n 3} do. Tabs part the fields of a line that has one, so a word may then hold spaces; otherwise
 * spaces do, or failing those commas. A line that starts with {@code "# "} is a comment.
 */
public final class LexiconFiles {
    private static final int LONGEST_FILE = 256 << 20;
    private static final int MOST_TAGS = 1000;
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]+)?");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern COMMAS = Pattern.compile("[^,]*\\p{L}[^,]*,.*");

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
            boolean hasWords = false;
            long number = 0;
            for (Iterator<String> lines = TextFiles.readAll(file, LONGEST_FILE, warnings)
                            .lines()
                            .iterator();
                    lines.hasNext(); ) {
                number++;
                try {
                    hasWords |= add(lines.next(), lexicon, tags);
                } catch (IllegalArgumentException e) {
                    throw new BadInputException(file + ":" + number + ": " + e.getMessage(), e);
                }
            }
            if (!hasWords) {
                throw new BadInputException(file + ": the lexicon has no words");
            }
        }
        return lexicon.build();
    }

    private static boolean add(String line, Lexicon.Builder lexicon, Set<String> allTags) {
        List<String> fields = fields(line.replace("\uFEFF", ""));
        if (fields.isEmpty() || line.startsWith("# ")) {
            return false;
        }
        double count = 0;
        List<String> tags = new ArrayList<>();
        for (String field : fields.subList(1, fields.size())) {
            for (String part : SPACES.split(field, -1)) {
                if (NUMBER.matcher(part).matches()) {
                    count += Double.parseDouble(part);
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
        return true;
    }

    private static List<String> fields(String line) {
        String spaced = SPACES.matcher(line.replace('\t', '\n')).replaceAll(" ").strip();
        String separator = line.indexOf('\t') >= 0
                ? "\n"
                : spaced.indexOf(' ') < 0 && COMMAS.matcher(spaced).matches() ? "," : " ";
        return Stream.of(spaced.split(separator))
                .map(String::strip)
                .filter(field -> !field.isEmpty())
                .toList();
    }
}
