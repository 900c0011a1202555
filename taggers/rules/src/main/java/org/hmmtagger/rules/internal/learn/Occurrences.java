package org.hmmtagger.rules.internal.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Finds the few positions at which a rule could apply, from an index of where each word and affix occurs. */
final class Occurrences {
    private final Stage stage;
    private final Sample sample;
    private final Map<Attribute, int[][]> positionsByValue = new EnumMap<>(Attribute.class);
    private final long[] targets;
    /** The positions with each current tag, and those at which each new tag is permitted, as words of bits. */
    private final long[][] tagged;

    private final long[][] permitted;

    Occurrences(Stage stage) {
        this.stage = stage;
        sample = stage.sample();
        int blocks = (sample.tags.length + 63) >>> 6;
        targets = Arrays.copyOf(stage.targets().toLongArray(), blocks);
        tagged = new long[sample.tagSet.size()][blocks];
        permitted = new long[sample.tagSet.size()][blocks];
        int[][] readings = sample.values(Objects.requireNonNullElse(stage.guard(), Attribute.READING));
        stage.targets().stream().forEach(position -> {
            tagged[sample.tags[position]][position >>> 6] |= 1L << position;
            for (int tag : readings[position]) {
                permitted[tag][position >>> 6] |= 1L << position;
            }
        });
    }

    /** Changes a current tag of the sample. */
    void retag(int position, int newTag) {
        tagged[sample.tags[position]][position >>> 6] &= ~(1L << position);
        tagged[newTag][position >>> 6] |= 1L << position;
        sample.tags[position] = newTag;
    }

    /** Replaces the list's content with the positions that a rule would change, in order. */
    void find(Template template, Contexts contexts, int[] digits, int newTag, IntArrayList found) {
        found.clear();
        long[] old = template.fromAny() ? targets : tagged[digits[0]];
        long[] fit = stage.forUnknown() ? targets : permitted[newTag];
        Slot rarest = null;
        int[] anchors = new int[0];
        for (int i = 0; i < template.slots().size(); i++) {
            Slot slot = template.slots().get(i);
            if (!slot.attribute().hasTagValues()) {
                int[] positions = positionsByValue.computeIfAbsent(slot.attribute(), this::index)[digits[i + 1]];
                if (positions.length < (rarest == null ? 2 * old.length : anchors.length)) {
                    rarest = slot;
                    anchors = positions;
                }
            }
        }
        if (rarest == null) {
            for (int block = 0; block < old.length; block++) {
                for (long bits = old[block] & fit[block]; bits != 0; bits &= bits - 1) {
                    addIfChanged(block << 6 | Long.numberOfTrailingZeros(bits), contexts, digits, newTag, found);
                }
            }
            return;
        }
        int position = 0;
        for (int anchor : anchors) {
            int last = Math.min(anchor - rarest.low(), sample.tags.length - 1);
            for (position = Math.max(position, anchor - rarest.high()); position <= last; position++) {
                if ((old[position >>> 6] & fit[position >>> 6] & 1L << position) != 0) {
                    addIfChanged(position, contexts, digits, newTag, found);
                }
            }
        }
    }

    private void addIfChanged(int position, Contexts contexts, int[] digits, int newTag, IntArrayList found) {
        if (sample.tags[position] != newTag && contexts.holds(digits, position)) {
            found.add(position);
        }
    }

    private int[][] index(Attribute attribute) {
        int[][] values = sample.values(attribute);
        int[] counts = new int[sample.valueCount(attribute)];
        for (int[] own : values) {
            for (int value : own) {
                counts[value]++;
            }
        }
        int[][] positions = new int[counts.length][];
        Arrays.setAll(positions, value -> new int[counts[value]]);
        for (int position = values.length - 1; position >= 0; position--) {
            for (int value : values[position]) {
                positions[value][--counts[value]] = position;
            }
        }
        return positions;
    }
}
