import org.jspecify.annotations.NullMarked;

/** Counting, smoothed estimates, Baum–Welch and the HMM tagger's trainer. */
@NullMarked
module org.hmmtagger.train {
    requires transitive org.hmmtagger.core;
    requires transitive org.hmmtagger.smoothing;
    requires org.hmmtagger.decode;
    requires it.unimi.dsi.fastutil.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.hmmtagger.train;
    exports org.hmmtagger.train.internal.sequences to
            org.hmmtagger.app;

    provides org.hmmtagger.core.method.Trainer with
            org.hmmtagger.train.internal.tagger.HmmTrainer,
            org.hmmtagger.train.internal.tagger.BaselineTrainer,
            org.hmmtagger.train.internal.induced.UnsupervisedTrainer;
}
