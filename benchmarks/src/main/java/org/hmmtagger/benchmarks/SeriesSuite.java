package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.train.SeriesFitter;
import org.hmmtagger.train.SeriesSet;

/**
 * An iteration of Baum–Welch on a million rows of three columns, on one thread, beside hmmlearn. Both start from the same
 * model, and must reach the same likelihood. {@code $HMMLEARN_PYTHON} names a Python that has hmmlearn.
 */
final class SeriesSuite {
    private static final int ROWS = 1_000_000;
    private static final int COLUMNS = 3;
    private static final int ITERATIONS = 3;

    private SeriesSuite() {}

    static void run(List<String> forms) throws IOException, InterruptedException {
        Table.header("ms an iteration", "states", "hmm-tagger", "hmmlearn", "ratio");
        for (String form : forms.isEmpty() ? List.of("diagonal", "full") : forms) {
            for (int states : new int[] {4, 16}) {
                SeriesHmm start = model(states, form);
                Series data = start.sample(ROWS, 1, state -> {});
                Timed ours = time(start, data);
                Timed theirs = hmmlearn(start, data);
                if (Math.abs(theirs.logLikelihood / ours.logLikelihood - 1) > 1e-9) {
                    throw new IllegalStateException("the likelihoods differ: " + ours + " and " + theirs);
                }
                Table.row(
                        "%s | %d | %,.0f | %,.0f | %.1f×",
                        form, states, ours.millis, theirs.millis, theirs.millis / ours.millis);
            }
        }
    }

    /** The median CPU time of an iteration, and the likelihood before the last. */
    private record Timed(double millis, double logLikelihood) {}

    private static SeriesHmm model(int states, String form) {
        SplittableRandom random = new SplittableRandom(states);
        double[] start = new double[states];
        double[][] moves = new double[states][states];
        Arrays.fill(start, 1.0 / states);
        for (int from = 0; from < states; from++) {
            Arrays.fill(moves[from], 0.2 / states);
            moves[from][from] += 0.8;
        }
        EmissionTables tables = EmissionTables.none()
                .with("covariance", form)
                .with("means", random.doubles((long) states * COLUMNS, -4, 4).toArray(), states, COLUMNS);
        // The diagonal of a 3 × 3 matrix is every fourth cell.
        double[] matrices = IntStream.range(0, states * COLUMNS * COLUMNS)
                .mapToDouble(i -> i % (COLUMNS * COLUMNS) % (COLUMNS + 1) == 0 ? 1 : 0.3)
                .toArray();
        return SeriesHmm.of(
                SeriesHmm.chain(Vocabulary.of(IntStream.range(0, states)
                                .mapToObj(i -> "S" + i)
                                .toList()))
                        .start(start)
                        .transition(moves)
                        .build(),
                Vocabulary.of("a", "b", "c"),
                EmissionFamily.named("gaussian"),
                form.equals("full")
                        ? tables.with("covariances", matrices, states, COLUMNS, COLUMNS)
                        : tables.with(
                                "covariances",
                                random.doubles((long) states * COLUMNS, 0.5, 2).toArray(),
                                states,
                                COLUMNS));
    }

    private static Timed time(SeriesHmm start, Series data) {
        List<Long> clock = new ArrayList<>();
        SeriesFitter fitter = SeriesFitter.defaults()
                .withVarianceFloor(0)
                .withOptions(run -> run.withThreads(1)
                        .withIterations(ITERATIONS)
                        .withTolerance(0)
                        .withListener(step ->
                                clock.add(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime())));
        SeriesSet set = SeriesSet.of(start.columns(), List.of(data));
        fitter.fit(set, start);
        clock.clear();
        List<Double> likelihoods = fitter.fit(set, start).run().logLikelihoods();
        long[] nanos = IntStream.range(0, ITERATIONS)
                .mapToLong(i -> clock.get(i + 1) - clock.get(i))
                .sorted()
                .toArray();
        return new Timed(nanos[ITERATIONS / 2] / 1e6, likelihoods.get(ITERATIONS - 1));
    }

    private static Timed hmmlearn(SeriesHmm start, Series data) throws IOException, InterruptedException {
        String python = System.getenv("HMMLEARN_PYTHON");
        if (python == null) {
            return new Timed(Double.NaN, Double.NaN);
        }
        Path model = Data.work("series.json");
        try (Writer out = Files.newBufferedWriter(model)) {
            HmmJson.write(start, out);
        }
        ByteBuffer cells = ByteBuffer.allocate(ROWS * COLUMNS * Double.BYTES);
        IntStream.range(0, ROWS)
                .mapToObj(data::row)
                .flatMapToDouble(Arrays::stream)
                .forEachOrdered(cells::putDouble);
        Path rows = Files.write(Data.work("series.f8"), cells.array());
        String script = Data.ROOT.resolve("benchmarks/time_hmmlearn.py").toString();
        Processes.measure(
                new ProcessBuilder(python, script, model.toString(), rows.toString(), String.valueOf(ITERATIONS)));
        String[] printed = Files.readString(Data.work("stdout.txt")).strip().split(" ", -1);
        return new Timed(Double.parseDouble(printed[0]), Double.parseDouble(printed[1]));
    }
}
