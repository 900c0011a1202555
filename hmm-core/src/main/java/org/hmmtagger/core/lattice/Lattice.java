package org.hmmtagger.core.lattice;

/**
 * Scored paths that give each position of a sequence one label: a state or a tag. A path's score is a sum of natural
 * logarithms of weights; its probability is its weight over the weight of all paths. Models differ in how they fill a
 * lattice, and share the algorithms that read it.
 */
public sealed interface Lattice permits DenseLattice, PrunedLattice {
    /** Returns the number of positions. */
    int length();

    /** Returns the number of labels, which are numbered from 0. */
    int labels();
}
