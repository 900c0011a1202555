package org.hmmtagger.neural.internal.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.neural.internal.network.Batch;
import org.hmmtagger.neural.internal.network.Dropout;
import org.hmmtagger.neural.internal.network.Loss;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Pass;
import org.hmmtagger.neural.internal.network.Token;
import org.hmmtagger.neural.internal.words.Word;

/** Computes a batch's gradient: threads first share out the sentences, and then the weights. */
final class Backpropagation {
    private final Network network;
    private final Workers workers;
    private final Batch batch;
    private final Dropout dropout;
    private final double wordDropout;
    private final int[] counts;
    private final List<Pass> passes = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();

    Backpropagation(Network network, Options options, Corpus corpus, Workers workers) {
        this.network = network;
        this.workers = workers;
        this.counts = corpus.counts;
        batch = new Batch(network, true);
        dropout = new Dropout(network, options.dropout());
        wordDropout = options.wordDropout();
        network.allocateGradients();
        for (int thread = 0; thread < workers.count(); thread++) {
            passes.add(new Pass(network, true));
            losses.add(Loss.of(network));
        }
    }

    /** Adds the gradient of the examples' summed loss to the network's, and returns that loss. */
    double run(List<Example> examples, long seed) {
        batch.clear();
        examples.forEach(example -> batch.add(example.length()));
        workers.run(network.preparationTasks());
        long[] seeds = new SplittableRandom(seed).longs(examples.size()).toArray();
        double[] loss = new double[examples.size()];
        int shares = Math.min(passes.size(), examples.size());
        workers.run(shares, share -> {
            int from = firstSentence(share, shares);
            int to = firstSentence(share + 1, shares);
            for (int s = from; s < to; s++) {
                load(examples.get(s), batch.start(s), new SplittableRandom(seeds[s]));
            }
            passes.get(share).forward(batch, from, to);
            losses.get(share).refresh();
            for (int s = from; s < to; s++) {
                loss[s] = losses.get(share).compute(batch, s, examples.get(s).tags());
            }
            passes.get(share).backward(batch, from, to);
        });
        losses.subList(1, shares).forEach(losses.get(0)::absorb);
        losses.get(0).flushGradient();
        workers.run(network.gradientTasks(batch));
        return Arrays.stream(loss).sum();
    }

    /** Cuts the batch into shares of about equally many words. */
    private int firstSentence(int share, int shares) {
        double word = (double) batch.start(batch.sentences()) * share / shares;
        int sentence = 0;
        while (sentence < batch.sentences() && batch.start(sentence) + batch.length(sentence) / 2.0 < word) {
            sentence++;
        }
        return sentence;
    }

    private void load(Example example, int first, SplittableRandom random) {
        for (int i = 0; i < example.length(); i++) {
            Word word = example.words()[i];
            Token token = batch.token(first + i);
            // Rare words stand in for unknown ones (Kiperwasser and Goldberg 2016).
            boolean dropped = random.nextDouble() * (wordDropout + counts[word.id()]) < wordDropout;
            token.setWord(dropped ? word.asUnknown() : word);
            dropout.draw(token, random);
        }
    }
}
