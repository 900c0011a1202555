import org.jspecify.annotations.NullMarked;

/** Built-in models, and tagging raw text in two lines. */
@NullMarked
module org.hmmtagger.pretrained {
    requires transitive org.hmmtagger.core;
    requires transitive org.hmmtagger.pipeline;
    requires org.hmmtagger.models.en;
    requires org.hmmtagger.models.zh;

    exports org.hmmtagger.pretrained;
}
