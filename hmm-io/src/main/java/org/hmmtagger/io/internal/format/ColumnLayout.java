package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;

/** How a column file is laid out, as far as its first lines show: separator, title, header and the columns' roles. */
final class ColumnLayout {
    private static final int MOST_TITLE_LINES = 5;

    final char separator;
    final Cells cells;
    final List<String> header;
    final int width;
    final int wordColumn;
    final int sentenceColumn;

    /** The width without a last column of confidences, which this library may have written. */
    final int dataWidth;

    /** The lines of the title and header, counted from 1. */
    final List<Integer> skipped = new ArrayList<>();

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> rowLines = new ArrayList<>();
    private boolean hasBreak;

    ColumnLayout(Sample sample, Column tagColumn) {
        this(sample, tagColumn, chooseSeparator(sample));
    }

    /** Returns the layout of input to a tagger. In a list of bare words, as HunPos reads, a blank is part of the word. */
    static ColumnLayout ofUntagged(Sample sample, Column tagColumn) {
        ColumnLayout layout = new ColumnLayout(sample, tagColumn);
        return layout.separator != '\t' && layout.isBareWords() ? new ColumnLayout(sample, tagColumn, '\t') : layout;
    }

    private boolean isBareWords() {
        if (width == 1 || !header.isEmpty()) {
            return width == 1;
        }
        int full = 0;
        int names = 0;
        for (List<String> row : rows) {
            full += row.size() == width ? 1 : 0;
            names += Character.isUpperCase(last(row).charAt(0)) && last(row).matches("\\p{Lu}\\p{Ll}{2,}") ? 1 : 0;
        }
        return !isClear(true)
                && (full < rows.size() || !skipped.isEmpty() || (separator == ' ' && 2 * names > rows.size()));
    }

    private ColumnLayout(Sample sample, Column tagColumn, char separator) {
        this.separator = separator;
        boolean allQuoted = isAllQuoted(sample);
        cut(sample, new Cells(separator, true, allQuoted));
        int headerRow = findHeader(tagColumn);
        cells = new Cells(separator, headerRow >= 0, allQuoted);
        if (headerRow < 0 || separator == ' ') {
            cut(sample, cells);
        }
        header = headerRow < 0 ? List.of() : rows.get(headerRow);
        width = headerRow < 0 ? Math.max(1, commonWidth(rows)) : header.size();
        for (int i = headerRow < 0 ? titleRows() : headerRow + 1; i > 0; i--) {
            rows.remove(0);
            skipped.add(rowLines.remove(0));
        }
        wordColumn = headerRow >= 0 ? Math.max(0, Table.find(header, Table.WORD_NAMES)) : isNumbered() ? 1 : 0;
        sentenceColumn = Table.find(header, Table.SENTENCE_NAMES);
        dataWidth = endsInConfidence() ? width - 1 : width;
    }

    private static char chooseSeparator(Sample sample) {
        char best = ' ';
        int bestRows = 0;
        // On a tie the earlier wins: a word may hold a space, but a tab or comma on every line is no accident.
        for (char candidate : new char[] {'\t', ',', ';', '|', ' '}) {
            if (candidate > ' ' && !isCommon(sample, candidate)) {
                continue;
            }
            Cells cells = new Cells(candidate, false, false);
            List<List<String>> rows = new ArrayList<>();
            for (String line : sample.content) {
                if (candidate == ' ' || line.indexOf(candidate) >= 0) {
                    rows.add(cells.split(line));
                }
            }
            int width = commonWidth(rows);
            int matching = 0;
            for (List<String> row : rows) {
                matching += row.size() > 1 && (candidate != ' ' || row.size() == width) ? 1 : 0;
            }
            if (2 * matching >= sample.content.size() && matching > 0 && candidate == '\t') {
                return candidate;
            } else if (3 * matching >= sample.content.size() && matching > bestRows) {
                best = candidate;
                bestRows = matching;
            }
        }
        return best;
    }

    /** A separator on under a third of the lines cannot win, so most prose never loads the CSV reader. */
    private static boolean isCommon(Sample sample, char separator) {
        int lines = 0;
        for (String line : sample.content) {
            lines += line.indexOf(separator) >= 0 ? 1 : 0;
        }
        return lines > 0 && 3 * lines >= sample.content.size();
    }

