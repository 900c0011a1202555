package org.hmmtagger.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;

/** Moves and joins the sentences of one text. */
public final class Sentences {
    private Sentences() {}

    /** Returns a sentence with a number added to its offsets. */
    public static Sentence shifted(Sentence sentence, int origin) {
        if (origin == 0) {
            return sentence;
        }
        int[] offsets = new int[2 * sentence.size()];
        for (int i = 0; i < sentence.size(); i++) {
            offsets[2 * i] = origin + sentence.start(i);
            offsets[2 * i + 1] = origin + sentence.end(i);
        }
        return sentence.withOffsets(offsets);
    }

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
        List<Multiword> multiwords = new ArrayList<>();
        for (Sentence part : parts) {
            for (Multiword token : part.multiwords()) {
                multiwords.add(new Multiword(words.size() + token.start(), words.size() + token.end(), token.text()));
            }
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
        joined = multiwords.isEmpty() ? joined : joined.withMultiwords(multiwords);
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
