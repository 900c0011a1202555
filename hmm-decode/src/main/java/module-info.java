import org.jspecify.annotations.NullMarked;

/** Viterbi, k-best, forward-backward, the HMM tagger and scoring against gold tags. */
@NullMarked
module org.hmmtagger.decode {
    requires transitive org.hmmtagger.core;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.decode;
    exports org.hmmtagger.decode.internal.chain to
            org.hmmtagger.report,
            org.hmmtagger.train;
    exports org.hmmtagger.decode.internal.induced to
            org.hmmtagger.train;
    exports org.hmmtagger.decode.internal.tagger to
            org.hmmtagger.train;

    provides org.hmmtagger.core.method.Loader with
            org.hmmtagger.decode.internal.tagger.HmmTagger.Reader,
            org.hmmtagger.decode.internal.tagger.BaselineTagger.Reader,
            org.hmmtagger.decode.internal.induced.InducedLoader;
}
