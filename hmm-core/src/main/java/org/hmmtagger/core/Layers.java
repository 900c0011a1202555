package org.hmmtagger.core;

/** The names of the usual layers of a {@link Sentence}, after the columns of CoNLL-U. Any other name is a layer too. */
public final class Layers {
    /** Universal parts of speech. */
    public static final String UPOS = "upos";

    /** The parts of speech of one language or treebank, such as Penn tags. */
    public static final String XPOS = "xpos";

    /** Morphological features, with {@code _} for a word that has none. */
    public static final String FEATS = "feats";

    /** Dictionary forms. */
    public static final String LEMMA = "lemma";

    private Layers() {}
}
