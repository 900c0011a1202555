package org.hmmtagger.core.lattice;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A lattice that lists only the candidates of each position, as labelled nodes with scored edges from the position
 * before. Several nodes may share a label, which is how a model of higher order remembers its past; no two paths may
 * have the same labels throughout. It is filled from left to right, can be refilled, and is not thread-safe.
 */
public final class PrunedLattice implements Lattice {
    /** The node that every path starts from. It lies before the first position and has no label. */
    public static final int START = 0;

    private final int labels;
    private final IntArrayList firstNode = new IntArrayList();
    private final IntArrayList nodeLabel = new IntArrayList();
    private final IntArrayList firstEdge = new IntArrayList();
    private final IntArrayList edgeSource = new IntArrayList();
    private final DoubleArrayList edgeScore = new DoubleArrayList();

    /** Makes a lattice of no positions. */
    public PrunedLattice(int labels) {
        this.labels = labels;
        clear();
    }

    /** Removes all positions and keeps the space. */
    public void clear() {
        firstNode.clear();
        nodeLabel.clear();
        firstEdge.clear();
        edgeSource.clear();
        edgeScore.clear();
        addNode(-1);
    }

    /** Starts the next position. */
    public void addPosition() {
        firstNode.add(nodeLabel.size());
    }

    /** Adds a node to the last position and returns its number. Nodes are numbered in the order they are added. */
    public int addNode(int label) {
        nodeLabel.add(label);
        firstEdge.add(edgeSource.size());
        return nodeLabel.size() - 1;
    }

    /**
     * Adds an edge into the last node, from a node of the position before or from {@link #START}. Edges into the last
     * position include the score of ending there.
     *
     * @throws IllegalArgumentException if the score is NaN or positive infinity
     */
    public void addEdge(int source, double logScore) {
        if (!(logScore < Double.POSITIVE_INFINITY)) {
            throw noScore(logScore);
        }
        edgeSource.add(source);
        edgeScore.add(logScore);
    }

    private IllegalArgumentException noScore(double logScore) {
        return new IllegalArgumentException("the log score of label " + label(nodeLabel.size() - 1) + " at position "
                + (length() - 1) + " is " + logScore);
    }

    @Override
    public int length() {
        return firstNode.size();
    }

    @Override
    public int labels() {
        return labels;
    }

    /** Returns the first node of a position; for {@link #length()}, the number of nodes. */
    public int firstNode(int position) {
        return position == firstNode.size() ? nodeLabel.size() : firstNode.getInt(position);
    }

    /** Returns a node's label. */
    public int label(int node) {
        return nodeLabel.getInt(node);
    }

    /** Returns the first edge into a node; for the number of nodes, the number of edges. */
    public int firstEdge(int node) {
        return node == firstEdge.size() ? edgeSource.size() : firstEdge.getInt(node);
    }

    /** Returns the node that an edge leaves. */
    public int source(int edge) {
        return edgeSource.getInt(edge);
    }

    /** Returns an edge's log score. */
    public double logScore(int edge) {
        return edgeScore.getDouble(edge);
    }
}
