package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.internal.text.Lines;

/** Reads the file of a tag map. Since {@code #} is a tag, a line that starts with it is a comment only if it is no pair. */
public final class TagPairs {
    private TagPairs() {}

    public static Map<String, String> read(Lines lines) throws IOException {
        List<Cells> cutters = List.of(
                new Cells('\t', false, true),
                new Cells(' ', false, false),
                new Cells(',', false, false),
                new Cells(';', false, false));
        Map<String, String> pairs = new HashMap<>();
        while (lines.next()) {
            String line = lines.text();
            List<String> pair = cut(line, cutters);
            if (pair.size() == 2) {
                String earlier = pairs.put(pair.get(0), pair.get(1));
                if (earlier != null && !earlier.equals(pair.get(1))) {
                    throw lines.error(Strings.quote(pair.get(0)) + " is already mapped to " + Strings.quote(earlier));
                }
            } else if (!pair.isEmpty() && !line.startsWith("#") && !line.startsWith("sep=")) {
                throw lines.error("expected a tag and its replacement, but found " + Strings.quote(line));
            }
        }
        if (pairs.isEmpty()) {
            throw new BadInputException(lines.name() + ": the map lists no tags");
        }
        return pairs;
    }

    /** Returns the pair, nothing for an empty row, or else the whole line. */
    private static List<String> cut(String line, List<Cells> cutters) {
        // In "NN, NOUN" the comma separates; in ", PUNCT" it is a tag.
        boolean listed = line.indexOf('\t') < 0 && line.matches("[^\\s,;]+\\s*[,;].*");
        for (Cells cutter : listed ? cutters.subList(2, cutters.size()) : cutters) {
            List<String> cells = cutter.split(line);
            if (cells.isEmpty() || (cells.size() == 2 && Strings.fitsToken(cells.get(0)))) {
                return cells;
            }
        }
        return List.of(line);
    }
}
