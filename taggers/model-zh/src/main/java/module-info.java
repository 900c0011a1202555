import org.jspecify.annotations.NullMarked;

/** The built-in Chinese models, which {@code Pipeline.load} finds by name. */
@NullMarked
module org.hmmtagger.models.zh {
    requires transitive org.hmmtagger.pipeline;
    requires org.hmmtagger.crf;

    provides org.hmmtagger.core.internal.ModelProvider with
            org.hmmtagger.models.zh.internal.ChineseModels;
}
