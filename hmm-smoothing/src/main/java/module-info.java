import org.jspecify.annotations.NullMarked;

/** The smoothing SPI and its built-in providers. */
@NullMarked
module org.hmmtagger.smoothing {
    requires static transitive org.jspecify;
    requires org.hmmtagger.core;

    exports org.hmmtagger.smoothing;

    uses org.hmmtagger.smoothing.SmootherProvider;

    provides org.hmmtagger.smoothing.SmootherProvider with
            org.hmmtagger.smoothing.internal.DeletedInterpolation,
            org.hmmtagger.smoothing.internal.GoodTuring,
            org.hmmtagger.smoothing.internal.KneserNey,
            org.hmmtagger.smoothing.internal.Laplace,
            org.hmmtagger.smoothing.internal.Lidstone,
            org.hmmtagger.smoothing.internal.MaximumLikelihood,
            org.hmmtagger.smoothing.internal.WittenBell;
}
