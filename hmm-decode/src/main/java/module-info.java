import org.jspecify.annotations.NullMarked;

/** Viterbi, k-best, forward-backward, the HMM tagger and scoring against gold tags. */
@NullMarked
module org.hmmtagger.decode {
    requires transitive org.hmmtagger.core;

    exports org.hmmtagger.decode;
}
