package org.hmmtagger.rules.internal.engine;

import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.syntax.Pattern.Mode;
import org.jspecify.annotations.Nullable;

/** A condition whose tags and traits have become numbers. */
record Check(
        boolean negated,
        int first,
        int last,
        Matcher wanted,
        @Nullable Matcher barrier,
        boolean barrierNegated) {
    /**
     * A pattern in numbers.
     *
     * @param test a number of {@link TraitTests}, or -1
     */
    record Matcher(Mode mode, long @Nullable [] tags, int test, boolean start, boolean end) {
        boolean matches(Cohorts sentence, int position) {
            if (position < 0) {
                return start;
            }
            if (position >= sentence.length) {
                return end;
            }
            if (test >= 0 && Bits.has(sentence.words[position].tests(), test)) {
                return true;
            }
            if (tags == null) {
                return false;
            }
            if (mode == Mode.CURRENT) {
                return Bits.has(tags, sentence.tags[position]);
            }
            long[] readings = sentence.readings[position];
            if (mode == Mode.LIKELY) {
                return anyLikely(sentence.entry(position), readings, tags);
            }
            return mode == Mode.CAN ? Bits.meet(readings, tags) : Bits.within(readings, tags);
        }

        private static boolean anyLikely(Entry entry, long[] readings, long[] tags) {
            for (int i = entry.likelyCount() - 1; i >= 0; i--) {
                if (Bits.has(tags, entry.tags()[i]) && Bits.has(readings, entry.tags()[i])) {
                    return true;
                }
            }
            return false;
        }

        boolean readsCurrentTags() {
            return tags != null && mode == Mode.CURRENT;
        }
    }

    static boolean allHold(Check[] checks, Cohorts sentence, int position) {
        for (Check check : checks) {
            boolean found = check.first == check.last
                    ? check.wanted.matches(sentence, position + check.first)
                    : check.scan(sentence, position);
            if (found == check.negated) {
                return false;
            }
        }
        return true;
    }

    /** Returns the farthest offset at which it reads a current tag. */
    int tagReach() {
        boolean reads = wanted.readsCurrentTags() || (barrier != null && barrier.readsCurrentTags());
        return reads ? Math.max(Math.abs(first), Math.abs(last)) : 0;
    }

    private boolean scan(Cohorts sentence, int position) {
        int step = last > first ? 1 : -1;
        for (int at = position + first; ; at += step) {
            if (wanted.matches(sentence, at)) {
                return true;
            }
            boolean leftSentence = step > 0 ? at >= sentence.length : at < 0;
            if (at == position + last
                    || leftSentence
                    || (barrier != null && barrier.matches(sentence, at) != barrierNegated)) {
                return false;
            }
        }
    }
}
