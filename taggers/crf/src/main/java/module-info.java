import org.hmmtagger.crf.internal.model.FeatureLoader;
import org.hmmtagger.crf.internal.train.TrainerService;
import org.jspecify.annotations.NullMarked;

/** Feature-based taggers: MaxEnt, MEMM, CRF and the averaged perceptron. */
@NullMarked
module org.hmmtagger.crf {
    requires transitive org.hmmtagger.core;
    requires org.hmmtagger.decode;
    requires org.hmmtagger.io;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.crf;

    uses org.hmmtagger.crf.FeatureFunction;

    provides org.hmmtagger.core.method.Loader with
            FeatureLoader.MaxEnt,
            FeatureLoader.Memm,
            FeatureLoader.Crf,
            FeatureLoader.Perceptron;
    provides org.hmmtagger.core.method.Trainer with
            TrainerService.MaxEnt,
            TrainerService.Memm,
            TrainerService.Crf,
            TrainerService.Perceptron;
}
