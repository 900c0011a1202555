package org.hmmtagger.train;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.smoothing.CountTable;
import org.hmmtagger.smoothing.Smoother;
import org.hmmtagger.smoothing.Smoothers;
import org.hmmtagger.train.internal.CheckedSmoother;

/**
 * Supervised training: counts become probabilities through a {@link Smoother}. Every row of a table backs off to the
 * table's column totals, each with 1 added. Immutable.
 */
public final class Estimator {
    private final CheckedSmoother smoother;

    private Estimator(CheckedSmoother smoother) {
        this.smoother = smoother;
    }

    /** Returns an estimator that uses this smoother. */
    public static Estimator of(Smoother smoother) {
        return new Estimator(new CheckedSmoother(smoother.getClass().getName(), smoother));
    }

    /** Returns an estimator that uses the smoother which {@link Smoothers#named} finds, such as {@code laplace}. */
    public static Estimator named(String smoothing) {
        return new Estimator(CheckedSmoother.named(smoothing));
    }

    /**
     * Counts tagged sentences, whose tags are the states, leaving out words that have no tag. States and symbols are
     * numbered as they first occur.
     */
    public static HmmCounts count(List<Sentence> labelled) {
        List<Sentence> sentences = TaggedCorpus.taggedWords(labelled);
        Set<String> states = new LinkedHashSet<>();
        Set<String> symbols = new LinkedHashSet<>();
        for (Sentence sentence : sentences) {
            states.addAll(sentence.tags());
            symbols.addAll(sentence.words());
        }
        if (states.isEmpty()) {
            throw new BadInputException("there are no labelled symbols to count");
        }
        HmmCounts counts = new HmmCounts(Vocabulary.of(states), Vocabulary.of(symbols));
        for (Sentence sentence : sentences) {
            counts.addSequence(
                    sentence.tags().stream().mapToInt(counts.states()::id).toArray(),
                    sentence.words().stream().mapToInt(counts.symbols()::id).toArray());
        }
        return counts;
    }

    /** Returns the model of these counts, without an end state. */
    public Hmm estimate(HmmCounts counts) {
        return builder(counts, false).build();
    }

    /** Returns the model of these counts, in which ending is one more outcome of each state's transitions. */
    public Hmm estimateWithEnd(HmmCounts counts) {
        return builder(counts, true).build();
    }

    /**
     * Returns a distribution for each row of counts. The rows are of one length, and no count is negative.
     *
     * @throws BadInputException if the smoother, which may be a third party's, returns something else
     */
    public double[][] distributions(double[][] counts) {
        if (counts.length == 0) {
            return counts;
        }
        double[] backoff = new double[counts[0].length];
        for (double[] row : counts) {
            if (row.length != backoff.length || !Arrays.stream(row).allMatch(n -> n >= 0 && Double.isFinite(n))) {
                throw new IllegalArgumentException("counts must be finite, not negative, and in rows of one length");
            }
            Arrays.setAll(backoff, i -> backoff[i] + row[i]);
        }
        double total = Arrays.stream(backoff).sum() + backoff.length;
        Arrays.setAll(backoff, i -> (backoff[i] + 1) / total);
        Smoother.RowSmoother fitted = smoother.fit(new Table(counts, backoff));
        double[][] result = new double[counts.length][backoff.length];
        for (int row = 0; row < counts.length; row++) {
            fitted.smooth(counts[row], backoff, result[row]);
            double sum = Arrays.stream(result[row]).sum();
            if (Math.abs(sum - 1) > 1e-6) {
                throw smoother.refusal("row " + (row + 1) + " sums to " + sum);
            }
        }
        return result;
    }

    private Hmm.Builder builder(HmmCounts counts, boolean withEnd) {
        int size = counts.states().size();
        double[][] start = new double[1][size];
        double[][] moves = new double[size][withEnd ? size + 1 : size];
        double[][] emission = new double[size][counts.symbols().size()];
        for (int i = 0; i < size; i++) {
            int state = i;
            start[0][state] = counts.start(state);
            Arrays.setAll(moves[state], to -> to == size ? counts.end(state) : counts.transition(state, to));
            Arrays.setAll(emission[state], symbol -> counts.emission(state, symbol));
        }
        double[][] rows = distributions(moves);
        Hmm.Builder builder = Hmm.builder(counts.states(), counts.symbols())
                .start(distributions(start)[0])
                .transition(
                        Arrays.stream(rows).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new))
                .emission(distributions(emission));
        return withEnd
                ? builder.end(Arrays.stream(rows).mapToDouble(row -> row[size]).toArray())
                : builder;
    }

    private record Table(double[][] cells, double[] shared) implements CountTable {
        @Override
        public int rows() {
            return cells.length;
        }

        @Override
        public int outcomes() {
            return shared.length;
        }

        @Override
        public void counts(int row, double[] counts) {
            System.arraycopy(cells[row], 0, counts, 0, shared.length);
        }

        @Override
        public void backoff(int row, double[] distribution) {
            System.arraycopy(shared, 0, distribution, 0, shared.length);
        }
    }
}
