package org.hmmtagger.crf.internal.train;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.crf.internal.feature.Extractor;
import org.hmmtagger.crf.internal.feature.FeatureNames;
import org.hmmtagger.crf.internal.feature.Features;
import org.hmmtagger.crf.internal.feature.WordProfiles;
import org.hmmtagger.crf.internal.model.Chain;
import org.hmmtagger.crf.internal.model.FeatureTagger;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.crf.internal.model.States;
import org.hmmtagger.crf.internal.model.WeightTable;

/** Makes a tagger of trained weights: drops the small ones, rounds the rest and names the strongest. */
final class Compaction {
    private static final double FINEST_UNIT = 1.0 / 64;
    private static final int STRONGEST_PER_STATE = 5;

    private record Strong(long key, int units) {}

    private static final Comparator<Strong> WEAKEST_FIRST =
            Comparator.comparingInt(Strong::units).thenComparingLong(Strong::key);

    private final States states;
    private final float[] weights;
    private final double unit;
    private final WeightTable table;
    private final List<PriorityQueue<Strong>> strongest = new ArrayList<>();

    Compaction(States states, Layout layout, float[] weights, double smallest) {
        this.states = states;
        this.weights = weights;
        double largest = 0;
        for (float weight : weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        unit = Math.max(FINEST_UNIT, largest / WeightTable.MOST_UNITS);
        for (int state = 0; state < states.size(); state++) {
            strongest.add(new PriorityQueue<>(WEAKEST_FIRST));
        }
        long[] all = layout.rowsByKey().keySet().toLongArray();
        LongArrays.radixSort(all);
        LongArrayList keys = new LongArrayList();
        IntArrayList starts = new IntArrayList();
        IntArrayList cells = new IntArrayList();
        for (long key : all) {
            int row = layout.rowsByKey().get(key);
            int start = cells.size();
            boolean more = row != Layout.ABSENT;
            for (int cell = Layout.firstCell(row); more; cell++) {
                int state = layout.stateOf()[cell] & Layout.STATE;
                int units = (int) Math.round(weights[cell] / unit);
                if (units != 0 && Math.abs(weights[cell]) >= smallest) {
                    cells.add(WeightTable.cell(state, units));
                    rank(strongest.get(state), key, units);
                }
                more = layout.stateOf()[cell] < Layout.LAST;
            }
            if (cells.size() > start) {
                keys.add(key);
                starts.add(start);
            }
        }
        table = new WeightTable(keys.toLongArray(), starts.toIntArray(), cells.toIntArray(), states.size());
    }

    private static void rank(PriorityQueue<Strong> queue, long key, int units) {
        if (units > 0
                && (queue.size() < STRONGEST_PER_STATE
                        || units > queue.element().units())) {
            queue.add(new Strong(key, units));
            if (queue.size() > STRONGEST_PER_STATE) {
                queue.remove();
            }
        }
    }

    /** Builds the tagger, with every weight multiplied by {@code scale}. The folds give the features their names. */
    FeatureTagger tagger(Kind kind, Features features, List<Fold> folds, double scale) {
        LongOpenHashSet unnamed = new LongOpenHashSet();
        strongest.forEach(queue -> queue.forEach(feature -> unnamed.add(feature.key())));
        Long2ObjectOpenHashMap<String> names = new Long2ObjectOpenHashMap<>();
        for (Fold fold : folds) {
            Extractor extractor = new Extractor(new WordProfiles(fold.features(), null));
            for (Sentence sentence : fold.sentences()) {
                if (unnamed.isEmpty()) {
                    break;
                }
                extractor.load(sentence);
                for (int i = 0; i < sentence.size(); i++) {
                    FeatureNames.collect(extractor, i, unnamed::remove, names);
                }
            }
        }
        List<String> lines = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            for (Strong feature : strongest.get(state).stream()
                    .sorted(WEAKEST_FIRST.reversed())
                    .toList()) {
                double weight = scale * unit * feature.units();
                lines.add(String.format(
                        Locale.ROOT, "%-8s %+6.2f  %s", states.name(state), weight, names.get(feature.key())));
            }
        }
        float[] transitions = Arrays.copyOf(weights, Chain.cells(states.size()));
        for (int cell = 0; cell < transitions.length; cell++) {
            transitions[cell] *= (float) scale;
        }
        return new FeatureTagger(kind, states, features, transitions, table, scale * unit, lines);
    }
}
