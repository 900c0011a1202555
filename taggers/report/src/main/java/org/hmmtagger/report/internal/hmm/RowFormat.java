package org.hmmtagger.report.internal.hmm;

import java.util.List;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.io.internal.text.Csv;
import org.hmmtagger.report.internal.format.Numbers;

/** Writes observations as the rows of a table, with results in further cells. A table's own rows stay as they were. */
final class RowFormat {
    private static final int DIGITS = 6;

    private final SequenceSink.Shape shape;
    private final boolean numbers;

    RowFormat(SequenceSink.Shape shape, AnyHmm model) {
        this.shape = shape;
        numbers = model instanceof AnyHmm.OfSeries;
    }

    /** Returns a heading that is none of those in use. */
    static String unused(String heading, List<String> used) {
        String name = heading;
        for (int number = 2; used.contains(name); number++) {
            name = heading + "_" + number;
        }
        return name;
    }

    /** Returns the header's line, or nothing for a table that had none. */
    String header(List<String> added) {
        if (shape.table() && shape.headings().isEmpty()) {
            return "";
        }
        StringBuilder line = new StringBuilder(shape.table() ? shape.header() : "sequence,position,observation");
        added.forEach(heading -> addText(unused(heading, shape.headings()), line));
        return line.append('\n').toString();
    }

    /** Starts the line of the observation at a position, counted from 0. */
    StringBuilder start(Origin origin, long position, String text) {
        if (shape.table()) {
            return new StringBuilder(text);
        }
        StringBuilder line = new StringBuilder();
        Csv.appendCell(origin.title(), ',', line)
                .append(',')
                .append(position + 1)
                .append(',');
        return numbers ? Csv.appendQuoted(text, ',', line) : Csv.appendCell(text, ',', line);
    }

    void addText(String text, StringBuilder line) {
        Csv.appendCell(text, shape.separator(), line.append(shape.separator()));
    }

    void addProbability(double probability, StringBuilder line) {
        String text = Numbers.of(probability, DIGITS);
        line.append(shape.separator()).append(shape.decimalComma() ? text.replace('.', ',') : text);
    }
}
