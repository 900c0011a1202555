package org.hmmtagger.report.internal.hmm;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.io.internal.sequences.Observation;
import org.hmmtagger.io.internal.text.Csv;
import org.hmmtagger.report.internal.format.Json;

/** Draws series from a model, and writes them as CSV or JSON. */
public final class SampledRows {
    private final SeriesHmm hmm;
    private final SplittableRandom seeds;

    /** One series, with the state of each row. */
    public record Drawn(Series series, int[] path) {}

    public SampledRows(SeriesHmm hmm, long seed) {
        this.hmm = hmm;
        seeds = new SplittableRandom(seed);
    }

    public Drawn next(int maxLength) {
        IntStream.Builder path = IntStream.builder();
        Series series = hmm.sample(maxLength, seeds.nextLong(), path);
        return new Drawn(series, path.build().toArray());
    }

    public Json.Members toJson(Drawn drawn) {
        Iterable<double[]> rows = () -> IntStream.range(0, drawn.path.length)
                .mapToObj(drawn.series::row)
                .iterator();
        List<String> path =
                Arrays.stream(drawn.path).mapToObj(hmm.states()::name).toList();
        return Json.object("columns", hmm.columns().names(), "rows", rows, "path", path);
    }

    /** Returns the header's line, on request with a column for the number of the series and one for the state. */
    public String header(boolean numbered, boolean labelled) {
        List<String> columns = hmm.columns().names();
        StringBuilder line = new StringBuilder(numbered ? RowFormat.unused("sequence", columns) + "," : "");
        columns.forEach(name -> Csv.appendCell(name, ',', line).append(','));
        line.setLength(line.length() - 1);
        return line + (labelled ? "," + RowFormat.unused("state", columns) : "") + "\n";
    }

    /** Writes the rows, each after a prefix. */
    public void print(Drawn drawn, String prefix, boolean labelled, Writer out) throws IOException {
        for (int t = 0; t < drawn.path.length; t++) {
            StringBuilder line = new StringBuilder(prefix);
            for (int column = 0; column < drawn.series.columns(); column++) {
                line.append(column == 0 ? "" : ",").append(Observation.spelled(drawn.series.value(t, column)));
            }
            if (labelled) {
                Csv.appendCell(hmm.states().name(drawn.path[t]), ',', line.append(','));
            }
            out.append(line.append('\n'));
        }
    }
}
