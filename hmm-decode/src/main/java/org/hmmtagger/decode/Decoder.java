package org.hmmtagger.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.internal.chain.BestPaths;
import org.hmmtagger.decode.internal.chain.DenseSums;
import org.hmmtagger.decode.internal.chain.DenseViterbi;
import org.hmmtagger.decode.internal.chain.PrunedSums;
import org.hmmtagger.decode.internal.chain.PrunedViterbi;
import org.hmmtagger.decode.internal.chain.Rows;
import org.hmmtagger.decode.internal.chain.ViterbiGraph;
import org.hmmtagger.decode.internal.chain.WindowedSums;
import org.jspecify.annotations.Nullable;

/**
 * Finds best paths, sums and marginals in lattices (Rabiner 1989). A decoder is a grow-only workspace: keep one for
 * each thread. It prepares a dense lattice's transitions once and reuses them until it meets others.
 *
 * <p>All scores are natural logarithms. Impossible is negative infinity, and a lattice of no positions has one empty
 * path of score 0. Of paths that tie, the best is the one with the lowest last label, then the lowest label before
 * that, and so on; in a pruned lattice, the first node and the first edges. A score that is NaN or positive infinity is
 * an {@link IllegalArgumentException} that names its position and label.
 */
public final class Decoder {
    private final DenseViterbi denseViterbi = new DenseViterbi();
    private final PrunedViterbi prunedViterbi = new PrunedViterbi();
    private final DenseMarginals denseSums = new DenseMarginals();
    private final PrunedMarginals prunedSums = new PrunedMarginals();
    private double[] row = new double[0];
    private @Nullable ValidMoves validMoves;

    // The kernels get their public type here, so that their package need not know this one.
    private static final class DenseMarginals extends DenseSums implements Marginals {}

    private static final class PrunedMarginals extends PrunedSums implements Marginals {}

    /** Transitions that score 0 where a scheme allows them. */
    private record ValidMoves(SpanTags scheme, Transitions transitions) {}

    /** Makes an empty workspace. */
    public Decoder() {}

    /**
     * Writes the best path into the start of {@code labels}, allocating nothing once the workspace has grown. A dense
     * lattice of 65,536 positions or more and at most 256 labels takes a byte for each cell instead, which is not kept.
     *
     * @return the path's log score; if that is negative infinity, no path is possible and the labels are all 0
     */
    public double viterbi(Lattice lattice, int[] labels) {
        requireRoom(lattice, labels);
        if (lattice.length() == 0) {
            return 0;
        }
        return lattice instanceof DenseLattice dense
                ? denseViterbi.decode(dense, labels)
                : prunedViterbi.decode((PrunedLattice) lattice, labels);
    }

    /** Returns the best path. */
    public ScoredPath viterbi(Lattice lattice) {
        int[] labels = new int[lattice.length()];
        return new ScoredPath(labels, viterbi(lattice, labels));
    }

    /** Returns the {@code k} best paths, best first, or all possible paths if there are fewer. */
    public List<ScoredPath> best(Lattice lattice, int k) {
        if (k < 1) {
            throw new IllegalArgumentException("the number of paths must be at least 1, not " + k);
        }
        if (lattice.length() == 0) {
            return List.of(viterbi(lattice));
        }
        ViterbiGraph graph = lattice instanceof DenseLattice dense
                ? denseViterbi.graph(dense)
                : prunedViterbi.graph((PrunedLattice) lattice);
        List<ScoredPath> paths = new ArrayList<>();
        BestPaths.enumerate(graph, lattice.length(), k, (labels, score) -> paths.add(new ScoredPath(labels, score)));
        return List.copyOf(paths);
    }

    /**
     * Returns the log of the summed weight of all paths: for an HMM, the log probability of the observations. A dense
     * lattice of any length is scored in constant memory.
     */
    public double logSum(Lattice lattice) {
        return lattice instanceof DenseLattice dense
                ? denseSums.logSum(dense)
                : prunedSums.logSum((PrunedLattice) lattice);
    }

