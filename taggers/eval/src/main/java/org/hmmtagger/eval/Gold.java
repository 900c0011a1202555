package org.hmmtagger.eval;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Span;

/** What is used of a gold sentence, some of whose words may have {@link Sentence#NO_TAG}. */
final class Gold {
    private Gold() {}

    /** Returns what a tagger may see: every word and the feature columns, but no tags. */
    static Sentence question(Sentence gold) {
        return Sentence.of(gold.words()).withColumns(gold.columns());
    }

    /** Tells whether the gold tags are of a layer that a prediction has besides its tags. */
    static boolean asksOtherLayer(Sentence gold, Sentence predicted) {
        String layer = gold.tagLayer();
        return layer != null && !layer.equals(predicted.tagLayer()) && predicted.hasLayer(layer);
    }

    /** Returns what to compare with the gold tags: the predicted layer of the same name, or else the predicted tags. */
    static List<String> answers(Sentence gold, Sentence predicted) {
        return asksOtherLayer(gold, predicted)
                ? predicted.layer(Objects.requireNonNull(gold.tagLayer()))
                : predicted.tags();
    }

    /** Returns the number of words that count in a score. */
    static int scored(Sentence gold) {
        return gold.size() - Collections.frequency(gold.tags(), Sentence.NO_TAG);
    }

    /** Tells whether a sentence has words, but no tag for any of them. */
    static boolean isBlank(Sentence gold) {
        return gold.size() > 0 && gold.isTagged() && scored(gold) == 0;
    }

    /** Returns the number of words whose predicted tag is their gold tag. */
    static int countRight(Sentence gold, Sentence predicted) {
        if (gold.size() != predicted.size()) {
            throw new IllegalArgumentException(predicted.size() + " predicted tags for " + gold.size() + " words");
        }
        int right = 0;
        for (int i = 0; i < gold.size(); i++) {
            right += gold.tag(i).equals(predicted.tag(i)) && gold.hasTag(i) ? 1 : 0;
        }
        return right;
    }

    /** Returns the spans that a tagging marks among the words that have a gold tag. */
    static List<Span> spans(Sentence gold, Sentence tagging) {
        return Span.of(
                scored(gold) == gold.size()
                        ? tagging.tags()
                        : IntStream.range(0, gold.size())
                                .filter(gold::hasTag)
                                .mapToObj(tagging::tag)
                                .toList());
    }

    static List<Sentence> forTraining(List<Sentence> corpus) {
        return corpus.stream()
                .filter(gold -> !isBlank(gold))
                .map(Sentence::withoutUntaggedWords)
                .toList();
    }
}
