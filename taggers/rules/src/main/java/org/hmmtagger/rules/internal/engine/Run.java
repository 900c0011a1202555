package org.hmmtagger.rules.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.rules.internal.lexicon.Entry;

/** One thread's application of a program: readings, then constraints, then transformations. */
abstract class Run implements Tagger.Session {
    /** Keeps the chosen tag ahead of a reading that is just as likely. */
    private static final double HEAD_START = 1e-6;

    private static final double LEAST_WEIGHT = 1e-9;

    final Program program;
    final Cohorts cohorts = new Cohorts();
    private final Transformer transformer;

    Run(Program program) {
        this.program = program;
        transformer = new Transformer(program);
    }

    /** Fills the cohorts with the readings and tags that hold without any rule. */
    abstract void start(Sentence sentence);

    abstract void constrain(Sentence sentence);

    /** Returns whether any tag was changed. */
    final boolean transform() {
        return transformer.apply(cohorts);
    }

    /** Applies all rules and returns whether a transformation fired. */
    final boolean apply(Sentence sentence) {
        start(sentence);
        constrain(sentence);
        return transform();
    }

    @Override
    public final void tag(Sentence sentence, int[] tagIds) {
        apply(sentence);
        System.arraycopy(cohorts.tags, 0, tagIds, 0, sentence.size());
    }

    /**
     * Returns the words' readings as independent choices. Rules have no probabilities, so each reading keeps its weight,
     * except that the chosen tag trades weights with the likeliest reading.
     */
    final Lattice independentLattice(Constraints constraints) {
        PrunedLattice lattice = new PrunedLattice(program.tagCount());
        double[] weights = new double[program.tagCount()];
        int from = PrunedLattice.START;
        for (int position = 0; position < cohorts.length; position++) {
            weigh(position, weights);
            boolean anyAllowed = false;
            for (int tag = 0; tag < weights.length; tag++) {
                anyAllowed |= weights[tag] > 0 && constraints.allows(position, tag);
            }
            lattice.addPosition();
            int to = lattice.firstNode(position);
            for (int tag = 0; tag < weights.length; tag++) {
                if (constraints.allows(position, tag) && (weights[tag] > 0 || !anyAllowed)) {
                    lattice.addNode(tag);
                    double logWeight = anyAllowed ? Math.log(weights[tag]) : 0;
                    for (int source = from; source < to; source++) {
                        lattice.addEdge(source, logWeight);
                    }
                }
            }
            from = to;
        }
        return lattice;
    }

    private void weigh(int position, double[] weights) {
        Arrays.fill(weights, 0);
        Entry entry = cohorts.entry(position);
        int chosen = cohorts.tags[position];
        int likeliest = chosen;
        for (int i = 0; i < entry.tags().length; i++) {
            int tag = entry.tags()[i];
            if (Bits.has(cohorts.readings[position], tag)) {
                weights[tag] = entry.weights()[i];
                likeliest = weights[tag] > weights[likeliest] ? tag : likeliest;
            }
        }
        double most = Math.max(LEAST_WEIGHT, weights[likeliest]);
        weights[likeliest] = weights[chosen];
        weights[chosen] = most * (1 + HEAD_START);
    }

    /** Returns what the rules allow, within what the caller allows; where they contradict, the caller wins. */
    final Constraints allowedWithin(Constraints outer) {
        Constraints.Builder merged = Constraints.builder();
        for (int position = 0; position < cohorts.length; position++) {
            long[] allowed = cohorts.allowed[position];
            if (allowed != null || outer.restricts(position)) {
                BitSet labels = new BitSet();
                for (int tag = 0; tag < program.tagCount(); tag++) {
                    labels.set(tag, outer.allows(position, tag));
                }
                if (allowed != null && labels.intersects(BitSet.valueOf(allowed))) {
                    labels.and(BitSet.valueOf(allowed));
                }
                merged.allow(position, labels);
            }
        }
        return merged.build();
    }
}
