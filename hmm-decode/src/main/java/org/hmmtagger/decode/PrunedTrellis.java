package org.hmmtagger.decode;

import java.util.Arrays;
import java.util.BitSet;
import org.hmmtagger.core.lattice.PrunedLattice;

/**
 * What a {@link Trellis} is to a dense lattice: δ, ψ, α, β and γ of each node of a pruned one, for reading. Immutable.
 * For speed, use a {@link Decoder}.
 */
public final class PrunedTrellis {
    private final double[] delta;
    private final int[] predecessor;
    private final double[] alpha;
    private final double[] beta;
    private final BitSet bestPath = new BitSet();

    private PrunedTrellis(PrunedLattice lattice) {
        int nodes = lattice.firstNode(lattice.length());
        delta = impossible(nodes);
        alpha = impossible(nodes);
        beta = impossible(nodes);
        predecessor = new int[nodes];
        Arrays.fill(predecessor, -1);
        fillForward(lattice);
        int firstOfLast = lattice.length() == 0 ? PrunedLattice.START : lattice.firstNode(lattice.length() - 1);
        Arrays.fill(beta, firstOfLast, nodes, 0);
        fillBackward(lattice);
        int last = firstOfLast;
        for (int node = firstOfLast; node < nodes; node++) {
            last = delta[node] > delta[last] ? node : last;
        }
        for (int node = last; node < nodes && predecessor[node] >= 0; node = predecessor[node]) {
            bestPath.set(node);
        }
    }

    /** Fills the tables, which stay valid when the lattice is refilled. */
    public static PrunedTrellis of(PrunedLattice lattice) {
        return new PrunedTrellis(lattice);
    }

    /** Returns the log of the summed weight of all paths. */
    public double logSum() {
        return beta[PrunedLattice.START];
    }

    /** Returns log δ: the score of the best path up to a node. */
    public double logViterbi(int node) {
        return delta[node];
    }

    /** Returns ψ: the node before on that path, or -1 where there is no path. */
    public int predecessor(int node) {
        return predecessor[node];
    }

    /** Tells whether a node is on the path that {@link Decoder#viterbi} finds. */
    public boolean isOnBestPath(int node) {
        return bestPath.get(node);
    }

    /** Returns log α: the summed weight of the paths up to a node. */
    public double logAlpha(int node) {
        return alpha[node];
    }

    /** Returns log β: the summed weight of the paths on from a node. */
    public double logBeta(int node) {
        return beta[node];
    }

    /** Returns γ: the probability of passing through a node; 0 if no path is possible. */
    public double gamma(int node) {
        return logSum() == Double.NEGATIVE_INFINITY ? 0 : Math.min(1, Math.exp(alpha[node] + beta[node] - logSum()));
    }

    private void fillForward(PrunedLattice lattice) {
        delta[PrunedLattice.START] = 0;
        alpha[PrunedLattice.START] = 0;
        for (int node = 1; node < delta.length; node++) {
            for (int edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
                int source = lattice.source(edge);
                alpha[node] = logAdd(alpha[node], alpha[source] + lattice.logScore(edge));
                if (delta[source] + lattice.logScore(edge) > delta[node]) {
                    delta[node] = delta[source] + lattice.logScore(edge);
                    predecessor[node] = source;
                }
            }
        }
    }

    private void fillBackward(PrunedLattice lattice) {
        for (int node = beta.length - 1; node > 0; node--) {
            for (int edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
                int source = lattice.source(edge);
                beta[source] = logAdd(beta[source], lattice.logScore(edge) + beta[node]);
            }
        }
    }

    private static double logAdd(double a, double b) {
        double max = Math.max(a, b);
        return max == Double.NEGATIVE_INFINITY ? max : max + Math.log1p(Math.exp(Math.min(a, b) - max));
    }

    private static double[] impossible(int size) {
        double[] logs = new double[size];
        Arrays.fill(logs, Double.NEGATIVE_INFINITY);
        return logs;
    }
}
