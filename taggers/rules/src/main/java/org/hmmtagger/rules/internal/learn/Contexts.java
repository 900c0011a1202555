package org.hmmtagger.rules.internal.learn;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.hmmtagger.core.BadInputException;

/** Packs the ways in which a template can be filled into numbers: the old tag, then each slot's value, as digits. */
final class Contexts {
    private final Sample sample;
    private final Template template;
    private final Slot[] slots;
    private final int[] radix;
    private final int[][][] values;

    Contexts(Sample sample, Template template) {
        this.sample = sample;
        this.template = template;
        slots = template.slots().toArray(new Slot[0]);
        radix = new int[slots.length];
        values = new int[slots.length][][];
        double combinations = sample.tagSet.size();
        for (int i = 0; i < slots.length; i++) {
            radix[i] = sample.valueCount(slots[i].attribute());
            values[i] = sample.values(slots[i].attribute());
            combinations *= radix[i];
        }
        if (combinations >= 0x1p63) {
            throw new BadInputException("the corpus has too many different words and tags to learn rules from");
        }
    }

    /** Replaces the list's content with the distinct contexts that hold at a position. */
    void at(int position, LongArrayList keys) {
        keys.clear();
        collect(position, 0, template.fromAny() ? 0 : sample.tags[position], keys);
    }

    private void collect(int position, int index, long key, LongArrayList keys) {
        if (index == slots.length) {
            keys.add(key);
            return;
        }
        Slot slot = slots[index];
        int low = position + slot.low();
        for (int at = low; at <= position + slot.high(); at++) {
            if (slot.attribute() == Attribute.TAG) {
                if (at == low || !sample.occurs(Attribute.TAG, sample.tags[at], low, at - 1)) {
                    collect(position, index + 1, key * radix[index] + sample.tags[at], keys);
                }
                continue;
            }
            for (int value : values[index][at]) {
                if (at == low || !sample.occurs(slot.attribute(), value, low, at - 1)) {
                    collect(position, index + 1, key * radix[index] + value, keys);
                }
            }
        }
    }

    /** Returns the old tag and then the value of each slot. */
    int[] unpack(long key) {
        int[] digits = new int[slots.length + 1];
        long rest = key;
        for (int i = slots.length - 1; i >= 0; i--) {
            digits[i + 1] = (int) (rest % radix[i]);
            rest /= radix[i];
        }
        digits[0] = (int) rest;
        return digits;
    }

    /** Tells whether an unpacked context holds at a position. */
    boolean holds(int[] digits, int position) {
        if (!template.fromAny() && sample.tags[position] != digits[0]) {
            return false;
        }
        for (int i = 0; i < slots.length; i++) {
            Slot slot = slots[i];
            if (!sample.occurs(slot.attribute(), digits[i + 1], position + slot.low(), position + slot.high())) {
                return false;
            }
        }
        return true;
    }
}
