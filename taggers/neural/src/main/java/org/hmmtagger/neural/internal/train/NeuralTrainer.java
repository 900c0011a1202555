package org.hmmtagger.neural.internal.train;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.internal.TagLimit;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.neural.internal.network.Architecture;
import org.hmmtagger.neural.internal.words.VectorFile;
import org.hmmtagger.neural.internal.words.Vectors;

/** Checks the settings and the corpus of a neural method, and starts its {@link Run}. */
public abstract class NeuralTrainer implements Trainer {
    /** A batch has too little work for more. */
    private static final int MOST_THREADS = 32;

    private final Architecture architecture;

    private NeuralTrainer(Architecture architecture) {
        this.architecture = architecture;
    }

    @Override
    public String method() {
        return architecture.method();
    }

    @Override
    public List<Setting> settings() {
        return Options.settings(architecture);
    }

    @Override
    public Tagger train(Iterable<Sentence> source, Training training) {
        Settings.check(settings(), training);
        Options asked = Options.of(architecture, training);
        int extraVectors = training.integer(Options.EXTRA_VECTORS, 0, 10_000_000);
        if (!training.dev().stream().allMatch(Sentence::isTagged)) {
            throw new BadInputException("the dev corpus has a sentence without tags");
        }
        TaggedCorpus tagged = TaggedCorpus.read(source, TagLimit.MOST);
        List<Sentence> sentences = tagged.sentences();
        Set<String> spellings = new HashSet<>();
        sentences.forEach(sentence -> spellings.addAll(sentence.words()));

        Consumer<String> messages = training.progress()::message;
        String vectorFile = training.text(Options.VECTORS);
        Vectors vectors = vectorFile.isEmpty()
                ? Vectors.NONE
                : VectorFile.read(Path.of(vectorFile), spellings, extraVectors, messages);
        Corpus corpus = new Corpus(tagged, spellings, vectors);
        Options options = asked.forCorpus(corpus.words);

        Path file = training.checkpoint();
        Checkpoint checkpoint = file == null
                ? null
                : new Checkpoint(file, Fingerprint.of(sentences, corpus.lexicon, options, training), messages);
        try (Workers workers = new Workers(Math.min(training.threads(), MOST_THREADS))) {
            return new Run(corpus, options, training, workers).train(checkpoint);
        }
    }

    public static final class Rnn extends NeuralTrainer {
        public Rnn() {
            super(Architecture.RNN);
        }
    }

    public static final class BiLstm extends NeuralTrainer {
        public BiLstm() {
            super(Architecture.BILSTM);
        }
    }

    public static final class BiLstmCrf extends NeuralTrainer {
        public BiLstmCrf() {
            super(Architecture.BILSTM_CRF);
        }
    }
}
