package org.hmmtagger.io.internal.format;

import java.util.List;
import java.util.Map;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.JsonText;

/** The keys of a sentence's object besides {@code words}, each with its value as JSON. */
record JsonMembers(Map<String, String> values) implements Original {
    /** Appends those that are not written anew, each followed by a comma. */
    void append(Sentence tagged, Scores scores, boolean hasSpans, boolean retagged, StringBuilder out) {
        List<String> layers = Strings.furtherLayers(tagged);
        // The scores of other tags would mislead.
        boolean wasTagged = retagged && values.containsKey("tags");
        boolean wasRanked = wasTagged && values.containsKey("rank") && values.containsKey("probability");
        for (Map.Entry<String, String> member : values.entrySet()) {
            boolean replaced =
                    switch (member.getKey()) {
                        case "tags" -> tagged.isTagged();
                        case "offsets" -> tagged.hasOffsets();
                        case "spans" -> hasSpans && tagged.isTagged();
                        case "confidence" ->
                            scores.confidence() != null
                                    || (wasTagged && member.getValue().startsWith("["));
                        case "rank", "probability" -> scores.rank() > 0 || wasRanked;
                        default -> layers.contains(member.getKey());
                    };
            if (!replaced) {
                JsonText.appendString(member.getKey(), out)
                        .append(':')
                        .append(member.getValue())
                        .append(',');
            }
        }
    }
}
