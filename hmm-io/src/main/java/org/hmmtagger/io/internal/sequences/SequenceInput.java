package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Finds the layout of a file of sequences, and reads it. */
public final class SequenceInput {
    private static final Pattern CELL_BREAK = Pattern.compile("[\\s,;|\"]+");

    private final Lines in;
    private final Reading reading;

    /** The caller closes the reader. */
    public SequenceInput(Reader in, String source, Reading reading) {
        this.in = new Lines(in, source, reading.live);
        this.reading = reading;
    }

    /** Hands over a sequence that was read elsewhere, such as the sentence of a corpus. */
    public static void hand(SymbolSequence sequence, Origin origin, List<String> missing, SequenceSink sink)
            throws IOException {
        if (origin.number() == 1) {
            sink.begin(SequenceSink.Shape.PLAIN);
        }
        SequenceSink.Track track = sink.open(origin);
        Observation observation = new Observation();
        observation.line = sequence.line();
        for (int t = 0; t < sequence.symbols().size(); t++) {
            observation.text = sequence.symbols().get(t);
            observation.symbol = missing.contains(observation.text) ? "" : observation.text;
            observation.label = sequence.labels().get(t);
            track.add(observation);
        }
        track.end();
    }

    /** Tells what plain lines of symbols look like instead, if anything. It waits for the head of the input. */
    public @Nullable Look look() throws IOException {
        if (reading.layout != null || reading.asksForTable() || reading.characters) {
            return null;
        }
        Head head = Head.of(in, lines -> false);
        return head.isFasta() ? null : Look.ofLines(head.filled(), reading.separator);
    }

    public void read(SequenceSink sink) throws IOException {
        Reading.Layout layout = reading.layout;
        if (reading.asksForTable() || (layout == null && reading.family != null && !reading.characters)) {
            readCells(sink);
            return;
        }
        if (reading.family != null && reading.names != null && reading.names.size() > 1) {
            throw new BadInputException(
                            in.name() + ": the model has " + reading.names.size() + " columns, and so reads a table")
                    .withRemedy(Remedy.FORMAT, "csv");
        }
        if (layout == null) {
            layout = Head.of(in, this::settlesFasta).isFasta() && !startsWithSymbol()
                    ? Reading.Layout.FASTA
                    : reading.plain;
        }
        new SequenceLines(in, reading, layout, reading.separator == null ? ' ' : reading.separator, sink).read();
    }

    private boolean startsWithSymbol() {
        List<String> start = Symbols.split(in.peek(1_000));
        return !start.isEmpty() && reading.isSymbol(reading.characters ? ">" : start.get(0));
    }

    private boolean settlesFasta(Head head) {
        String start = in.peek(1_000).strip();
        return (!start.isEmpty() && !start.startsWith(">"))
                || startsWithSymbol()
                || head.filled().size() > 1;
    }

    private boolean hasRow(Head head) {
        return head.lines().stream()
                .flatMap(CELL_BREAK::splitAsStream)
                .anyMatch(cell -> CellNumbers.isNumber(cell) || reading.isSymbol(cell));
    }

    private void readCells(SequenceSink sink) throws IOException {
        Head head = Head.of(in, this::hasRow);
        if (head.filled().isEmpty()) {
            if (!in.hasEnded() || !Blanks.trim(in.peek(in.buffered())).isEmpty()) {
                throw new BadInputException(in.name() + ": there is no table in the first "
                        + head.lines().size() + " lines");
            }
            return;
        }
        TableLayout table = new TableLayout(head, reading);
        char separator = table.cutter.separator;
        boolean oneColumn = reading.names != null && reading.names.size() == 1;
        boolean undecided = !reading.asksForTable() && table.isBareMatrix() && (reading.names == null || oneColumn);
        boolean sequences = undecided && (table.looksLikeSequences() || (oneColumn && separator == ' '));
        if (undecided && !sequences && !oneColumn && table.mayHaveDecimalCommas()) {
            new Remedy(Choices.SEPARATOR, "';'")
                    .warn(
                            reading.warnings,
                            in.name()
                                    + ": there is no header, and each line is read as two numbers; if its comma is a decimal mark, name another separator");
        } else if (undecided && table.rows().size() > 1 && !oneColumn) {
            new Remedy(Remedy.FORMAT, sequences ? "csv" : "tokens")
                    .warn(
                            reading.warnings,
                            in.name() + ": there is no header, and each line is read as "
                                    + (sequences
                                            ? "a sequence; it can be read as a row"
                                            : "a row of " + table.width() + " columns; it can be read as a sequence"));
        }
        if (sequences) {
            new SequenceLines(in, reading, reading.plain, separator, sink).read();
        } else {
            new TableRows(in, table, reading, sink).read();
        }
    }
}
