package org.hmmtagger.treebank.internal.labels;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Spelling;
import org.hmmtagger.treebank.internal.linear.Weights;
import org.hmmtagger.treebank.internal.linear.WordCache;

/**
 * Labels sentences on one thread. A word's own features are scored once, and drop the candidates that trail far behind.
 * That leaves most words with one, so their context is never read.
 */
final class LabelSession implements UnaryOperator<Sentence> {
    private static final int BEAM = 6 * Weights.PER_NAT;

    /** @param shortlist each label that is left, and then its score so far */
    private record Prepared(Word word, int guess, int[] shortlist) {}

    private final Labeller model;
    private final WordCache<Prepared> cache = new WordCache<>();
    private final Features features = new Features();
    private final Context context;
    private final int[] traitScores;
    private final int[] pairs;
    private Prepared[] prepared = {};

    LabelSession(Labeller model) {
        this.model = model;
        context = new Context(model.labels);
        traitScores = new int[model.labels.traitCount];
        pairs = new int[2 * model.candidates.longest()];
    }

    @Override
    public Sentence apply(Sentence sentence) {
        List<List<String>> given = model.evidence.valuesIn(sentence);
        int size = sentence.size();
        prepared = size > prepared.length ? new Prepared[2 * size] : prepared;
        context.start(size);
        for (int i = 0; i < size; i++) {
            long hash = cache.hash(sentence.word(i), given, i);
            Prepared word = cache.get(hash);
            if (word == null) {
                word = prepare(Spelling.composed(sentence.word(i)), Evidence.valuesAt(given, i));
                cache.put(hash, word);
            }
            prepared[i] = word;
            context.setWord(i, word.word);
            context.setLabel(i, word.guess);
        }
        String[] names = new String[size];
        for (int i = 0; i < size; i++) {
            int[] shortlist = prepared[i].shortlist;
            int label = shortlist.length == 2 ? shortlist[0] : choose(i, shortlist);
            context.setLabel(i, label);
            names[i] = model.labels.names.get(label);
        }
        return sentence.withLayer(model.layer, List.of(names));
    }

    private Prepared prepare(String text, String[] values) {
        Word word = Word.of(text, values);
        int[] labels = model.candidates.sets.get(model.candidates.of(word));
        features.clear();
        if (labels.length > 1) {
            word.addOwnFeatures(text, model.evidence, features);
        }
        scoreTraits();
        int best = Integer.MIN_VALUE;
        for (int i = 0; i < labels.length; i++) {
            pairs[2 * i + 1] = Weights.score(model.labels.traits[labels[i]], traitScores);
            best = Math.max(best, pairs[2 * i + 1]);
        }
        int kept = 0;
        for (int i = 0; i < labels.length; i++) {
            if (pairs[2 * i + 1] >= best - BEAM) {
                pairs[kept++] = labels[i];
                pairs[kept++] = pairs[2 * i + 1];
            }
        }
        return new Prepared(word, Guesses.of(word, model.guesses), Arrays.copyOf(pairs, kept));
    }

    private int choose(int index, int[] shortlist) {
        context.addFeatures(index, features.clear());
        scoreTraits();
        int best = 0;
        int bestScore = Integer.MIN_VALUE;
        for (int i = 0; i < shortlist.length; i += 2) {
            int score = shortlist[i + 1] + Weights.score(model.labels.traits[shortlist[i]], traitScores);
            if (score > bestScore) {
                best = shortlist[i];
                bestScore = score;
            }
        }
        return best;
    }

    private void scoreTraits() {
        Arrays.fill(traitScores, 0);
        model.weights.addTo(traitScores, features);
    }
}
