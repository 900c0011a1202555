import org.jspecify.annotations.NullMarked;

/** Built-in models, and tagging raw text in two lines. */
@NullMarked
module org.hmmtagger.pretrained {
    requires transitive org.hmmtagger.core;
    requires transitive org.hmmtagger.pipeline;
    requires org.hmmtagger.crf;
    requires org.hmmtagger.decode;
    requires org.hmmtagger.io;
    requires org.hmmtagger.text;

    exports org.hmmtagger.pretrained;

    provides org.hmmtagger.core.internal.ModelProvider with
            org.hmmtagger.pretrained.internal.BuiltInProvider;
}
