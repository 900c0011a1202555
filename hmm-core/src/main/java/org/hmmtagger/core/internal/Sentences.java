package org.hmmtagger.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.Sentence;

/** Several sentences of one text as one. */
public final class Sentences {
    private Sentences() {}

    /** Joins sentences that have offsets. A word has no value in a layer that only other sentences have. */
    public static Sentence join(List<Sentence> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int size = 0;
        Set<String> layers = new LinkedHashSet<>();
        for (Sentence part : parts) {
            size += part.size();
            if (part.hasOtherLayers()) {
                layers.addAll(part.layerNames());
            }
        }
        List<String> words = new ArrayList<>(size);
        List<String> tags = new ArrayList<>(size);
        int[] offsets = new int[2 * size];
        double[] confidences = new double[parts.get(0).hasConfidences() ? size : 0];
        for (Sentence part : parts) {
            for (int i = 0; i < part.size(); i++) {
                offsets[2 * words.size()] = part.start(i);
                offsets[2 * words.size() + 1] = part.end(i);
                if (part.hasConfidences()) {
                    confidences[words.size()] = part.confidence(i);
                }
                if (part.isTagged()) {
                    tags.add(part.tag(i));
                }
                words.add(part.word(i));
            }
        }
        Sentence joined = Sentence.of(words).withOffsets(offsets);
        layers.remove(parts.get(0).tagLayer());
        for (String layer : layers) {
            List<String> values = new ArrayList<>(size);
            for (Sentence part : parts) {
                values.addAll(
                        part.hasLayer(layer) ? part.layer(layer) : Collections.nCopies(part.size(), Sentence.NO_TAG));
            }
            joined = joined.withLayer(layer, values);
        }
        joined = tags.isEmpty() ? joined : joined.withTags(tags);
        return confidences.length == 0 ? joined : joined.withConfidences(confidences);
    }
}
