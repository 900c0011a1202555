package org.hmmtagger.rules.internal.engine;

import org.hmmtagger.rules.internal.engine.Program.Constraint;

/** Applies select and remove rules in order, each from left to right, and again while any of them has an effect. */
final class Constrainer {
    /** A bound keeps the time linear when an effect travels leftwards, one word a pass. */
    private static final int MAX_PASSES = 10;

    private Constrainer() {}

    /**
     * Returns whether any reading was removed.
     *
     * @param guessed whether the readings are only a model's guess, which a rule that names the word may overrule
     */
    static boolean apply(Program program, Cohorts sentence, boolean guessed) {
        int pass = 0;
        while (pass < MAX_PASSES && pass(program, sentence, guessed)) {
            pass++;
        }
        return pass > 0;
    }

    private static boolean pass(Program program, Cohorts sentence, boolean guessed) {
        boolean fired = false;
        for (Constraint rule : program.constraints) {
            boolean overrules = guessed && rule.namesWord();
            for (int position = 0; position < sentence.length; position++) {
                long[] readings = sentence.readings[position];
                long[] allowed = sentence.allowed[position];
                long[] keep = rule.keep();
                if (Bits.within(readings, keep)) {
                    continue;
                }
                boolean survivor = Bits.meet(readings, keep);
                if ((survivor || (overrules && Bits.meet(allowed == null ? keep : allowed, keep)))
                        && Check.allHold(rule.checks(), sentence, position)) {
                    allowed = allowed == null ? keep : Bits.common(allowed, keep);
                    sentence.allowed[position] = allowed;
                    sentence.readings[position] = survivor ? Bits.common(readings, keep) : allowed;
                    sentence.fire(position, rule.number(), likeliest(sentence, position));
                    fired = true;
                }
            }
        }
        return fired;
    }

    private static int likeliest(Cohorts sentence, int position) {
        long[] readings = sentence.readings[position];
        for (int tag : sentence.entry(position).tags()) {
            if (Bits.has(readings, tag)) {
                return tag;
            }
        }
        int tag = 0;
        while (!Bits.has(readings, tag)) {
            tag++;
        }
        return tag;
    }
}
