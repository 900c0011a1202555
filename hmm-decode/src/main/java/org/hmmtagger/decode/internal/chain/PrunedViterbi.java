package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.jspecify.annotations.Nullable;

/** Viterbi in a pruned lattice of at least one position. */
public final class PrunedViterbi {
    private double[] delta = new double[0];
    private int[] previous = new int[0];

    public double decode(PrunedLattice lattice, int[] labels) {
        fill(lattice, null);
        int node = bestLast(lattice);
        if (node < 0) {
            Arrays.fill(labels, 0, lattice.length(), 0);
            return IMPOSSIBLE;
        }
        double best = delta[node];
        for (int t = lattice.length() - 1; t >= 0; t--) {
            labels[t] = lattice.label(node);
            node = previous[node];
        }
        return best;
    }

    public double logScore(PrunedLattice lattice, int[] labels) {
        fill(lattice, labels);
        int node = bestLast(lattice);
        return node < 0 ? IMPOSSIBLE : delta[node];
    }

    public ViterbiGraph graph(PrunedLattice lattice) {
        fill(lattice, null);
        int firstLast = lattice.firstNode(lattice.length() - 1);
        return new ViterbiGraph() {
            @Override
            public int ways(int position, int node) {
                return node == END
                        ? lattice.firstNode(position) - firstLast
                        : lattice.firstEdge(node + 1) - lattice.firstEdge(node);
            }

            @Override
            public int source(int position, int node, int way) {
                return node == END ? firstLast + way : lattice.source(lattice.firstEdge(node) + way);
            }

            @Override
            public double score(int position, int node, int way) {
                double edge = node == END ? 0 : lattice.logScore(lattice.firstEdge(node) + way);
                return delta[source(position, node, way)] + edge;
            }

            @Override
            public int label(int node) {
                return lattice.label(node);
            }
        };
    }

    // δ(node) = max over its edges of δ(source) + score; with a path given, only along that path's labels.
    private void fill(PrunedLattice lattice, int @Nullable [] only) {
        delta = Rows.atLeast(delta, lattice.firstNode(lattice.length()));
        previous = Rows.atLeast(previous, delta.length);
        delta[PrunedLattice.START] = 0;
        for (int t = 0; t < lattice.length(); t++) {
            for (int node = lattice.firstNode(t), end = lattice.firstNode(t + 1); node < end; node++) {
                double best = IMPOSSIBLE;
                if (only == null || only[t] == lattice.label(node)) {
                    for (int edge = lattice.firstEdge(node), last = lattice.firstEdge(node + 1); edge < last; edge++) {
                        double score = delta[lattice.source(edge)] + lattice.logScore(edge);
                        if (score > best) {
                            best = score;
                            previous[node] = lattice.source(edge);
                        }
                    }
                }
                delta[node] = best;
            }
        }
    }

    private int bestLast(PrunedLattice lattice) {
        int best = -1;
        double bestScore = IMPOSSIBLE;
        for (int node = lattice.firstNode(lattice.length() - 1); node < lattice.firstNode(lattice.length()); node++) {
            if (delta[node] > bestScore) {
                best = node;
                bestScore = delta[node];
            }
        }
        return best;
    }
}
