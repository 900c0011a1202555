package org.hmmtagger.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.query.Comparison;
import org.hmmtagger.query.Query;

/**
 * Warns of tags in a query that nothing can match. A tagger lists its tags, so the first sentence settles the matter. Those
 * of a corpus or a stage are known only from the input, at its end. So are {@link NearMisses}. Threads share one
 * check for one run.
 */
final class TagCheck {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int MOST_WARNINGS = 10;

    private final List<Comparison> comparisons;
    private final Pipeline pipeline;
    private final Consumer<String> warnings;
    private final List<Watch> watches = new ArrayList<>();
    private final NearMisses nearMisses;

    private record Watch(String attribute, Set<String> seen, AtomicBoolean settled) {}

    TagCheck(List<Comparison> comparisons, Pipeline pipeline, Consumer<String> warnings) {
        this.comparisons = comparisons;
        this.pipeline = pipeline;
        this.warnings = warnings;
        nearMisses = new NearMisses(comparisons);
        for (String attribute : List.of(Layers.UPOS, Layers.XPOS, Query.TAG)) {
            if (comparisons.stream().map(Comparison::attribute).anyMatch(attribute::equals)) {
                watches.add(new Watch(attribute, ConcurrentHashMap.newKeySet(), new AtomicBoolean()));
            }
        }
    }

    void add(Sentence sentence, boolean isFromCorpus) {
        nearMisses.add(sentence);
        for (Watch watch : watches) {
            if (watch.settled.get()) {
                continue;
            }
            boolean isTags = watch.attribute.equals(sentence.tagLayer())
                    || (watch.attribute.equals(Query.TAG)
                            && (Layers.XPOS.equals(sentence.tagLayer()) || !sentence.hasLayer(Layers.XPOS)));
            if (isFromCorpus || !isTags || !watch.seen.isEmpty()) {
                remember(watch, Query.values(sentence, watch.attribute));
            } else if (!watch.settled.getAndSet(true)) {
                check(watch.attribute, pipeline.taggerFor(sentence).tagSet().names(), true);
            }
        }
    }

    private static void remember(Watch watch, List<String> tags) {
        for (String tag : tags) {
            if (!watch.seen.contains(tag) && !tag.isEmpty()) {
                watch.seen.add(tag);
            }
        }
        if (watch.seen.size() > MOST_REMEMBERED) {
            watch.settled.set(true);
        }
    }

    void finish() {
        nearMisses.finish(warnings);
        for (Watch watch : watches) {
            if (!watch.settled.get() && !watch.seen.isEmpty()) {
                check(watch.attribute, new TreeSet<>(watch.seen), false);
            }
        }
    }

    private void check(String attribute, Collection<String> tags, boolean areAll) {
        Set<String> messages = new LinkedHashSet<>();
        for (Comparison comparison : comparisons) {
            if (!comparison.attribute().equals(attribute)) {
                continue;
            }
            boolean isRegex = comparison.literals().isEmpty();
            for (String value : isRegex ? List.of(comparison.value()) : comparison.literals()) {
                Predicate<String> test = tag -> comparison.matches(tag) && (isRegex || tag.equalsIgnoreCase(value));
                if (value.isEmpty() || tags.stream().anyMatch(test) || (!areAll && isRare(value, test, tags))) {
                    continue;
                }
                messages.add((areAll ? "the model" : "the input") + " has no " + attribute + " \""
                        + Suggestions.clip(value) + "\"" + LikelyTag.advice(attribute, value, test, tags));
            }
        }
        messages.stream().limit(MOST_WARNINGS).forEach(warnings);
    }

    /** A short input lacks most tags of its set. */
    private static boolean isRare(String value, Predicate<String> test, Collection<String> seen) {
        TagSet set = TagSet.recognise(seen);
        return set != null
                && LikelyTag.inOtherCase(value, test, seen).isEmpty()
                && (!set.describe(List.of(value)).isEmpty()
                        || LikelyTag.tagsOf(set).stream().anyMatch(test));
    }
}
