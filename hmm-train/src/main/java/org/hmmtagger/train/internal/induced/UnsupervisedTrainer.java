package org.hmmtagger.train.internal.induced;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.internal.induced.InducedTagger;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.BaumWelch.Table;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.StartingModels;
import org.hmmtagger.train.TrainingSet;

/** Induces tags from words alone, by Baum–Welch. Any tags in the corpus are ignored. */
public final class UnsupervisedTrainer implements Trainer {
    private static final int MAX_STATES = 500;
    private static final Setting STATES = new Setting("states", "17", "The number of tags to induce.");
    private static final Setting ITERATIONS = new Setting(
            "iterations", "", "The most iterations of Baum-Welch: 5 from clusters, 200 from a random start.");
    private static final Setting START = new Setting(
            "start", "clusters", "Where Baum-Welch starts: clusters (of words with like neighbours) or random.");
    private static final Setting MIN_COUNT =
            new Setting("min-count", "10", "Words seen less often are known only by their shape and ending.");

    /** Pseudo-counts that leave no sentence impossible. */
    private static final double PRIOR = 0.001;

    @Override
    public String method() {
        return InducedTagger.METHOD;
    }

    @Override
    public boolean needsTags() {
        return false;
    }

    @Override
    public List<Setting> settings() {
        return List.of(STATES, ITERATIONS, START, MIN_COUNT);
    }

    @Override
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        Settings.check(settings(), training);
        Vocabulary states = Vocabulary.of(IntStream.rangeClosed(1, training.integer(STATES, 1, MAX_STATES))
                .mapToObj(number -> "T" + number)
                .toList());
        boolean clusters = training.choice(START, "clusters", "random").equals("clusters");
        // From clusters, further iterations raise the likelihood but take the states away from parts of speech.
        int usual = clusters ? 5 : 200;
        int iterations = training.text(ITERATIONS).isEmpty() ? usual : training.integer(ITERATIONS, 0, 100_000);
        int minCount = training.integer(MIN_COUNT, 1, 1_000_000);

        List<Sentence> sentences = new ArrayList<>();
        Set<String> words = new TreeSet<>();
        for (Sentence sentence : corpus) {
            sentences.add(sentence);
            words.addAll(sentence.words());
        }
        if (words.isEmpty()) {
            throw new BadInputException("the corpus has no words");
        }
        Vocabulary symbols = Alphabet.of(sentences, minCount);
        TrainingSet data = TrainingSet.of(sentences.stream()
                .map(sentence -> InducedTagger.encode(sentence, symbols))
                .toList());
        Hmm start = clusters
                ? StartingModels.fromData(states, symbols, true, data, training.seed())
                : StartingModels.random(states, symbols, true, training.seed());
        Fit fit = BaumWelch.defaults()
                .withIterations(iterations)
                .withThreads(training.threads())
                .withPrior(Table.START, PRIOR)
                .withPrior(Table.TRANSITION, PRIOR)
                .withPrior(Table.EMISSION, PRIOR)
                .withListener(now ->
                        training.progress().update("Baum-Welch", now.number(), iterations, note(now.logLikelihood())))
                .fit(start, data);
        training.progress().message("Baum-Welch " + fit + "; " + note(fit.logLikelihood()));
        return new InducedTagger(fit.model(), Vocabulary.of(words));
    }

    private static String note(double logLikelihood) {
        return String.format(Locale.ROOT, "log likelihood %.1f", logLikelihood);
    }
}
