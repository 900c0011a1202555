package org.hmmtagger.decode.internal.chain;

import static org.hmmtagger.decode.internal.chain.Rows.IMPOSSIBLE;

import java.util.Arrays;
import org.hmmtagger.core.lattice.PrunedLattice;

/** Forward-backward in a pruned lattice. */
public abstract class PrunedSums {
    private double[] logAlpha = new double[0];
    /** For each edge, its share of the weight that reaches its node. */
    private double[] share = new double[0];

    private double[] gamma = new double[0];
    private double[] scratch = new double[0];
    private PrunedLattice lattice = new PrunedLattice(0);
    private double logSum;

    // α(node) = Σ over its edges of α(source) · weight
    public double logSum(PrunedLattice lattice) {
        if (lattice.length() == 0) {
            return 0;
        }
        int nodes = lattice.firstNode(lattice.length());
        logAlpha = Rows.atLeast(logAlpha, nodes);
        share = Rows.atLeast(share, lattice.firstEdge(nodes));
        logAlpha[PrunedLattice.START] = 0;
        for (int node = lattice.firstNode(0); node < nodes; node++) {
            int first = lattice.firstEdge(node);
            int end = lattice.firstEdge(node + 1);
            for (int edge = first; edge < end; edge++) {
                share[edge] = logAlpha[lattice.source(edge)] + lattice.logScore(edge);
            }
            logAlpha[node] = toShares(share, first, end);
        }
        return toShares(logAlpha, lattice.firstNode(lattice.length() - 1), nodes);
    }

    // Each node hands its probability back along its edges, in proportion to their shares.
    public void forwardBackward(PrunedLattice lattice) {
        this.lattice = lattice;
        logSum = logSum(lattice);
        if (lattice.length() > 0) {
            int nodes = lattice.firstNode(lattice.length());
            int firstLast = lattice.firstNode(lattice.length() - 1);
            gamma = Rows.atLeast(gamma, nodes);
            Arrays.fill(gamma, 0, firstLast, 0);
            System.arraycopy(logAlpha, firstLast, gamma, firstLast, nodes - firstLast);
            for (int node = nodes - 1; node > PrunedLattice.START; node--) {
                for (int edge = lattice.firstEdge(node), end = lattice.firstEdge(node + 1); edge < end; edge++) {
                    gamma[lattice.source(edge)] += gamma[node] * share[edge];
                }
            }
        }
    }

    /** Replaces log weights by their shares of the total, and returns the log of the total. */
    private static double toShares(double[] values, int from, int to) {
        double max = IMPOSSIBLE;
        for (int i = from; i < to; i++) {
            max = Math.max(max, values[i]);
        }
        if (max == IMPOSSIBLE || to - from == 1) {
            Arrays.fill(values, from, to, max == IMPOSSIBLE ? 0 : 1);
            return max;
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            values[i] = Math.exp(values[i] - max);
            sum += values[i];
        }
        for (int i = from; i < to; i++) {
            values[i] /= sum;
        }
        return max + Math.log(sum);
    }

    public double logSum() {
        return logSum;
    }

    public double probability(int position, int label) {
        double sum = 0;
        for (int node = lattice.firstNode(position); node < lattice.firstNode(position + 1); node++) {
            if (lattice.label(node) == label) {
                sum += gamma[node];
            }
        }
        return Math.min(sum, 1);
    }

    public void row(int position, double[] row) {
        Arrays.fill(row, 0, lattice.labels(), 0);
        for (int node = lattice.firstNode(position); node < lattice.firstNode(position + 1); node++) {
            int label = lattice.label(node);
            row[label] = Math.min(row[label] + gamma[node], 1);
        }
    }

    public void addRow(int position, double[] totals) {
        for (int node = lattice.firstNode(position); node < lattice.firstNode(position + 1); node++) {
            totals[lattice.label(node)] += gamma[node];
        }
    }

    public int best(int position) {
        scratch = Rows.atLeast(scratch, lattice.labels());
        row(position, scratch);
        return Rows.argMax(scratch, lattice.labels());
    }

    public void addExpectedTransitions(double weight, double[] start, double[][] between, double[] end) {
        throw new UnsupportedOperationException("a pruned lattice has no table of transitions");
    }
}
