package org.hmmtagger.treebank.internal.linear;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hmmtagger.core.method.Training;

/**
 * Learns {@link Weights} by maximising P(right candidate) = exp(its score) / sum of exp(score), with AdaGrad (Duchi, Hazan
 * and Singer 2011) and dropout of features. A weight exists only once its gradient has been large, so rows stay short.
 */
public final class Softmax {
    private static final int[][] NO_YES = {{}, {0}};
    private static final float STEP = 0.2f;
    private static final float DAMPING = 0.2f;
    private static final float DROPOUT = 0.2f;

    /** The share of steps in which an example has only its leading features. */
    private static final float LEADING_ALONE = 0.2f;

    private static final int EPOCHS = 10;

    /** The model is the mean of the weights after so many last epochs. */
    private static final int AVERAGED = 6;

    /** A small corpus is gone over more often, until so many decisions have been seen. */
    private static final int FEWEST_STEPS = 20_000;

    /** The smallest gradient that counts, and the smallest rounded weight that is kept. */
    private record Grain(float gradient, int weight) {
        static final Grain FINE = new Grain(0.02f, 2);
        static final Grain COARSE = new Grain(0.05f, 3);
    }

    private record Example(int[] features, int leading, int[][] candidates, int right) {}

    /** The traits that one feature has weights for. For each, its weight, sum of squared gradients and mean weight. */
    private static final class Row {
        int[] traits = new int[1];
        float[] values = new float[3];
        int size;
    }

    private final List<Example> examples = new ArrayList<>();
    private final Int2IntMap ids = Keys.newMap();
    private final IntArrayList active = new IntArrayList();
    private final IntArrayList moved = new IntArrayList();
    private Row[] rows = {};
    private float[] traitScores = {};
    private float[] gradient = {};
    private int[] lastSeen = {};
    private int visit;
    private double[] odds = new double[2];
    private int traits = 1;
    private Grain grain = Grain.FINE;

    /** Adds a decision between yes and no. */
    public void add(Features features, boolean yes) {
        add(features, NO_YES, yes ? 1 : 0);
    }

    /** Adds a choice among candidates, each given as its traits. The array of candidates is kept, so it can be shared. */
    public void add(Features features, int[][] candidates, int right) {
        add(features, features.size, candidates, right);
    }

    /** Adds a choice that the leading features must also learn to make alone, so that their scores can prune. */
    public void add(Features features, int leading, int[][] candidates, int right) {
        if (candidates.length < 2) {
            return;
        }
        int[] own = new int[features.size];
        for (int i = 0; i < own.length; i++) {
            ids.putIfAbsent(features.keys[i], ids.size());
            own[i] = ids.get(features.keys[i]);
        }
        for (int[] candidate : candidates) {
            for (int trait : candidate) {
                traits = Math.max(traits, trait + 1);
            }
        }
        odds = candidates.length > odds.length ? new double[candidates.length] : odds;
        examples.add(new Example(own, leading, candidates, right));
    }

    public Weights train(String task, Training training) {
        // Yes or no takes one weight a feature, and so can afford the small ones.
        grain = traits == 1 ? Grain.FINE : Grain.COARSE;
        rows = new Row[ids.size()];
        traitScores = new float[traits];
        gradient = new float[traits];
        lastSeen = new int[traits];
        Random order = new Random(training.seed());
        SplittableRandom dropout = new SplittableRandom(training.seed());
        int epochs = Math.max(EPOCHS, Math.min(10 * EPOCHS, FEWEST_STEPS / (examples.size() + 1)));
        for (int epoch = 1; epoch <= epochs; epoch++) {
            Collections.shuffle(examples, order);
            for (Example example : examples) {
                score(example, dropout);
                differentiate(example);
                for (int i = 0; i < active.size() && !moved.isEmpty(); i++) {
                    update(active.getInt(i));
                }
            }
            if (epoch > epochs - AVERAGED) {
                addToMeans(1f / AVERAGED);
            }
            training.progress().update(task, epoch, epochs, "");
        }
        return rounded();
    }

