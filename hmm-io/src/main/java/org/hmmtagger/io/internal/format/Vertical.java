package org.hmmtagger.io.internal.format;

import java.util.List;

/**
 * A sentence of a vertical file, as it was written.
 *
 * @param markup the lines before each word, and last those after the sentence
 * @param rows the cells of each word
 */
record Vertical(List<String> markup, List<List<String>> rows) implements Original {
    static final String SENTENCE_TAG = "SENT";

    @Override
    public boolean startsParagraph() {
        return markup.get(0).matches("(?s).*<(p|text|doc)[ >].*");
    }

    /** Tells whether a line is one XML tag, comment or declaration. */
    static boolean isMarkup(String line) {
        return line.length() > 2
                && line.charAt(0) == '<'
                && line.indexOf('>') == line.length() - 1
                && line.indexOf('\t') < 0
                && (Character.isLetter(line.charAt(1)) || "/?!".indexOf(line.charAt(1)) >= 0);
    }

    static boolean opensSentence(String line) {
        return line.equals("<s>") || (line.startsWith("<s ") && isMarkup(line));
    }

    /** Tells whether the first lines are words between sentence marks, or have a last column of lemmas. */
    static boolean isShownBy(Sample sample, Column tagColumn) {
        int words = 0;
        int others = 0;
        int lemmas = 0;
        boolean marked = false;
        boolean stopped = false;
        for (String line : sample.content) {
            if (isMarkup(line)) {
                marked |= opensSentence(line);
                continue;
            }
            String[] cells = line.split("\t", 4);
            words++;
            others += cells.length == 1 && line.indexOf(' ') >= 0 ? 1 : 0;
            stopped |= cells.length > 1 && cells[1].equals(SENTENCE_TAG);
            lemmas += cells.length == 3 && cells[2].equalsIgnoreCase(cells[0]) && !cells[1].equalsIgnoreCase(cells[0])
                    ? 1
                    : 0;
        }
        if (words == 0
                || 10 * others > words
                || Table.isHeader(List.of(sample.content.get(0).split("\t", -1)))) {
            return false;
        }
        // With a blank line after each sentence it is a column file, unless its last column is no tag.
        boolean usual = !hasBlankLine(sample) || Table.isDefault(tagColumn.name());
        return marked || (stopped && !hasBlankLine(sample)) || (usual && lemmas > 1 && 3 * lemmas >= words);
    }

    private static boolean hasBlankLine(Sample sample) {
        for (int i = 1; i < sample.lines.size(); i++) {
            if (sample.lines.get(i - 1).isEmpty() && !sample.lines.get(i).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
