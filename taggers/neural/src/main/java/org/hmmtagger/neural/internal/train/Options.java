package org.hmmtagger.neural.internal.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.neural.internal.network.Architecture;
import org.hmmtagger.neural.internal.network.Cell;
import org.hmmtagger.neural.internal.network.Shape;

/**
 * The checked values of the settings.
 *
 * @param epochs 0 to choose by the size of the corpus
 */
record Options(Shape shape, int epochs, int batchWords, double learningRate, double dropout, double wordDropout) {
    private static final String AUTO = "auto";

    static final Setting VECTORS =
            new Setting("vectors", "", "A file of pretrained word vectors, in word2vec or GloVe text format.");
    static final Setting EXTRA_VECTORS = new Setting(
            "extra-vectors",
            "50000",
            "How many vectors of words outside the corpus to keep, from the top of the file.");

    private static final Setting EPOCHS =
            new Setting("epochs", AUTO, "Passes over the corpus; auto makes more over a small one.");
    private static final Setting CELL = new Setting("cell", "lstm", "The recurrent cell: lstm or gru.");
    private static final Setting LAYERS = new Setting("layers", "1", "Recurrent layers.");
    private static final Setting HIDDEN = new Setting("hidden", "128", "Units of a recurrent layer in each direction.");
    private static final Setting EMBEDDING = new Setting("embedding", "64", "Width of the word and affix embeddings.");
    private static final Setting FILTERS = new Setting("filters", "112", "Filters over the characters of a word.");
    private static final Setting BATCH = new Setting("batch", "400", "Words in a batch.");
    private static final Setting LEARNING_RATE = new Setting("learning-rate", "0.005", "Adam's largest step size.");
    private static final Setting DROPOUT =
            new Setting("dropout", "0.25", "Share of each layer's inputs that is dropped in training.");
    private static final Setting WORD_DROPOUT = new Setting(
            "word-dropout", "1", "A word seen n times is trained as unknown with probability this / (this + n).");

    /** Without a number of epochs, training reads about this many words, within the two bounds. */
    private static final double WORDS_TO_READ = 5e6;

    private static final int MIN_EPOCHS = 8;
    private static final int MAX_EPOCHS = 60;

    /** A tiny corpus is cut into this many batches, or it would get too few steps to learn anything. */
    private static final int MIN_BATCHES = 16;

    static List<Setting> settings(Architecture architecture) {
        List<Setting> settings = new ArrayList<>(List.of(
                EPOCHS,
                CELL,
                LAYERS,
                HIDDEN,
                EMBEDDING,
                FILTERS,
                BATCH,
                LEARNING_RATE,
                DROPOUT,
                WORD_DROPOUT,
                VECTORS,
                EXTRA_VECTORS));
        if (architecture == Architecture.RNN) {
            settings.remove(CELL);
        }
        return List.copyOf(settings);
    }

    static Options of(Architecture architecture, Training training) {
        Cell cell = architecture == Architecture.RNN
                ? Cell.ELMAN
                : Cell.valueOf(training.choice(CELL, "lstm", "gru").toUpperCase(Locale.ROOT));
        Shape shape = new Shape(
                architecture,
                cell,
                training.integer(LAYERS, 1, Shape.MAX_LAYERS),
                training.integer(HIDDEN, 1, Shape.MAX_WIDTH),
                training.integer(EMBEDDING, 1, Shape.MAX_WIDTH),
                training.integer(FILTERS, 1, Shape.MAX_WIDTH));
        return new Options(
                shape,
                training.text(EPOCHS).equals(AUTO) ? 0 : training.integer(EPOCHS, 1, 10_000),
                training.integer(BATCH, 1, 10_000),
                training.number(LEARNING_RATE, 1e-6, 0.1),
                training.number(DROPOUT, 0, 0.9),
                training.number(WORD_DROPOUT, 0, 100));
    }

    /** Returns these options with what depends on the size of the corpus settled. */
    Options forCorpus(long words) {
        int fitting = (int) Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.round(WORDS_TO_READ / words)));
        int batch = (int) Math.max(1, Math.min(batchWords, words / MIN_BATCHES));
        return new Options(shape, epochs == 0 ? fitting : epochs, batch, learningRate, dropout, wordDropout);
    }
}
