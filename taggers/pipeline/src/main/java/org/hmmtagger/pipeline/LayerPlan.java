package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The stages that must run for the layers that were asked for.
 *
 * @param stages in the order they run
 * @param layers those that the results have
 * @param shownAsTags the one of them that the results have as their tags, or null if they are untagged
 */
record LayerPlan(
        String tagLayer,
        List<Stage> stages,
        List<String> layers,
        @Nullable String shownAsTags) {
    /** With no layers asked for, all are given; or only the tags, if they are asked for where present. */
    static LayerPlan of(String tagLayer, List<Stage> offered, List<String> layers, boolean wherePresent) {
        Set<String> all = new LinkedHashSet<>(List.of(tagLayer));
        List<Stage> stages = ordered(new ArrayList<>(offered), all);
        List<String> asked = new ArrayList<>(layers);
        if (wherePresent) {
            asked.retainAll(all);
            asked.add(tagLayer);
        }
        if (asked.isEmpty()) {
            return new LayerPlan(tagLayer, stages, List.copyOf(all), tagLayer);
        }
        for (String layer : asked) {
            if (!all.contains(layer)) {
                throw new BadInputException("the model has no layer '" + layer + "'; it has " + String.join(", ", all));
            }
        }
        Set<String> needed = new TreeSet<>(asked);
        for (int i = stages.size() - 1; i >= 0; i--) {
            if (Collections.disjoint(stages.get(i).gives(), needed)) {
                stages.remove(i);
            } else {
                needed.addAll(stages.get(i).needs());
            }
        }
        all.retainAll(asked);
        String tags = null;
        for (String layer : List.of(Layers.XPOS, Layers.UPOS, tagLayer)) {
            tags = all.contains(layer) ? layer : tags;
        }
        return new LayerPlan(tagLayer, stages, List.copyOf(all), tags);
    }

    /** Keeps the order given, except that a stage waits for the layers that it needs. Adds their layers to the set. */
    private static List<Stage> ordered(List<Stage> waiting, Set<String> layers) {
        List<Stage> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int next = 0;
            while (next < waiting.size()
                    && !layers.containsAll(waiting.get(next).needs())) {
                next++;
            }
            if (next == waiting.size()) {
                Stage stuck = waiting.get(0);
                throw new BadInputException("the stage '" + stuck.name() + "' needs the layers "
                        + new TreeSet<>(stuck.needs()) + ", but the model and the other stages give " + layers);
            }
            layers.addAll(new TreeSet<>(waiting.get(next).gives()));
            ordered.add(waiting.remove(next));
        }
        return ordered;
    }

    /** Returns a sentence without the layers that were only needed on the way. */
    Sentence trimmed(Sentence annotated) {
        Sentence sentence = annotated;
        for (String layer : annotated.layerNames()) {
            sentence = layers.contains(layer) ? sentence : sentence.withoutLayer(layer);
        }
        return shownAsTags == null || shownAsTags.equals(tagLayer)
                ? sentence
                : sentence.withTagLayer(shownAsTags).withTags(annotated.layer(shownAsTags));
    }
}
