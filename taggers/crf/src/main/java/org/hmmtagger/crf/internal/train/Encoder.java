package org.hmmtagger.crf.internal.train;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.crf.internal.feature.Extractor;
import org.hmmtagger.crf.internal.feature.Features;
import org.hmmtagger.crf.internal.feature.Hashes;
import org.hmmtagger.crf.internal.feature.KeyTable;
import org.hmmtagger.crf.internal.feature.WordProfiles;
import org.hmmtagger.crf.internal.model.Chain;
import org.hmmtagger.crf.internal.model.States;

/** Turns tagged sentences into {@link Examples}, numbering their features as it meets them. It is used once. */
final class Encoder {
    /** A feature seen this many times gets a weight for every state, so that it can also speak against one. */
    private static final int COMMON = 20;

    private static final int FEWEST_USES_OF_BUNDLE = 4;
    private static final int MOST_ENTRIES = 1 << 30;

    record Encoded(Examples examples, Bundles bundles) {}

    private final States states;
    private final int[] groupSizes;
    private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap();
    private final IntArrayList firstToken = IntArrayList.of(0);
    private final IntArrayList firstEntry = IntArrayList.of(0);
    private final IntArrayList entries = new IntArrayList();
    private final IntArrayList gold = new IntArrayList();

    /** Takes the sizes of the leading groups of each token's features that are worth bundling. */
    Encoder(States states, int[] groupSizes) {
        this.states = states;
        this.groupSizes = groupSizes;
    }

    void add(List<Sentence> sentences, Features features) {
        Extractor extractor = new Extractor(new WordProfiles(features, null));
        LongArrayList keys = new LongArrayList();
        for (Sentence sentence : sentences) {
            extractor.load(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                extractor.keys(i, keys);
                for (int k = 0; k < keys.size(); k++) {
                    int id = ids.getOrDefault(keys.getLong(k), ids.size());
                    if (id == ids.size()) {
                        ids.put(keys.getLong(k), id);
                    }
                    entries.add(id);
                }
                requireRoom(entries.size() < MOST_ENTRIES);
                firstEntry.add(entries.size());
                gold.add(states.of(sentence, i));
            }
            firstToken.add(gold.size());
        }
    }

    private static void requireRoom(boolean fits) {
        if (!fits) {
            throw new BadInputException("too many features for one model; use fewer templates or a higher min-count");
        }
    }

    /** Returns the examples in the rows of another corpus, dropping the features that it lacks. */
    Examples finishWith(Layout layout) {
        int[] rowOf = new int[ids.size()];
        ids.long2IntEntrySet()
                .fastForEach(id -> rowOf[id.getIntValue()] = layout.rowsByKey().get(id.getLongKey()));
        return rewrite(layout, rowOf).examples();
    }

    /** Lays out the features that occur at least {@code minCount} times. */
    Encoded finish(int minCount) {
        int size = states.size();
        int words = (size + Long.SIZE - 1) / Long.SIZE;
        requireRoom((long) ids.size() * words < MOST_ENTRIES);
        int[] counts = new int[ids.size()];
        long[] seenWith = new long[ids.size() * words];
        for (int token = 0; token < gold.size(); token++) {
            int state = gold.getInt(token);
            for (int k = firstEntry.getInt(token); k < firstEntry.getInt(token + 1); k++) {
                counts[entries.getInt(k)]++;
                seenWith[entries.getInt(k) * words + state / Long.SIZE] |= 1L << state;
            }
        }
        int[] rowOf = new int[ids.size()];
        StringBuilder stateOf = new StringBuilder();
        stateOf.setLength(Chain.cells(size));
        for (int id = 0; id < rowOf.length; id++) {
            if (counts[id] >= minCount) {
                boolean full = counts[id] >= Math.max(COMMON, size);
                rowOf[id] = full ? stateOf.length() : ~stateOf.length();
                for (int state = 0; state < size; state++) {
                    if (full || (seenWith[id * words + state / Long.SIZE] & 1L << state) != 0) {
                        stateOf.append((char) state);
                    }
                }
                int last = stateOf.length() - 1;
                stateOf.setCharAt(last, (char) (stateOf.charAt(last) + Layout.LAST));
                requireRoom(stateOf.length() < KeyTable.VALUE_LIMIT);
            }
        }
        ids.long2IntEntrySet().fastForEach(id -> id.setValue(rowOf[id.getIntValue()]));
        Layout layout = new Layout(size, ids, stateOf.toString().toCharArray(), new float[stateOf.length()]);
        countCells(layout, rowOf);
        return rewrite(layout, rowOf);
    }

    private void countCells(Layout layout, int[] rowOf) {
        int size = states.size();
        float[] counts = layout.counts();
        for (int sentence = 0; sentence + 1 < firstToken.size(); sentence++) {
            int previous = size;
            for (int token = firstToken.getInt(sentence); token < firstToken.getInt(sentence + 1); token++) {
                int state = gold.getInt(token);
                counts[previous * size + state]++;
                previous = state;
                for (int k = firstEntry.getInt(token); k < firstEntry.getInt(token + 1); k++) {
                    int row = rowOf[entries.getInt(k)];
                    if (row != Layout.ABSENT) {
                        counts[layout.cell(row, state)]++;
                    }
                }
            }
            counts[(size + 1) * size + previous]++;
        }
    }

    /** Replaces feature numbers by rows, and groups that recur by bundles. */
    private Encoded rewrite(Layout layout, int[] rowOf) {
        int[] list = entries.elements();
        Long2IntOpenHashMap uses = new Long2IntOpenHashMap();
        for (int token = 0; token < gold.size(); token++) {
            int start = firstEntry.getInt(token);
            for (int size : groupSizes) {
                uses.addTo(hash(list, start, size), 1);
                start += size;
            }
        }
        Long2IntOpenHashMap bundleRows = new Long2IntOpenHashMap();
        Rows.Builder members = new Rows.Builder(layout);
        Rows.Builder tokens = new Rows.Builder(layout);
        for (int token = 0; token < gold.size(); token++) {
            int start = firstEntry.getInt(token);
            for (int size : groupSizes) {
                long group = hash(list, start, size);
                long newRow = layout.cells() + (long) bundleRows.size() * states.size();
                int bundle = bundleRows.get(group);
                if (bundle == Layout.ABSENT
                        && size > 1
                        && uses.get(group) >= FEWEST_USES_OF_BUNDLE
                        && newRow < MOST_ENTRIES) {
                    bundle = (int) newRow;
                    bundleRows.put(group, bundle);
                    addRows(start, start + size, rowOf, members);
                    members.endItem();
                }
                if (bundle == Layout.ABSENT) {
                    addRows(start, start + size, rowOf, tokens);
                } else {
                    tokens.add(bundle);
                }
                start += size;
            }
            addRows(start, firstEntry.getInt(token + 1), rowOf, tokens);
            tokens.endItem();
            requireRoom(tokens.entries() < MOST_ENTRIES);
        }
        entries.clear();
        entries.trim();
        return new Encoded(
                new Examples(firstToken.toIntArray(), tokens.build(), gold.toIntArray()), new Bundles(members.build()));
    }

    private void addRows(int from, int to, int[] rowOf, Rows.Builder rows) {
        for (int k = from; k < to; k++) {
            rows.add(rowOf[entries.getInt(k)]);
        }
    }

    private static long hash(int[] ids, int start, int size) {
        long hash = -1;
        for (int k = start; k < start + size; k++) {
            hash = Hashes.step(hash, ids[k]);
        }
        return hash;
    }
}
