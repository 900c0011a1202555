package org.hmmtagger.core.lattice;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The labels allowed at each position of a sequence. Immutable. A position that is not mentioned allows all. */
public final class Constraints {
    private static final Constraints NONE = new Constraints(new BitSet[0]);

    private final @Nullable BitSet[] allowed;

    private Constraints(@Nullable BitSet[] allowed) {
        this.allowed = allowed;
    }

    /** Returns the constraints that allow everything. */
    public static Constraints none() {
        return NONE;
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Tells whether no position is restricted. */
    public boolean isEmpty() {
        return allowed.length == 0;
    }

    /** Tells whether a position is restricted. */
    public boolean restricts(int position) {
        return position < allowed.length && allowed[position] != null;
    }

    /** Tells whether a label may stand at a position. */
    public boolean allows(int position, int label) {
        BitSet labels = position < allowed.length ? allowed[position] : null;
        return labels == null || labels.get(label);
    }

    /**
     * Checks these constraints against a sequence, as a session does before it fills a lattice.
     *
     * @throws IllegalArgumentException naming a position past the end or a label that there is not
     */
    public void requireWithin(int length, int labels) {
        if (allowed.length > length) {
            throw new IllegalArgumentException("position " + (allowed.length - 1) + " is held, but there are only "
                    + length + " positions, counted from 0");
        }
        for (int position = 0; position < allowed.length; position++) {
            BitSet held = allowed[position];
            if (held != null && held.length() > labels) {
                throw unknownLabel(position, held.nextSetBit(labels), "there are only " + labels + " labels");
            }
        }
    }

    private static IllegalArgumentException unknownLabel(int position, int label, String why) {
        return new IllegalArgumentException(
                "position " + position + " is held to the unknown label " + label + ": " + why);
    }

    /** Collects restrictions, with positions counted from 0. A later one for a position replaces an earlier one. */
    public static final class Builder {
        private @Nullable BitSet[] allowed = new BitSet[16];
        private int length;

        private Builder() {}

        /** Holds a position to one label, or throws {@link IllegalArgumentException} if either is negative. */
        public Builder hold(int position, int label) {
            if (label < 0) {
                throw unknownLabel(position, label, "is the tag in the tag set?");
            }
            BitSet only = new BitSet();
            only.set(label);
            return allow(position, only);
        }

        /** Restricts a position to a set of labels, which is copied and must not be empty. */
        public Builder allow(int position, BitSet labels) {
            if (position < 0) {
                throw new IllegalArgumentException("position " + position + " is held, but positions count from 0");
            }
            if (labels.isEmpty()) {
                throw new IllegalArgumentException("no label is allowed at position " + position);
            }
            if (position >= allowed.length) {
                allowed = Arrays.copyOf(allowed, Math.max(position + 1, 2 * allowed.length));
            }
            allowed[position] = (BitSet) labels.clone();
            length = Math.max(length, position + 1);
            return this;
        }

        /** Returns the restrictions so far. */
        public Constraints build() {
            return length == 0 ? NONE : new Constraints(Arrays.copyOf(allowed, length));
        }
    }
}