    private void score(Example example, SplittableRandom dropout) {
        Arrays.fill(traitScores, 0);
        active.clear();
        int count = dropout.nextDouble() < LEADING_ALONE ? example.leading : example.features.length;
        for (int at = 0; at < count; at++) {
            int feature = example.features[at];
            if (dropout.nextDouble() >= DROPOUT) {
                active.add(feature);
                Row row = rows[feature];
                for (int i = 0; row != null && i < row.size; i++) {
                    traitScores[row.traits[i]] += row.values[3 * i];
                }
            }
        }
    }

    /** gradient(trait) = [the right candidate has it] - P(a candidate that has it); keeps the large ones in moved. */
    private void differentiate(Example example) {
        int[][] candidates = example.candidates;
        double most = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < candidates.length; c++) {
            odds[c] = 0;
            for (int trait : candidates[c]) {
                odds[c] += traitScores[trait];
            }
            most = Math.max(most, odds[c]);
        }
        double sum = 0;
        for (int c = 0; c < candidates.length; c++) {
            odds[c] = odds[c] < most - 12 ? 0 : StrictMath.exp(odds[c] - most);
            sum += odds[c];
        }
        Arrays.fill(gradient, 0);
        for (int c = 0; c < candidates.length; c++) {
            float share = (float) ((c == example.right ? 1 : 0) - odds[c] / sum);
            for (int i = 0; share != 0 && i < candidates[c].length; i++) {
                gradient[candidates[c][i]] += share;
            }
        }
        moved.clear();
        for (int trait = 0; trait < traits; trait++) {
            if (Math.abs(gradient[trait]) >= grain.gradient) {
                moved.add(trait);
            } else {
                gradient[trait] = 0;
            }
        }
    }

    private void update(int feature) {
        if (rows[feature] == null) {
            rows[feature] = new Row();
        }
        Row row = rows[feature];
        visit++;
        for (int i = 0; i < row.size; i++) {
            if (gradient[row.traits[i]] != 0) {
                lastSeen[row.traits[i]] = visit;
                step(row, i);
            }
        }
        for (int i = 0; i < moved.size(); i++) {
            if (lastSeen[moved.getInt(i)] != visit) {
                if (row.size == row.traits.length) {
                    row.traits = Arrays.copyOf(row.traits, 2 * row.size);
                    row.values = Arrays.copyOf(row.values, 6 * row.size);
                }
                row.traits[row.size] = moved.getInt(i);
                step(row, row.size++);
            }
        }
    }

    /** w += STEP * g / sqrt(DAMPING + sum of g^2) */
    private void step(Row row, int i) {
        float slope = gradient[row.traits[i]];
        row.values[3 * i + 1] += slope * slope;
        row.values[3 * i] += STEP * slope / (float) Math.sqrt(DAMPING + row.values[3 * i + 1]);
    }

    private void addToMeans(float share) {
        for (Row row : rows) {
            for (int i = 0; row != null && i < row.size; i++) {
                row.values[3 * i + 2] += share * row.values[3 * i];
            }
        }
    }

    private Weights rounded() {
        IntArrayList keys = new IntArrayList();
        IntArrayList cells = new IntArrayList();
        for (int key : Keys.sorted(ids)) {
            Row row = rows[ids.get(key)];
            int start = cells.size();
            for (int i = 0; row != null && i < row.size; i++) {
                int weight = Math.round(row.values[3 * i + 2] * Weights.PER_NAT);
                if (Math.abs(weight) >= grain.weight) {
                    cells.add(Weights.cell(row.traits[i], weight));
                }
            }
            if (cells.size() > start) {
                keys.add(key);
                cells.add(Weights.endingRow(cells.popInt()));
            }
        }
        return new Weights(keys.toIntArray(), cells.toIntArray());
    }
}