    private static boolean isAllQuoted(Sample sample) {
        for (String line : sample.content) {
            if (!line.startsWith("\"")
                    || line.endsWith("\t\"")
                    || !(line.contains("\"\t\"") || line.replace("\"\"", "").isBlank())) {
                return false;
            }
        }
        return true;
    }

    private void cut(Sample sample, Cells cutter) {
        rows.clear();
        rowLines.clear();
        for (int i = 0; i < sample.lines.size(); i++) {
            String line = sample.lines.get(i);
            List<String> row = cutter.split(line);
            if (row.isEmpty()) {
                hasBreak |= rows.size() > 1;
            } else if (!Table.isNote(line, separator)) {
                rows.add(row);
                rowLines.add(i + 1);
            }
        }
    }

    /** Returns the commonest width, and of several the first to get there. */
    private static int commonWidth(List<List<String>> rows) {
        int[] counts = new int[Limits.COLUMNS + 2];
        int best = 0;
        for (List<String> row : rows) {
            if (!row.isEmpty() && ++counts[row.size()] > counts[best]) {
                best = row.size();
            }
        }
        return best;
    }

    private int findHeader(Column tagColumn) {
        int common = commonWidth(rows);
        boolean named = !Table.isDefault(tagColumn.name()) && Strings.number(tagColumn.name()) < 0;
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_LINES + 1); i++) {
            List<String> row = rows.get(i);
            boolean fits = separator == ' ' ? row.size() == common : row.size() >= common;
            boolean hasWord = Table.find(row, Table.WORD_NAMES) >= 0;
            if (fits
                    && row.size() > 1
                    && (Table.isHeader(row)
                            || (hasWord && isOddRow(i))
                            || (named && Table.find(row, tagColumn.name()) > 0))) {
                return i;
            } else if (row.size() == common) {
                break;
            }
        }
        return -1;
    }

    /** Tells whether a row ends in lower case although all the later ones end in upper-case tags. */
    private boolean isOddRow(int index) {
        for (int i = index; i < rows.size(); i++) {
            if (Strings.hasLowerCase(last(rows.get(i))) != (i == index)) {
                return false;
            }
        }
        return rows.size() - index > 3;
    }

    /** Returns the line of a first row that may be a header with unknown names, or 0. */
    int doubtfulLine() {
        return header.isEmpty() && width > 1 && isOddRow(0) ? rowLines.get(0) : 0;
    }

    /** A title has several words and does not end in a tag. A lone word is more likely one that lost its tag. */
    private int titleRows() {
        Set<String> tags = new HashSet<>();
        for (List<String> row : rows) {
            if (row.size() == width) {
                tags.add(last(row));
            }
        }
        int count = 0;
        while (width > 1
                && count < MOST_TITLE_LINES
                && count < rows.size()
                && rows.get(count).size() != width) {
            List<String> row = rows.get(count);
            List<String> words = Blanks.split(String.join(" ", row), Limits.COLUMNS);
            boolean phrase = separator == ' ' ? words.size() > width : row.size() == 1 && words.size() > 1;
            boolean endsInTag = !words.isEmpty()
                    && (tags.contains(last(words)) || (words.size() <= width + 1 && isCapitals(last(words))));
            if ((!phrase || endsInTag) && !row.get(0).startsWith("sep=")) {
                break;
            }
            count++;
        }
        return count;
    }

    private static boolean isCapitals(String text) {
        return Strings.hasCharIn(text, 'A', 'Z') && !Strings.hasLowerCase(text);
    }

    private boolean isNumbered() {
        int previous = -1;
        for (List<String> row : rows) {
            int number = Strings.number(row.get(0));
            if (number < 0 || (number > 1 && number != previous + 1)) {
                return false;
            }
            previous = number;
        }
        return width > 2 && rows.size() > 1 && !endsInConfidence();
    }

    private boolean endsInConfidence() {
        for (List<String> row : rows) {
            if (!Strings.isConfidence(last(row))) {
                return false;
            }
        }
        return width > 2;
    }

    private static String last(List<String> row) {
        return row.get(row.size() - 1);
    }

    /** Returns a column's cells in the first rows. */
    List<String> firstCells(int column) {
        List<String> values = new ArrayList<>();
        for (List<String> row : rows) {
            if (column < row.size()) {
                values.add(row.get(column));
            }
        }
        return values;
    }

    /** Returns the last column that the header calls a tag, or else the last of all; the width if that is the word. */
    int defaultTagColumn() {
        int named = Table.find(header, Table.TAG_NAMES);
        return named >= 0 ? named : dataWidth - 1 > wordColumn ? dataWidth - 1 : width;
    }

    /** Tells whether the lines are clearly columns, and not prose or a table of something else. */
    boolean isClear(boolean needsTags) {
        if (width == 1) {
            return !needsTags && isWordList();
        } else if (Table.isHeader(header)) {
            return needsTags || separator != ' ' || !rows.isEmpty();
        }
        // TreeTagger and others put the tag second and the lemma last.
        return holdsTags(dataWidth - 1, needsTags)
                || (dataWidth > wordColumn + 2 && holdsTags(wordColumn + 1, needsTags));
    }

    /**
     * Tells whether what passes for a corpus may as well be short texts with labels, or towns with their states. Tagging
     * those as a corpus would overwrite the second column.
     */
    boolean mayBeOtherData() {
        if (width == 1) {
            return false;
        }
        List<String> words = firstCells(wordColumn);
        int punctuation = 0;
        int capitalized = 0;
        for (String word : words) {
            punctuation += word.length() == 1 && ".,!?。，".contains(word) ? 1 : 0;
            capitalized += !word.isEmpty() && Character.isUpperCase(word.charAt(0)) ? 1 : 0;
        }
        boolean headedText =
                !header.isEmpty() && Table.key(header.get(wordColumn)).equals("text");
        if (holdsPhrases() && (headedText || (!hasBreak && sentenceColumn < 0))) {
            return true;
        } else if (punctuation > 0 || sentenceColumn >= 0 || (!header.isEmpty() && !headedText)) {
            return false;
        }
        boolean runsLikeProse = hasBreak && !holdsPhrases() && 2 * capitalized <= words.size();
        return !runsLikeProse && !hasKnownTags(dataWidth - 1) && !hasKnownTags(wordColumn + 1);
    }

    /** Tells whether most of the supposed words are several. */
    boolean holdsPhrases() {
        List<String> words = firstCells(wordColumn);
        int phrases = 0;
        for (String word : words) {
            phrases += Blanks.occurIn(word) || (word.length() > 4 && Strings.hasCjk(word)) ? 1 : 0;
        }
        return 2 * phrases > words.size();
    }

    /** Tells whether a cell has more words than any word of a corpus. */
    boolean holdsProse() {
        for (List<String> row : rows) {
            for (int i = 0; row.size() > 1 && i < row.size(); i++) {
                if (Blanks.split(row.get(i), 5).size() == 5) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasKnownTags(int column) {
        Set<String> tags = new HashSet<>(firstCells(column));
        boolean spans = true;
        for (String tag : tags) {
            spans &= tag.equals("O")
                    || tag.startsWith("B-")
                    || tag.startsWith("I-")
                    || tag.startsWith("E-")
                    || tag.startsWith("S-");
        }
        return spans || UniversalTags.fitAll(tags) || TagSet.recognise(tags) != null;
    }

    private boolean holdsTags(int column, boolean needsTags) {
        TagEvidence evidence = new TagEvidence();
        for (List<String> row : rows) {
            if (row.size() == width && Blanks.split(row.get(wordColumn), 5).size() < 5) {
                evidence.add(row.get(wordColumn), row.get(column));
            }
        }
        int fewest = needsTags ? 1 : separator == '\t' ? 2 : 3;
        boolean narrow = separator == '\t' || width <= 4 || hasBreak;
        return narrow
                && evidence.count() >= Math.max(fewest, (needsTags ? 0.6 : 0.9) * rows.size())
                && (evidence.standsOut() || (evidence.isPlausible() && (hasBreak || separator == '\t')));
    }

    /** Recognises a word a line, which must be told from short lines of prose and from Chinese without spaces. */
    private boolean isWordList() {
        int adjacent = 0;
        int sentenceLike = 0;
        for (int i = 0; i < rows.size(); i++) {
            String word = rows.get(i).get(0);
            if (rows.get(i).size() > 1) {
                return false;
            }
            adjacent += i > 0 && rowLines.get(i) == rowLines.get(i - 1) + 1 ? 1 : 0;
            boolean punctuated = Character.isLetter(word.charAt(0)) && TextParser.endsSentence(word);
            sentenceLike += punctuated || word.length() > (Strings.hasCjk(word) ? 4 : 30) ? 1 : 0;
        }
        return hasBreak && adjacent > 0 && 4 * sentenceLike <= rows.size();
    }
}
