package org.hmmtagger.eval;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.api.list.primitive.MutableDoubleList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/** All that a {@link Contest} has measured so far of one tagger, or of one method over all folds. */
public final class Result {
    private final Evaluation evaluation = new Evaluation();
    private final MutableDoubleList folds = new DoubleArrayList();
    private final @Nullable RawEvaluation raw;
    private final Tally layers = new Tally();
    private final Set<String> goldLayers = new HashSet<>();
    private Contestant contestant;
    private UnaryOperator<Sentence> tagging;
    private @Nullable UnaryOperator<Sentence> guessing;
    private Share baseline = new Share(0, 0);
    private Share beforeFold = new Share(0, 0);

    /** Whether the tags that are scored come from a stage, so that the tagger's baseline and tag set do not apply. */
    private boolean scoresOtherLayer;

    Result(Contestant first) {
        contestant = first;
        tagging = first.tagging();
        guessing = first.guessing();
        raw = first.tokenizer == null ? null : new RawEvaluation(first.tokenizer, tagging, first.layers);
    }

    /** Scores the sentences that follow with this tagger. */
    void enter(Contestant next) {
        contestant = next;
        tagging = next.tagging();
        guessing = next.guessing();
    }

    /** Scores a sentence, and returns it as the tagger tags it. */
    Sentence add(Sentence gold, @Nullable String text, boolean startsParagraph) {
        Sentence words = Gold.question(gold);
        Sentence annotated = tagging.apply(words);
        scoresOtherLayer = Gold.asksOtherLayer(gold, annotated);
        Sentence predicted = scoresOtherLayer ? words.withTags(Gold.answers(gold, annotated)) : annotated;
        evaluation.add(gold, predicted, contestant.tagger::knows);
        for (String layer : contestant.layers) {
            long right = IntStream.range(0, gold.size())
                    .filter(i -> LayerMatch.isRight(layer, gold, i, annotated, i))
                    .count();
            layers.add(layer, right, gold.size(), gold.size());
            if (LayerMatch.isFilled(layer, gold)) {
                goldLayers.add(layer);
            }
        }
        if (guessing != null && !scoresOtherLayer) {
            int right = Gold.countRight(gold, guessing.apply(words));
            baseline = new Share(baseline.count() + right, baseline.total() + Gold.scored(gold));
        }
        if (raw != null) {
            raw.add(gold, text, startsParagraph);
        }
        return predicted;
    }

    void endFold() {
        Share after = evaluation.accuracy();
        folds.add(new Share(after.count() - beforeFold.count(), after.total() - beforeFold.total()).fraction());
        beforeFold = after;
    }

    /** Returns the name of the contestant or method. */
    public String name() {
        return contestant.name;
    }

    /** Returns the scores on the gold words, pooled over any folds. */
    public Evaluation evaluation() {
        return evaluation;
    }

    /** Tells whether the tags are states found without supervision, to be scored by {@link Evaluation#manyToOne}. */
    public boolean isInduced() {
        return contestant.tagger.isInduced();
    }

    /** Returns the accuracy of each word's most frequent tag, which is of no tokens if there is no baseline. */
    public Share baseline() {
        return baseline;
    }

    /** Returns the scores from running text, or null if the contestant has no tokenizer. */
    public @Nullable RawEvaluation raw() {
        return raw;
    }

    /**
     * Returns the accuracy on the gold words of each of the contestant's layers, by the CoNLL 2018 shared task: only
     * universal features count, and any lemma is right where the gold word has none. It is of no words for a layer that
     * the corpus lacks.
     */
    public Map<String, Share> layers() {
        Map<String, Share> shares = new LinkedHashMap<>();
        inGold(layers.byKind()).forEach((layer, score) -> shares.put(layer, new Share(score.correct(), score.gold())));
        return Collections.unmodifiableMap(shares);
    }

    /** Returns the scores of those layers from running text; none if the contestant has no tokenizer. */
    public Map<String, Score> rawLayers() {
        return raw == null ? Map.of() : Collections.unmodifiableMap(inGold(raw.layers()));
    }

    private Map<String, Score> inGold(Map<String, Score> scores) {
        Map<String, Score> kept = new LinkedHashMap<>();
        for (String layer : contestant.layers) {
            kept.put(
                    layer, goldLayers.contains(layer) ? Objects.requireNonNull(scores.get(layer)) : new Score(0, 0, 0));
        }
        return kept;
    }

    /** Returns the accuracy in each round of cross-validation; none outside it. */
    public List<Double> folds() {
        return List.copyOf(folds.collect(Double::valueOf));
    }

    /** Returns the sample standard deviation of the folds' accuracies, or NaN outside cross-validation. */
    public double foldDeviation() {
        if (folds.isEmpty()) {
            return Double.NaN;
        }
        double mean = Arrays.stream(folds.toArray()).average().orElseThrow();
        double squares = Arrays.stream(folds.toArray())
                .map(fold -> (fold - mean) * (fold - mean))
                .sum();
        return Math.sqrt(squares / (folds.size() - 1));
    }

    /** Returns the gold tags that the tagger, or that of the last fold, cannot give, the commonest first. */
    public Map<String, Score> missingTags() {
        Map<String, Score> missing = new LinkedHashMap<>(scoresOtherLayer ? Map.of() : evaluation.byTag());
        contestant.tags.forEach(missing::remove);
        return Collections.unmodifiableMap(missing);
    }
}
