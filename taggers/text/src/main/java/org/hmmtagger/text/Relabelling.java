package org.hmmtagger.text;

import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.lattice.Transitions;

/** Copies a lattice into a larger set of labels, renaming the one label that some positions are held to. */
final class Relabelling {
    private Relabelling() {}

    /** Takes the new label for each position, or -1 to keep the old ones. */
    static PrunedLattice of(Lattice source, int[] renamed, int labels) {
        PrunedLattice copy = new PrunedLattice(labels);
        if (source instanceof DenseLattice dense) {
            copyDense(dense, renamed, copy);
        } else {
            copyPruned((PrunedLattice) source, renamed, copy);
        }
        return copy;
    }

    private static void copyPruned(PrunedLattice source, int[] renamed, PrunedLattice copy) {
        for (int t = 0; t < source.length(); t++) {
            copy.addPosition();
            for (int node = source.firstNode(t); node < source.firstNode(t + 1); node++) {
                copy.addNode(renamed[t] >= 0 ? renamed[t] : source.label(node));
                for (int edge = source.firstEdge(node); edge < source.firstEdge(node + 1); edge++) {
                    copy.addEdge(source.source(edge), source.logScore(edge));
                }
            }
        }
    }

    private static void copyDense(DenseLattice source, int[] renamed, PrunedLattice copy) {
        Transitions moves = source.transitions();
        double[] scores = new double[source.labels()];
        int[] before = new int[scores.length];
        for (int t = 0; t < source.length(); t++) {
            source.logScores(t, scores);
            copy.addPosition();
            int[] nodes = new int[scores.length];
            for (int label = 0; label < scores.length; label++) {
                if (scores[label] == Double.NEGATIVE_INFINITY) {
                    continue;
                }
                double score = scores[label] + (t == source.length() - 1 ? moves.logEnd(label) : 0);
                nodes[label] = copy.addNode(renamed[t] >= 0 ? renamed[t] : label);
                if (t == 0) {
                    copy.addEdge(PrunedLattice.START, score + moves.logStart(label));
                }
                for (int from = 0; from < before.length; from++) {
                    if (before[from] != PrunedLattice.START) {
                        copy.addEdge(before[from], score + moves.logTransition(from, label));
                    }
                }
            }
            before = nodes;
        }
    }
}
