package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.hmmtagger.smoothing.CountTable;
import org.hmmtagger.smoothing.Smoother;

/** Sparse counts of outcomes by context, and the distributions that a smoother makes of them. */
final class Tally {
    private final int outcomes;
    private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap();
    private final LongArrayList contexts = new LongArrayList();
    private final LongArrayList totals = new LongArrayList();

    // Each context's cells form a linked list.
    private final IntArrayList lastCells = new IntArrayList();
    private final IntArrayList earlierCells = new IntArrayList();
    private final IntArrayList cellOutcomes = new IntArrayList();
    private final LongArrayList cellCounts = new LongArrayList();

    /** Writes what a shorter context predicts. */
    @FunctionalInterface
    interface Backoff {
        void write(long context, double[] distribution);
    }

    Tally(int outcomes) {
        this.outcomes = outcomes;
        ids.defaultReturnValue(-1);
    }

    void add(long context, int outcome, long count) {
        int id = ids.putIfAbsent(context, contexts.size());
        if (id < 0) {
            id = contexts.size();
            contexts.add(context);
            totals.add(0);
            lastCells.add(-1);
        }
        totals.set(id, totals.getLong(id) + count);
        earlierCells.add(lastCells.set(id, cellCounts.size()));
        cellOutcomes.add(outcome);
        cellCounts.add(count);
    }

    long total(long context) {
        int id = ids.get(context);
        return id < 0 ? 0 : totals.getLong(id);
    }

    /** Returns in ascending order the commonest contexts of at least {@code minCount}, at most {@code most} of them. */
    long[] contexts(long minCount, int most) {
        LongArrayList kept = new LongArrayList();
        for (int id = 0; id < contexts.size(); id++) {
            if (totals.getLong(id) >= minCount) {
                kept.add(contexts.getLong(id));
            }
        }
        long[] sorted = kept.toLongArray();
        Arrays.sort(sorted);
        if (sorted.length > most) {
            LongArrays.stableSort(sorted, (a, b) -> Long.compare(total(b), total(a)));
            sorted = Arrays.copyOf(sorted, most);
            Arrays.sort(sorted);
        }
        return sorted;
    }

    void counts(long context, double[] counts) {
        Arrays.fill(counts, 0);
        int id = ids.get(context);
        for (int cell = id < 0 ? -1 : lastCells.getInt(id); cell >= 0; cell = earlierCells.getInt(cell)) {
            counts[cellOutcomes.getInt(cell)] += (double) cellCounts.getLong(cell);
        }
    }

    /** Returns the smoothed distribution of each of the contexts. */
    float[][] smooth(long[] rows, Smoother smoother, Backoff backoff) {
        Table table = new Table(rows, backoff);
        float[][] distributions = new float[rows.length][outcomes];
        if (rows.length == 0) {
            return distributions;
        }
        Smoother.RowSmoother rowSmoother = smoother.fit(table);
        double[] counts = new double[outcomes];
        double[] shorter = new double[outcomes];
        double[] result = new double[outcomes];
        for (int row = 0; row < rows.length; row++) {
            table.counts(row, counts);
            table.backoff(row, shorter);
            rowSmoother.smooth(counts, shorter, result);
            for (int outcome = 0; outcome < outcomes; outcome++) {
                distributions[row][outcome] = (float) result[outcome];
            }
        }
        return distributions;
    }

    static void copy(float[] from, double[] to) {
        for (int i = 0; i < from.length; i++) {
            to[i] = from[i];
        }
    }

    /** Returns the contexts from 0 to {@code count} − 1. */
    static long[] first(int count) {
        long[] contexts = new long[count];
        Arrays.setAll(contexts, context -> context);
        return contexts;
    }

    private final class Table implements CountTable {
        private final long[] rows;
        private final Backoff backoff;

        Table(long[] rows, Backoff backoff) {
            this.rows = rows;
            this.backoff = backoff;
        }

        @Override
        public int rows() {
            return rows.length;
        }

        @Override
        public int outcomes() {
            return outcomes;
        }

        @Override
        public void counts(int row, double[] counts) {
            Tally.this.counts(rows[row], counts);
        }

        @Override
        public void backoff(int row, double[] distribution) {
            backoff.write(rows[row], distribution);
        }
    }
}
