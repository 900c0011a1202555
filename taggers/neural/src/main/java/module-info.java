import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.neural.internal.tagger.NeuralLoader;
import org.hmmtagger.neural.internal.train.NeuralTrainer;
import org.jspecify.annotations.NullMarked;

/** The methods {@code rnn}, {@code bilstm} and {@code bilstm-crf}. They are services, so nothing is exported. */
@NullMarked
module org.hmmtagger.neural {
    requires org.hmmtagger.decode;
    requires org.hmmtagger.io;
    requires it.unimi.dsi.fastutil.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    provides Loader with
            NeuralLoader.Rnn,
            NeuralLoader.BiLstm,
            NeuralLoader.BiLstmCrf;
    provides Trainer with
            NeuralTrainer.Rnn,
            NeuralTrainer.BiLstm,
            NeuralTrainer.BiLstmCrf;
}