    /** Returns the log score of the path in the start of {@code labels}: for an HMM, the log joint probability. */
    public double logScore(Lattice lattice, int[] labels) {
        requireRoom(lattice, labels);
        for (int position = 0; position < lattice.length(); position++) {
            if (labels[position] < 0 || labels[position] >= lattice.labels()) {
                throw new IllegalArgumentException("there is no label " + labels[position]);
            }
        }
        if (lattice.length() == 0) {
            return 0;
        }
        return lattice instanceof DenseLattice dense
                ? denseScore(dense, labels)
                : prunedViterbi.logScore((PrunedLattice) lattice, labels);
    }

    /** Runs forward-backward, allocating nothing once the workspace has grown. */
    public Marginals marginals(Lattice lattice) {
        if (lattice instanceof DenseLattice dense) {
            denseSums.forwardBackward(dense);
            return denseSums;
        }
        prunedSums.forwardBackward((PrunedLattice) lattice);
        return prunedSums;
    }

    /**
     * Returns the most probable label of each position, given the whole sequence. Together they may be a path that the
     * model rules out, which {@link ScoredPath#isPossible} tells.
     */
    public ScoredPath posterior(Lattice lattice) {
        int[] labels = new int[lattice.length()];
        if (lattice instanceof DenseLattice dense && labels.length >= WindowedSums.LONG) {
            WindowedSums.visit(dense, (first, count, gamma) -> {
                for (int t = 0; t < count; t++) {
                    for (int label = 1; label < dense.labels(); label++) {
                        labels[first + t] = gamma[label][t] > gamma[labels[first + t]][t] ? label : labels[first + t];
                    }
                }
            });
        } else {
            Arrays.setAll(labels, marginals(lattice)::best);
        }
        return new ScoredPath(labels, logScore(lattice, labels));
    }

    /**
     * Returns the labels with the greatest sum of probabilities, among the sequences that a scheme allows. A label of
     * probability 0, such as one that constraints forbid, is never chosen; if that leaves no valid sequence, the result
     * is that of {@link #posterior(Lattice)}. Use it for a tagger that {@link org.hmmtagger.core.Tagger#keepsSpansValid}.
     *
     * @throws IllegalArgumentException if the scheme is for another number of labels
     */
    public ScoredPath posterior(Lattice lattice, SpanTags scheme) {
        int size = lattice.labels();
        ValidMoves moves = validMoves;
        if (moves == null || moves.scheme() != scheme || moves.transitions().labels() != size) {
            Transitions free = Transitions.ofLogScores(new double[size], new double[size][size], new double[size]);
            moves = new ValidMoves(scheme, scheme.restrict(free));
            validMoves = moves;
        }
        int[] labels = new int[lattice.length()];
        double sum = viterbi(new PosteriorLattice(marginals(lattice), labels.length, moves.transitions()), labels);
        return sum == Double.NEGATIVE_INFINITY ? posterior(lattice) : new ScoredPath(labels, logScore(lattice, labels));
    }

    /**
     * Returns the most probable label of each position, given only the sequence up to there, as a {@link ForwardFilter}
     * finds it. Together they may be a path that the model rules out, which {@link ScoredPath#isPossible} tells.
     */
    public ScoredPath filter(DenseLattice lattice) {
        ForwardFilter filter = new ForwardFilter(lattice.transitions());
        row = Rows.atLeast(row, lattice.labels());
        int[] labels = new int[lattice.length()];
        for (int position = 0; position < labels.length; position++) {
            lattice.logScores(position, row);
            filter.advance(row);
            labels[position] = filter.best();
        }
        return new ScoredPath(labels, logScore(lattice, labels));
    }

    private double denseScore(DenseLattice lattice, int[] labels) {
        Transitions transitions = lattice.transitions();
        row = Rows.atLeast(row, lattice.labels());
        double score = transitions.logStart(labels[0]);
        for (int position = 0; position < lattice.length(); position++) {
            if (position > 0) {
                score += transitions.logTransition(labels[position - 1], labels[position]);
            }
            lattice.logScores(position, row);
            Rows.requireScores(row, lattice.labels(), position);
            score += row[labels[position]];
        }
        return score + transitions.logEnd(labels[lattice.length() - 1]);
    }

    private static void requireRoom(Lattice lattice, int[] labels) {
        if (labels.length < lattice.length()) {
            throw new IllegalArgumentException(labels.length + " labels for " + lattice.length() + " positions");
        }
    }
}
