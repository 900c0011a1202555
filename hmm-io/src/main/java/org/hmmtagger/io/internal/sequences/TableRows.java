package org.hmmtagger.io.internal.sequences;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;

/** Reads a table: a row is an observation, and a column may tell sequences apart. */
final class TableRows {
    /** Characters of a row whose quote is still open. */
    private static final int LONGEST_QUOTE = 20_000;

    private final Lines in;
    private final Reading reading;
    private final SequenceSink sink;
    private final TableLayout table;
    private final ColumnChoice columns;
    private final List<CellNumbers> numbers;
    private final List<Function<String, BadInputException>> faults;

    /** A row needs a cell for each column up to the last that has a heading or is read. */
    private final int leastCells;

    private final Map<String, SequenceSink.Track> tracks = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private boolean hasWarnedOfSpelling;
    private final Observation observation = new Observation();

    TableRows(Lines in, TableLayout table, Reading reading, SequenceSink sink) {
        this.in = in;
        this.table = table;
        this.reading = reading;
        this.sink = sink;
        columns = new ColumnChoice(table, reading, in.name());
        List<String> all = table.rows().stream().flatMap(List::stream).toList();
        numbers = Arrays.stream(columns.observed)
                .mapToObj(i -> CellNumbers.of(columns.cells(i), all, table.cutter.separator))
                .toList();
        faults = Arrays.stream(columns.observed)
                .<Function<String, BadInputException>>mapToObj(
                        i -> cause -> fault("column '" + columns.names.get(i) + "': " + cause))
                .toList();
        leastCells = 1
                + IntStream.concat(
                                IntStream.range(0, table.width())
                                        .filter(i -> table.headings.isEmpty()
                                                || !table.headings.get(i).isEmpty()),
                                IntStream.concat(
                                        Arrays.stream(columns.observed),
                                        IntStream.of(columns.by, columns.labels, columns.caption)))
                        .max()
                        .orElseThrow();
        observation.numbers = new double[columns.observed.length];
    }

    void read() throws IOException {
        sink.begin(new SequenceSink.Shape(
                Arrays.stream(columns.observed).mapToObj(columns.names::get).toList(),
                true,
                table.headings,
                table.header(),
                table.cutter.separator,
                table.cutter.separator != ',' && numbers.stream().anyMatch(column -> column.decimalComma)));
        if (table.doubtfulTitle() > 0 && reading.wantedColumns().isEmpty()) {
            reading.warnings.accept(
                    in.name() + ":" + table.doubtfulTitle() + ": this line is taken for a title, and left out");
        }
        if (table.subheading() > 0) {
            reading.warnings.accept(in.name() + ":" + table.subheading()
                    + ": the words under the header are taken for units, and left out; the rows start after line "
                    + table.linesAbove());
        }
        // In a single column a blank line is an empty cell, unless no row follows.
        int blanks = 0;
        long gaps = 0;
        while (in.next()) {
            if (in.number() <= table.linesAbove()) {
                continue;
            }
            String line = in.text();
            boolean blank = Blanks.skip(in.chars(), in.start(), in.end()) == in.end();
            if (blank && (table.cutter.separator != '\t' || line.indexOf('\t') < 0)) {
                blanks += table.width() == 1 ? 1 : 0;
            } else if (!line.equals(table.header()) && !(reading.family != null && line.startsWith("# "))) {
                for (; blanks > 0; blanks--, gaps++) {
                    row(in.number() - blanks, "");
                }
                row(in.number(), line);
            }
        }
        if (gaps > 0) {
            new Remedy(Remedy.FORMAT, "observations")
                    .warn(
                            reading.warnings,
                            in.name() + ": read " + gaps + (gaps == 1 ? " blank line" : " blank lines")
                                    + " as missing; in another layout, they end sequences");
        }
        for (SequenceSink.Track track : tracks.values()) {
            track.end();
        }
    }

    private void row(long line, String first) throws IOException {
        observation.line = line;
        observation.text = first;
        List<String> cells = table.cutter.cut(first);
        while (cells == null) {
            if (observation.text.length() > LONGEST_QUOTE || !in.next()) {
                throw fault("a quote is not closed");
            }
            observation.text += "\n" + in.text();
            cells = in.text().indexOf('"') < 0 ? null : table.cutter.cut(observation.text.replace('\n', ' '));
        }
        if (cells.size() != table.width()) {
            evenOut(cells);
        }
        String name = columns.by < 0 ? "" : cells.get(columns.by);
        if (columns.by >= 0 && name.isEmpty()) {
            if (cells.stream().allMatch(String::isEmpty)) {
                return;
            }
            throw fault("column '" + columns.names.get(columns.by) + "' is empty, so the row belongs to no sequence");
        }
        fill(cells);
        SequenceSink.Track track = tracks.get(name);
        if (track == null) {
            warnIfAlike(name);
            track = sink.open(new Origin(in.name(), line, tracks.size() + 1, columns.by < 0 ? null : name));
            tracks.put(name, track);
        }
        track.add(observation);
    }

    private void warnIfAlike(String name) {
        String folded = ColumnChoice.folded(name);
        String other =
                spellings.putIfAbsent(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded, name);
        if (other != null && !hasWarnedOfSpelling) {
            hasWarnedOfSpelling = true;
            reading.warnings.accept(in.name() + ":" + observation.line + ": '" + Suggestions.clip(name) + "' and '"
                    + Suggestions.clip(other) + "' are spelled apart, and so are two sequences");
        }
    }

    /** Allows more or fewer empty cells at the end of a row, and gives its text the table's width. */
    private void evenOut(List<String> cells) {
        int width = table.width();
        if (cells.size() < leastCells
                || cells.size() > RowCutter.MOST_CELLS
                || cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw fault("the row has " + cells.size() + (cells.size() == 1 ? " cell" : " cells") + " and the table "
                            + width + "; if it was cut at the wrong places, name the separator")
                    .withRemedy(Choices.SEPARATOR, "");
        }
        char separator = table.cutter.separator;
        int end = observation.text.length();
        for (int extra = cells.size() - width; extra > 0; extra--) {
            end = observation.text.lastIndexOf(separator, end - 1);
        }
        observation.text = observation.text.substring(0, end)
                + String.valueOf(separator).repeat(Math.max(0, width - cells.size()));
    }

    private void fill(List<String> cells) {
        if (reading.family == null) {
            String symbol = cells.get(columns.observed[0]);
            boolean missing = reading.missing.contains(symbol) || (symbol.equals("NA") && !reading.isSymbol(symbol));
            observation.symbol = missing ? "" : symbol;
        } else {
            for (int i = 0; i < columns.observed.length; i++) {
                observation.numbers[i] = numbers.get(i).read(cells.get(columns.observed[i]), reading, faults.get(i));
            }
        }
        String label = columns.labels < 0 ? "" : cells.get(columns.labels);
        observation.label = label.equals("?") || CellNumbers.isGap(label, reading) ? "" : label;
        observation.caption = columns.caption < 0 ? "" : cells.get(columns.caption);
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(in.name(), observation.line, cause);
    }
}
