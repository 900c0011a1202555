import org.jspecify.annotations.NullMarked;

/** Raw text to sentences and words with offsets. */
@NullMarked
module org.hmmtagger.text {
    requires transitive org.hmmtagger.core;

    exports org.hmmtagger.text;
}
