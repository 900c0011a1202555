package org.hmmtagger.train.internal.em;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Groups symbols by the exchange algorithm: each in turn moves to the class that most raises the likelihood of the HMM
 * in which a symbol has one state. With f(x) = x log x, that is Σ f(pairs(c, d)) − 2 Σ f(size(c)) plus a constant.
 */
final class SymbolClasses {
    private static final int MAX_PASSES = 30;
    private static final int TABULATED = 1 << 16;

    private final int classes;
    /** The neighbours of every occurrence of each symbol. The boundary of a sequence is one more symbol and class. */
    private final IntArrayList[] following;

    private final IntArrayList[] preceding;
    private final int[] classOf;
    private final int[][] pairs;
    private final int[] size;
    private final double[] table = new double[TABULATED];
    private final Neighbours after;
    private final Neighbours before;

    SymbolClasses(List<Sequence> sequences, int symbols, int classes) {
        this.classes = classes;
        following = new IntArrayList[symbols + 1];
        preceding = new IntArrayList[symbols + 1];
        Arrays.setAll(following, symbol -> new IntArrayList());
        Arrays.setAll(preceding, symbol -> new IntArrayList());
        for (Sequence sequence : sequences) {
            int previous = symbols;
            for (int t = 0; t <= sequence.symbols().length; t++) {
                int symbol = t < sequence.symbols().length ? sequence.symbols()[t] : symbols;
                following[previous].add(symbol);
                preceding[symbol].add(previous);
                previous = symbol;
            }
        }
        classOf = new int[symbols + 1];
        pairs = new int[classes + 1][classes + 1];
        size = new int[classes + 1];
        after = new Neighbours();
        before = new Neighbours();
        for (int x = 1; x < TABULATED; x++) {
            table[x] = x * StrictMath.log(x);
        }
    }

    /** Returns a class for each symbol; one whose {@code fixed} entry is not negative has that class. */
    int[] cluster(int[] fixed, SplittableRandom random) {
        int[] order = new int[fixed.length];
        Arrays.setAll(order, symbol -> symbol);
        IntArrays.mergeSort(order, (a, b) -> Integer.compare(following[b].size(), following[a].size()));
        for (int rank = 0; rank < order.length; rank++) {
            int symbol = order[rank];
            classOf[symbol] = fixed[symbol] >= 0 ? fixed[symbol] : rank < classes ? rank : random.nextInt(classes);
        }
        classOf[fixed.length] = classes;
        for (int symbol = 0; symbol < classOf.length; symbol++) {
            size[classOf[symbol]] += following[symbol].size();
            for (int i = 0; i < following[symbol].size(); i++) {
                pairs[classOf[symbol]][classOf[following[symbol].getInt(i)]]++;
            }
        }
        boolean moved = true;
        for (int pass = 0; pass < MAX_PASSES && moved; pass++) {
            moved = false;
            for (int symbol : order) {
                moved |= fixed[symbol] < 0 && moveToBest(symbol);
            }
        }
        return classOf;
    }

    private boolean moveToBest(int symbol) {
        int count = following[symbol].size();
        int repeats = after.collect(following[symbol], symbol);
        before.collect(preceding[symbol], symbol);
        int old = classOf[symbol];
        add(old, -1, count, repeats);
        int best = old;
        // The margin keeps rounding from moving a symbol between classes that are as good.
        double bestGain = gain(old, count, repeats) + 1e-6;
        for (int c = 0; c < classes; c++) {
            double gain = gain(c, count, repeats);
            if (gain > bestGain) {
                best = c;
                bestGain = gain;
            }
        }
        add(best, 1, count, repeats);
        classOf[symbol] = best;
        return best != old;
    }

    private double gain(int c, int count, int repeats) {
        double gain = growth(pairs[c][c], after.counts[c] + before.counts[c] + repeats) - 2 * growth(size[c], count);
        for (int i = 0; i < after.distinct; i++) {
            int d = after.present[i];
            gain += d == c ? 0 : growth(pairs[c][d], after.counts[d]);
        }
        for (int i = 0; i < before.distinct; i++) {
            int d = before.present[i];
            gain += d == c ? 0 : growth(pairs[d][c], before.counts[d]);
        }
        return gain;
    }

    private void add(int c, int sign, int count, int repeats) {
        size[c] += sign * count;
        pairs[c][c] += sign * repeats;
        for (int i = 0; i < after.distinct; i++) {
            pairs[c][after.present[i]] += sign * after.counts[after.present[i]];
        }
        for (int i = 0; i < before.distinct; i++) {
            pairs[before.present[i]][c] += sign * before.counts[before.present[i]];
        }
    }

    private double growth(int count, int more) {
        return xLogX(count + more) - xLogX(count);
    }

    private double xLogX(int x) {
        return x < TABULATED ? table[x] : x * StrictMath.log(x);
    }

    /** The classes on one side of a symbol. */
    private final class Neighbours {
        final int[] counts = new int[classes + 1];
        final int[] present = new int[classes + 1];
        int distinct;

        /** Counts the classes of other symbols, and returns how often the symbol is its own neighbour. */
        int collect(IntArrayList neighbours, int symbol) {
            while (distinct > 0) {
                counts[present[--distinct]] = 0;
            }
            int repeats = 0;
            for (int i = 0; i < neighbours.size(); i++) {
                int neighbour = neighbours.getInt(i);
                if (neighbour == symbol) {
                    repeats++;
                } else if (counts[classOf[neighbour]]++ == 0) {
                    present[distinct++] = classOf[neighbour];
                }
            }
            return repeats;
        }
    }
}
