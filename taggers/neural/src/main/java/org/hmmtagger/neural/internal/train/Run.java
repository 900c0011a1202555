package org.hmmtagger.neural.internal.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Parameter;
import org.hmmtagger.neural.internal.tagger.NeuralTagger;
import org.jspecify.annotations.Nullable;

/** One training of one network, epoch by epoch. */
final class Run {
    /** The share of training over which the learning rate rises to its peak. It then falls to zero. */
    private static final double WARM_UP = 0.03;

    private final Corpus corpus;
    private final Options options;
    private final List<Sentence> dev;
    private final long seed;
    private final Progress progress;
    private final Workers workers;
    private final Network network;
    private final Backpropagation backpropagation;
    private final Adam adam;
    private final List<float[][]> weights;
    private final List<float[][]> best;
    private final RunState state;

    Run(Corpus corpus, Options options, Training training, Workers workers) {
        this.corpus = corpus;
        this.options = options;
        this.dev = TaggedCorpus.taggedWords(training.dev());
        this.seed = training.seed();
        this.progress = training.progress();
        this.workers = workers;
        network = Network.random(options.shape(), corpus.lexicon, corpus.tagSet.size(), new SplittableRandom(seed));
        backpropagation = new Backpropagation(network, options, corpus, workers);
        adam = new Adam(network.parameters());
        weights = network.parameters().stream().map(Parameter::weights).toList();
        best = dev.isEmpty()
                ? List.of()
                : network.parameters().stream().map(Parameter::zeros).toList();
        List<float[][]> matrices = new ArrayList<>(weights);
        matrices.addAll(adam.state());
        matrices.addAll(best);
        state = new RunState(matrices);
    }

    Tagger train(@Nullable Checkpoint checkpoint) {
        if (checkpoint != null) {
            checkpoint.restore(state);
            if (state.epochsDone == options.epochs()) {
                // No epoch is left to write it, and the caller deletes only a checkpoint that this run wrote.
                checkpoint.save(state);
            }
        }
        if (state.epochsDone > 0) {
            progress.message(
                    "resuming from the checkpoint after epoch " + state.epochsDone + " of " + options.epochs());
        }
        int resumedAt = state.epochsDone;
        long started = System.nanoTime();
        while (state.epochsDone < options.epochs()) {
            double loss = epoch(resumedAt);
            state.epochsDone++;
            if (!weights.stream().allMatch(Parameter::isSane)) {
                throw new BadInputException("training diverged; try a lower learning-rate");
            }
            String line = note(state.epochsDone, loss);
            if (!dev.isEmpty()) {
                double accuracy = devAccuracy();
                keepIfBest(accuracy);
                line += String.format(Locale.ROOT, ", dev accuracy %.2f%%", 100 * accuracy);
            }
            if (checkpoint != null) {
                checkpoint.save(state);
            }
            progress.message(line + timeLeft(started, resumedAt));
        }
        if (!dev.isEmpty()) {
            progress.message(String.format(
                    Locale.ROOT, "kept epoch %d, dev accuracy %.2f%%", state.bestEpoch, 100 * state.bestAccuracy));
        }
        // A new network, so that the tagger does not hold on to the gradients.
        Iterator<float[][]> kept = (dev.isEmpty() ? weights : best).iterator();
        return tagger(new Network(
                options.shape(), corpus.lexicon, corpus.tagSet.size(), (kind, rows, columns) -> kept.next()));
    }

    /** Returns the mean loss of a word. Its randomness depends on the seed and its number alone, so it can resume. */
    private double epoch(int resumedAt) {
        Random random = new Random(new SplittableRandom(seed)
                .longs()
                .skip(state.epochsDone)
                .findFirst()
                .orElseThrow());
        double loss = 0;
        long read = 0;
        for (List<Example> batch : corpus.batches(options.batchWords(), random)) {
            int words = batch.stream().mapToInt(Example::length).sum();
            double elapsed = (state.epochsDone + (read + words / 2.0) / corpus.words) / options.epochs();
            double rate = options.learningRate() * Math.min(elapsed / WARM_UP, (1 - elapsed) / (1 - WARM_UP));
            loss += backpropagation.run(batch, random.nextLong());
            adam.update(++state.steps, rate, Math.max(words, options.batchWords()), workers);
            read += words;
            // Only this run's work is counted, so that the listener's estimate of the time left is right.
            progress.update(
                    "training",
                    (state.epochsDone - resumedAt) * corpus.words + read,
                    (options.epochs() - resumedAt) * corpus.words,
                    note(state.epochsDone + 1, loss / read));
        }
        return loss / read;
    }

    private String note(int epoch, double loss) {
        return String.format(Locale.ROOT, "epoch %d/%d, loss %.4f", epoch, options.epochs(), loss);
    }

    private String timeLeft(long started, int resumedAt) {
        double perEpoch = (System.nanoTime() - started) / 1e9 / (state.epochsDone - resumedAt);
        long seconds = Math.round(perEpoch * (options.epochs() - state.epochsDone));
        return String.format(Locale.ROOT, ", %d:%02d:%02d left", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Of equally good epochs it keeps the last, which a small dev set would otherwise never reach. */
    private void keepIfBest(double accuracy) {
        if (accuracy >= state.bestAccuracy) {
            state.bestAccuracy = accuracy;
            state.bestEpoch = state.epochsDone;
            for (int p = 0; p < weights.size(); p++) {
                float[][] matrix = weights.get(p);
                Arrays.setAll(best.get(p), row -> matrix[row].clone());
            }
        }
    }

    private double devAccuracy() {
        Tagger tagger = tagger(network);
        long[] right = new long[workers.count()];
        workers.run(right.length, share -> {
            Tagger.Session session = tagger.newSession();
            for (int s = share; s < dev.size(); s += right.length) {
                Sentence gold = dev.get(s);
                int[] tagIds = new int[gold.size()];
                session.tag(gold, tagIds);
                for (int i = 0; i < tagIds.length; i++) {
                    right[share] += tagIds[i] == corpus.tagSet.id(gold.tag(i)) ? 1 : 0;
                }
            }
        });
        return (double) Arrays.stream(right).sum()
                / dev.stream().mapToLong(Sentence::size).sum();
    }

    private Tagger tagger(Network of) {
        return new NeuralTagger(of, corpus.lexicon, corpus.tagSet, corpus.spans);
    }
}
