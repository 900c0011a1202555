package org.hmmtagger.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.train.internal.series.SeriesEStep;
import org.hmmtagger.train.internal.series.Survey;

/**
 * Series for a {@link SeriesFitter}, with any states that are known. Immutable. Results are the same to the bit whatever
 * the number of threads.
 */
public final class SeriesSet {
    private static final int STRETCH = 1_000;

    private final Vocabulary columns;
    private final List<Series> series;
    private final List<int[]> labels;

    private SeriesSet(Vocabulary columns, List<Series> series, List<int[]> labels) {
        this.columns = columns;
        this.series = List.copyOf(series);
        this.labels = labels;
    }

    /** Takes series whose states are all unknown. */
    public static SeriesSet of(Vocabulary columns, List<Series> series) {
        return of(columns, series, Collections.nCopies(series.size(), new int[0]));
    }

    /**
     * Takes partly labelled series. {@code states} has for each a state id or {@link TrainingSet#UNLABELLED} for every row,
     * or an empty array.
     */
    public static SeriesSet of(Vocabulary columns, List<Series> series, List<int[]> states) {
        if (series.size() != states.size()) {
            throw new IllegalArgumentException("labels for " + states.size() + " of " + series.size() + " series");
        }
        SeriesSet set =
                new SeriesSet(columns, series, states.stream().map(int[]::clone).toList());
        for (int i = 0; i < series.size(); i++) {
            Series one = set.series.get(i);
            int known = set.labels.get(i).length;
            if (one.columns() != columns.size() || (known > 0 && known != one.length())) {
                throw new IllegalArgumentException("the " + one + " at index " + i + " does not go with "
                        + columns.size() + " column names" + (known > 0 ? " and " + known + " labels" : ""));
            }
        }
        return set;
    }

    /**
     * Runs the E-step. The arrays of several sets under one model, such as the partitions of a cluster job, add up cell by
     * cell; their layout is not fixed.
     *
     * @throws BadInputException if the model makes a series impossible, naming it by its number from 1
     */
    public double[] expect(SeriesHmm model, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new SeriesEStep(model, series, labels).run(threads);
    }

    Vocabulary columns() {
        return columns;
    }

    long rows() {
        return series.stream().mapToLong(Series::length).sum();
    }

    /** Returns the share of rows that end a series. */
    double ending() {
        return (double) series.stream().filter(one -> one.length() > 0).count() / rows();
    }

    boolean isLabelled() {
        return labels.stream().flatMapToInt(Arrays::stream).anyMatch(state -> state >= 0);
    }

    /** Finds a number that a family cannot emit before it spoils a start. */
    void requireEmitted(EmissionFamily family) {
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            for (int t = 0; t < one.length(); t++) {
                for (int column = 0; column < one.columns(); column++) {
                    double value = one.value(t, column);
                    if (!Double.isNaN(value) && family.refusal(value) != null) {
                        throw new BadInputException("sequence " + (i + 1) + ", row " + (t + 1) + ", column '"
                                + columns.name(column) + "': " + value + " " + family.refusal(value));
                    }
                }
            }
        }
    }

    Survey survey() {
        if (rows() == 0) {
            throw new BadInputException("there is no row to fit a model to");
        }
        return new Survey(columns, series, labels);
    }

    /** Returns about so many rows, in stretches from all over the data, without labels. */
    SeriesSet excerpt(long rows) {
        double share = (double) rows / rows();
        double owed = 0;
        List<Series> stretches = new ArrayList<>();
        for (Series one : series) {
            for (int first = 0; first < one.length(); first += STRETCH) {
                int count = Math.min(STRETCH, one.length() - first);
                owed += share * count;
                if (owed > 0) {
                    owed -= count;
                    stretches.add(Series.ofRows(IntStream.range(first, first + count)
                            .mapToObj(one::row)
                            .toArray(double[][]::new)));
                }
            }
        }
        return of(columns, stretches);
    }
}
