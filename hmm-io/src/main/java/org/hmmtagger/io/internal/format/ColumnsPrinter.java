package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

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
        if (tagged.isTagged() && Table.isHeader(List.of(tagged.word(0), tagged.tag(0)))) {
            throw source.cannotWrite(Format.COLUMNS, "first word", tagged.word(0));
        }
        Strings.appendRankComments(out, scores);
        // The tag comes last, where a reader looks for it.
        List<List<String>> columns = new ArrayList<>(tagged.columns());
        for (String layer : Strings.furtherLayers(tagged)) {
            columns.add(tagged.layer(layer));
        }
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
                appendCell(checked(source, "value", columns.get(column).get(i)), out);
            }
            if (tagged.isTagged()) {
                appendCell(checked(source, "tag", tagged.tag(i)), out);
            }
            endRow(scores, i, out);
        }
    }

    /** A column of the output: one of the input's, or new values. */
    private record Slot(String heading, int read, @Nullable List<String> values) {
        String cell(ColumnRows rows, int row) {
            return values == null ? rows.cell(row, read) : OpenTags.written(values.get(row));
        }
    }

    private void rewrite(Parsed source, ColumnRows rows, Sentence tagged, Scores scores, StringBuilder out) {
        List<Slot> slots = slots(rows.layout(), tagged);
        if (scores.rank() <= 1) {
            if (rows.first() && !rows.layout().header.isEmpty()) {
                for (Slot slot : slots) {
                    appendCell(slot.heading(), out);
                }
                out.setLength(out.length() - 1);
                out.append(scores.confidence() == null ? "\n" : "\tconfidence\n");
            }
            out.append(rows.notes());
        }
        Strings.appendRankComments(out, scores);
        int start = out.length();
        int width = slots.size();
        for (int i = 0; i < tagged.size(); i++) {
            for (int column = 0; column < width; column++) {
                appendCell(quote(slots.get(column).cell(rows, i)), out);
            }
            endRow(scores, i, out);
        }
        if (BLANKS.count(out, start) != tagged.size() * (scores.confidence() == null ? width : width + 1)) {
            for (int i = 0; i < tagged.size(); i++) {
                for (Slot slot : slots) {
                    requireFit(source, "value", slot.cell(rows, i));
                }
            }
        }
    }

    /** A further layer replaces the column that has its name, or else is added; tags in the last column stay last. */
    private List<Slot> slots(ColumnLayout layout, Sentence tagged) {
        List<Slot> slots = new ArrayList<>();
        for (int column = 0; column < layout.dataWidth; column++) {
            slots.add(new Slot(layout.header.isEmpty() ? "" : layout.header.get(column), column, null));
        }
        int target = tagged.isTagged() ? target(layout) : -1;
        if (target == slots.size()) {
            slots.add(new Slot("tag", -1, tagged.tags()));
        } else if (target >= 0) {
            slots.set(target, new Slot(slots.get(target).heading(), -1, tagged.tags()));
        }
        int afterLayers = target == slots.size() - 1 ? 1 : 0;
        for (String layer : Strings.furtherLayers(tagged)) {
            int named = Table.find(layout.header, Set.of(Table.key(layer)));
            if (named > layout.wordColumn && named < layout.dataWidth && named != target) {
                slots.set(named, new Slot(layout.header.get(named), -1, tagged.layer(layer)));
            } else {
                slots.add(slots.size() - afterLayers, new Slot(layer, -1, tagged.layer(layer)));
            }
        }
        return slots;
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
        return quote(OpenTags.written(value));
    }

    private static void requireFit(Parsed source, String what, String value) {
        if (!value.isEmpty() && !Strings.fitsCell(value)) {
            throw source.cannotWrite(Format.COLUMNS, what, value);
        }
    }

    private static String quote(String value) {
        return Cells.losesQuotes(value) ? '"' + value.replace("\"", "\"\"") + '"' : value;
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
