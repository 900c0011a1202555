package org.hmmtagger.decode.internal.chain;

/** A lattice of either layout after Viterbi's forward pass, seen from the end: the ways into each node. */
public interface ViterbiGraph {
    /** The only node of the position after the last. */
    int END = -1;

    /** Returns the number of ways into a node, at a position from 1 to the lattice's length. */
    int ways(int position, int node);

    /** Returns the node that a way comes from. */
    int source(int position, int node, int way);

    /** Returns the best score of reaching the node by a way, less anything that all its ways share. */
    double score(int position, int node, int way);

    int label(int node);

    /** Returns the first of the best ways into a node. */
    default int bestWay(int position, int node) {
        int best = 0;
        double bestScore = Rows.IMPOSSIBLE;
        for (int way = 0, ways = ways(position, node); way < ways; way++) {
            double score = score(position, node, way);
            if (score > bestScore) {
                best = way;
                bestScore = score;
            }
        }
        return best;
    }
}
