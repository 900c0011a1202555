import org.jspecify.annotations.NullMarked;

/** The built-in English models, which {@code Pipeline.load} finds by name. */
@NullMarked
module org.hmmtagger.models.en {
    requires transitive org.hmmtagger.pipeline;
    requires org.hmmtagger.treebank;

    provides org.hmmtagger.core.internal.ModelProvider with
            org.hmmtagger.models.en.internal.EnglishModels;
    provides org.hmmtagger.core.method.PartLoader with
            org.hmmtagger.models.en.internal.Contractions.Loader;
}
