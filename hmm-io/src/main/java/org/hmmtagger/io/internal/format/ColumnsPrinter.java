package org.hmmtagger.io.internal.format;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Lines;

/** Writes a word a line, with tabs between the columns. */
final class ColumnsPrinter implements Printer {
    private static final Delimiters BLANKS = new Delimiters("");

    private final String tagColumn;

    ColumnsPrinter(String tagColumn) {
        this.tagColumn = tagColumn;
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        if (source.originalOf(tagged) instanceof ColumnRows rows) {
            rewrite(source, rows, tagged, scores, out);
        } else {
            create(source, tagged, scores, out);
        }
        out.append('\n');
    }

    private static void create(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        // Read back, the first row of a file could pass for a header.
        if (tagged.isTagged()
                && Table.TAG_NAMES.contains(Table.key(tagged.tag(0)))
                && Table.WORD_NAMES.contains(Table.key(tagged.word(0)))) {
            throw source.cannotWrite(Format.COLUMNS, "first word", tagged.word(0));
        }
        Strings.appendRankComments(out, scores);
        List<List<String>> columns = tagged.columns();
        for (int i = 0; i < tagged.size(); i++) {
            String word = tagged.word(i);
            boolean alone = !tagged.isTagged() && columns.isEmpty();
            if (!Strings.fitsCell(word)
                    || Lines.isMark(word.charAt(0))
                    || word.startsWith(Table.DOCUMENT_START)
                    || (alone && (!Strings.fitsToken(word) || word.equals("%%")))) {
                throw source.cannotWrite(Format.COLUMNS, "word", word);
            }
            appendCell(alone ? word : quote(word), out);
            for (int column = 0; column < columns.size(); column++) {
                String value = columns.get(column).get(i);
                appendCell(value.isEmpty() ? "_" : checked(source, "value", value), out);
            }
            if (tagged.isTagged()) {
                appendCell(checked(source, "tag", tagged.tag(i)), out);
            }
            endRow(scores, i, out);
        }
    }

    private void rewrite(Parsed source, ColumnRows rows, Sentence tagged, Scores scores, StringBuilder out) {
        ColumnLayout layout = rows.layout();
        int target = tagged.isTagged() ? target(layout) : -1;
        int width = Math.max(layout.dataWidth, target + 1);
        if (scores.rank() <= 1) {
            if (rows.first() && !layout.header.isEmpty()) {
                for (int column = 0; column < width; column++) {
                    appendCell(column < layout.dataWidth ? layout.header.get(column) : "tag", out);
                }
                out.setLength(out.length() - 1);
                out.append(scores.confidence() == null ? "\n" : "\tconfidence\n");
            }
            out.append(rows.notes());
        }
        Strings.appendRankComments(out, scores);
        int start = out.length();
        int cellsInRow = scores.confidence() == null ? width : width + 1;
        for (int i = 0; i < tagged.size(); i++) {
            for (int column = 0; column < width; column++) {
                appendCell(quote(column == target ? tagged.tag(i) : rows.cell(i, column)), out);
            }
            endRow(scores, i, out);
        }
        if (BLANKS.count(out, start) != tagged.size() * cellsInRow) {
            for (int i = 0; i < tagged.size(); i++) {
                for (int column = 0; column < width; column++) {
                    String value = column == target ? tagged.tag(i) : rows.cell(i, column);
                    if (!value.isEmpty()) {
                        requireFit(source, "value", value);
                    }
                }
            }
        }
    }

    /** Returns the column that the tags replace or, where none is known to hold tags of their kind, a new last one. */
    private int target(ColumnLayout layout) {
        int column = Table.find(layout.header, tagColumn);
        if (column > layout.wordColumn) {
            return Math.min(column, layout.dataWidth);
        }
        return layout.dataWidth == layout.wordColumn + 2 ? layout.dataWidth - 1 : layout.dataWidth;
    }

    private static String checked(Parsed source, String what, String value) {
        requireFit(source, what, value);
        return quote(value);
    }

    private static void requireFit(Parsed source, String what, String value) {
        if (!Strings.fitsCell(value)) {
            throw source.cannotWrite(Format.COLUMNS, what, value);
        }
    }

    private static String quote(String value) {
        return Cells.isQuoted(value) ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }

    private static void appendCell(String value, StringBuilder out) {
        out.append(value).append('\t');
    }

    private static void endRow(Scores scores, int index, StringBuilder out) {
        double[] confidence = scores.confidence();
        if (confidence == null) {
            out.setCharAt(out.length() - 1, '\n');
        } else {
            Strings.appendConfidence(out, confidence[index]).append('\n');
        }
    }
}
