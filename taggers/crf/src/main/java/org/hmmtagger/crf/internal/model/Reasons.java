package org.hmmtagger.crf.internal.model;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.crf.internal.feature.Extractor;
import org.hmmtagger.crf.internal.feature.FeatureNames;
import org.hmmtagger.crf.internal.feature.WordProfiles;

/** Names, for each word, the features that weigh most for the tag that it gets. */
final class Reasons {
    private static final int SHOWN = 3;

    private record Reason(String feature, double weight) {}

    private Reasons() {}

    static List<String> of(FeatureTagger model, Sentence sentence) {
        Sentence tagged = model.tag(sentence);
        Extractor extractor = new Extractor(new WordProfiles(model.features, null));
        extractor.load(sentence);
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < sentence.size(); i++) {
            int state = model.states.of(tagged, i);
            Long2ObjectOpenHashMap<String> names = new Long2ObjectOpenHashMap<>();
            FeatureNames.collect(extractor, i, key -> true, names);
            List<Reason> reasons = new ArrayList<>();
            for (var feature : names.long2ObjectEntrySet()) {
                int[] units = new int[model.states.size()];
                model.weights.add(feature.getLongKey(), units, 0);
                reasons.add(new Reason(feature.getValue(), model.unit * units[state]));
            }
            notes.add(reasons.stream()
                    .filter(reason -> reason.weight() > 0)
                    .sorted(Comparator.comparingDouble(Reason::weight)
                            .reversed()
                            .thenComparing(Reason::feature))
                    .limit(SHOWN)
                    .map(reason -> String.format(Locale.ROOT, "%s %+.2f", reason.feature(), reason.weight()))
                    .collect(Collectors.joining("; ")));
        }
        return notes;
    }
}
