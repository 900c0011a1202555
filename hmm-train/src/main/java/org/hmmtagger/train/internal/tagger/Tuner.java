package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.TagLimit;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.internal.tagger.CostCells;
import org.hmmtagger.decode.internal.tagger.HmmTagger;

/**
 * Corrects the counted costs by the tagger's own mistakes on its corpus, as an averaged perceptron does (Collins 2002).
 * Counts treat a word's neighbours as independent evidence, and this takes back what they say twice.
 */
final class Tuner {
    /** What a mistake takes from each cost of the right path, and adds to each of the path found. */
    private static final double STEP = 0.3;

    /** The handicap of each right tag, so that a near miss counts as a mistake. */
    private static final int MARGIN = 22;

    /** The share of sentences that a tagger of any case reads in small letters. */
    private static final double SMALL_SHARE = 0.25;

    private final HmmTagger tagger;
    private final Tagger.Session session;
    private final CostCells cells;
    private final short[] counted;
    private final int[] steps;

    /** The sum of each cell's steps times their moments, from which the average over time follows. */
    private final long[] timedSteps;

    private final IntArrayList rightCells = new IntArrayList();
    private final IntArrayList foundCells = new IntArrayList();
    private long moment;

    /** Keeps the sentences of a corpus as it is read, with each word and tag stored once. */
    static final class Corpus {
        private final List<Sentence> sentences = new ArrayList<>();
        private final Map<String, String> names = new HashMap<>();

        void add(Sentence given) {
            Sentence sentence = TagLimit.taggedWords(given);
            if (sentence.size() > 0) {
                sentences.add(Sentence.of(shared(sentence.words())).withTags(shared(sentence.tags())));
            }
        }

        private List<String> shared(List<String> strings) {
            return strings.stream()
                    .map(string -> names.computeIfAbsent(string, first -> first))
                    .toList();
        }
    }

    Tuner(HmmTagger tagger) {
        this.tagger = tagger;
        session = tagger.newSession();
        cells = new CostCells(tagger);
        counted = new short[cells.size()];
        for (int cell = 0; cell < counted.length; cell++) {
            counted[cell] = (short) cells.get(cell);
        }
        steps = new int[counted.length];
        timedSteps = new long[counted.length];
    }

    /** Changes the tagger's tables in place. */
    void tune(Corpus corpus, int passes, Training training) {
        Random random = new Random(training.seed());
        for (int pass = 1; pass <= passes; pass++) {
            Collections.shuffle(corpus.sentences, random);
            for (Sentence sentence : corpus.sentences) {
                int[] right =
                        sentence.tags().stream().mapToInt(tagger.tagSet()::id).toArray();
                boolean small = training.anyCase() && random.nextDouble() < SMALL_SHARE;
                learn(small ? inSmallLetters(sentence) : sentence, right);
            }
            training.progress().update("tuning", pass, passes, "");
        }
        for (int cell = 0; cell < steps.length; cell++) {
            if (steps[cell] != 0 || timedSteps[cell] != 0) {
                move(cell, steps[cell] - (double) timedSteps[cell] / moment);
            }
        }
    }

    private static Sentence inSmallLetters(Sentence sentence) {
        return Sentence.of(sentence.words().stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
    }

    private void learn(Sentence sentence, int[] right) {
        moment++;
        int[] found = new int[right.length];
        cells.listWords(sentence, right, rightCells);
        rightCells.forEach(cell -> cells.set(cell, cost(cell, steps[cell]) + MARGIN));
        session.tag(sentence, found);
        rightCells.forEach(cell -> move(cell, steps[cell]));
        if (!Arrays.equals(found, right)) {
            cells.list(sentence, right, found, rightCells);
            cells.list(sentence, found, found, foundCells);
            rightCells.forEach(cell -> step(cell, -1));
            foundCells.forEach(cell -> step(cell, 1));
        }
    }

    private void step(int cell, int direction) {
        steps[cell] += direction;
        timedSteps[cell] += direction * moment;
        move(cell, steps[cell]);
    }

    private void move(int cell, double netSteps) {
        cells.set(cell, cost(cell, netSteps));
    }

    private int cost(int cell, double netSteps) {
        return counted[cell] + (int) Math.rint(STEP * netSteps);
    }
}
