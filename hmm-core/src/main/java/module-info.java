import org.jspecify.annotations.NullMarked;

/** Immutable values and the interfaces that the other modules meet at. */
@NullMarked
module org.hmmtagger.core {
    requires static transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.core;
    exports org.hmmtagger.core.lattice;
    exports org.hmmtagger.core.method;
    exports org.hmmtagger.core.series;
    exports org.hmmtagger.core.internal to
            org.hmmtagger.app,
            org.hmmtagger.crf,
            org.hmmtagger.decode,
            org.hmmtagger.eval,
            org.hmmtagger.io,
            org.hmmtagger.models.en,
            org.hmmtagger.models.zh,
            org.hmmtagger.neural,
            org.hmmtagger.pipeline,
            org.hmmtagger.query,
            org.hmmtagger.report,
            org.hmmtagger.rules,
            org.hmmtagger.search,
            org.hmmtagger.smoothing,
            org.hmmtagger.text,
            org.hmmtagger.train,
            org.hmmtagger.treebank;
    exports org.hmmtagger.core.internal.numeric to
            org.hmmtagger.train;
    exports org.hmmtagger.core.internal.spans to
            org.hmmtagger.train;
    exports org.hmmtagger.core.internal.threads to
            org.hmmtagger.pipeline,
            org.hmmtagger.train;

    uses org.hmmtagger.core.Stage;
    uses org.hmmtagger.core.internal.ModelProvider;
    uses org.hmmtagger.core.method.Loader;
    uses org.hmmtagger.core.method.PartLoader;
    uses org.hmmtagger.core.method.Trainer;
    uses org.hmmtagger.core.series.EmissionFamily;

    provides org.hmmtagger.core.series.EmissionFamily with
            org.hmmtagger.core.internal.emission.GaussianFamily,
            org.hmmtagger.core.internal.emission.MixtureFamily,
            org.hmmtagger.core.internal.emission.PoissonFamily;
    provides org.hmmtagger.core.method.PartLoader with
            org.hmmtagger.core.internal.LexiconLoader;
}
