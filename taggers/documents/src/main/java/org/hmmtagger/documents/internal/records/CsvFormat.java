package org.hmmtagger.documents.internal.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.internal.text.Blanks;

/** Tables with commas, semicolons, tabs or bars between their cells. */
public final class CsvFormat implements DocumentFormat {
    static final String SEPARATORS = "\t,;|";

    private static final int LONGEST_HEADING = 40;
    private static final int ROWS_WEIGHED = 20;

    @Override
    public List<String> names() {
        return List.of("csv", "tsv");
    }

    @Override
    public boolean hasFields() {
        return true;
    }

    @Override
    public Match match(Input input) {
        String head = input.head();
        String field = input.field();
        if (names().contains(input.extension()) && !head.isBlank()) {
            return Match.LIKELY;
        } else if (field == null) {
            return match(head);
        }
        return head.isBlank() || TableLayout.mayHave(field, head) || match(head) != Match.NONE
                ? Match.LIKELY
                : Match.POSSIBLE;
    }

    private static Match match(String head) {
        int end = 0;
        while (end < head.length() && !Blanks.isLineEnd(head.charAt(end))) {
            end++;
        }
        for (int i = 0; i < SEPARATORS.length(); i++) {
            Match match = match(head.substring(0, end), head, SEPARATORS.charAt(i));
            if (match != Match.NONE) {
                return match;
            }
        }
        return head.lastIndexOf('\t', end) > 0 && hasColumnOfProse(head) ? Match.POSSIBLE : Match.NONE;
    }

    /** Prose has no tab in the midst of every line, so such lines are a table even without a header. */
    private static boolean hasColumnOfProse(String head) {
        List<Integer> widths = widths(head, '\t');
        return widths.size() > 2
                && 5 * Collections.frequency(widths, widths.get(0)) >= 4 * widths.size()
                && head.charAt(0) != '\t'
                && Pattern.compile("[^\\s] [^\\s]++ [^\\s]").matcher(head).find();
    }

    /** A header has short names with no blank after a separator, unlike a line of prose, and the rows have as many cells. */
    private static Match match(String header, String head, char separator) {
        if (header.indexOf(separator) < 0 || header.contains(separator + " ")) {
            return Match.NONE;
        }
        boolean usual = false;
        int width = 0;
        for (int start = 0; start <= header.length(); width++) {
            int end = (header + separator).indexOf(separator, start);
            String name = header.substring(start, end).replace("\"", "");
            if (name.length() > LONGEST_HEADING || name.endsWith(".") || (name.isEmpty() && start > 0)) {
                return Match.NONE;
            }
            usual |= Fields.isUsual(name);
            start = end + 1;
        }
        int fitting = Collections.frequency(widths(head, separator), width);
        if (fitting < 2 || 5 * fitting < 3 * widths(head, separator).size()) {
            return Match.NONE;
        }
        return usual ? Match.LIKELY : fitting > 2 && (width > 2 || separator != '\t') ? Match.POSSIBLE : Match.NONE;
    }

    /** Returns the number of cells in each of the first records that are not blank. */
    static List<Integer> widths(String head, char separator) {
        List<Integer> widths = new ArrayList<>();
        Framing record = new Framing(separator);
        for (Iterator<String> lines = head.lines().iterator(); lines.hasNext() && widths.size() < ROWS_WEIGHED; ) {
            String line = lines.next();
            record.add(line);
            if (!record.isOpen() && !line.isBlank()) {
                widths.add(record.hasStrayQuote() ? 0 : record.cells());
                record = new Framing(separator);
            }
        }
        return widths;
    }

    @Override
    public Document open(Input input) throws IOException {
        return Table.of(input);
    }
}
