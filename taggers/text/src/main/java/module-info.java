import org.jspecify.annotations.NullMarked;

/** Raw text to sentences and words with offsets; Chinese segmentation; user dictionaries. */
@NullMarked
module org.hmmtagger.text {
    requires transitive org.hmmtagger.core;
    requires org.hmmtagger.decode;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.text;
}
