package org.hmmtagger.io.internal.format;

import static org.hmmtagger.io.internal.text.JsonText.appendString;

import java.util.Collection;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Span;
import org.hmmtagger.io.Records;
import org.hmmtagger.io.Scores;
import org.jspecify.annotations.Nullable;

/** Writes an object a line. Offsets count from the start of the whole input. */
final class JsonLinesPrinter implements Printer {
    private static final List<String> OWN_KEYS =
            List.of("words", "tokens", "tags", "offsets", "multiwords", "spans", "confidence", "rank", "probability");

    private final boolean spans;
    private final Style style;

    JsonLinesPrinter(Style style) {
        Collection<String> tagSet = style.tagSet();
        this.spans = tagSet != null && Span.areMarkedBy(tagSet);
        this.style = style;
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        if (tagged.words().contains("")) {
            throw BadInputException.at(source.source(), source.line(), "an empty word cannot be written");
        }
        out.append('{');
        if (source.originalOf(tagged) instanceof JsonMembers members) {
            members.append(tagged, scores, spans, style.tagSet() != null, out);
        }
        appendResults(source, tagged, scores, null, out);
        out.append("}\n");
    }

    /** Appends the members that hold results, under names that the record they go into has no other use for. */
    void appendResults(
            Parsed source, Sentence tagged, Scores scores, Records.@Nullable Envelope record, StringBuilder out) {
        JsonArrays arrays = new JsonArrays(out);
        arrays.appendStrings(keyFor("words", record), tagged.words());
        if (tagged.isTagged()) {
            out.append(',');
            arrays.appendStrings(keyFor("tags", record), tagged.tags());
        }
        for (String layer : Strings.furtherLayers(tagged)) {
            if (OWN_KEYS.contains(layer)) {
                throw BadInputException.at(
                        source.source(), source.line(), "JSON has another use for the layer's name " + layer);
            }
            out.append(',');
            arrays.appendStrings(keyFor(layer, record), tagged.layer(layer));
        }
        long[] offsets = offsets(source, tagged, style);
        if (tagged.hasOffsets()) {
            out.append(',');
            arrays.appendPairs(keyFor("offsets", record), offsets);
        }
        if (!tagged.multiwords().isEmpty()) {
            appendMultiwords(tagged.multiwords(), appendKey("multiwords", record, out.append(',')));
        }
        if (spans && tagged.isTagged()) {
            appendSpans(tagged, source.spacing(tagged), offsets, appendKey("spans", record, out.append(',')));
        }
        double[] confidence = scores.confidence();
        if (confidence != null) {
            appendKey("confidence", record, out.append(','));
            for (int i = 0; i < tagged.size(); i++) {
                Strings.appendConfidence(out.append(i == 0 ? '[' : ','), confidence[i]);
            }
            out.append(']');
        }
        if (scores.rank() > 0) {
            out.append(",\"rank\":").append(scores.rank()).append(",\"probability\":");
            out.append(Double.isFinite(scores.probability()) ? Double.toString(scores.probability()) : "null");
        }
    }

    private static StringBuilder appendKey(String name, Records.@Nullable Envelope record, StringBuilder out) {
        return appendString(keyFor(name, record), out).append(':');
    }

    private static String keyFor(String name, Records.@Nullable Envelope record) {
        return record == null ? name : record.nameFor(name);
    }

    /** Returns each word's start and end in the whole input, or nothing if the sentence has no offsets. */
    static long[] offsets(Parsed source, Sentence tagged, Style style) {
        long[] offsets = source.offsets(tagged, style.codePoints());
        Original original = source.original();
        if (style.codePoints()
                && (original == null || original.span() == null)
                && offsets.length > 0
                && style.notices().isDue(Notices.NO_TEXT)) {
            String warning = ": the offsets stay as they are, since code points can be counted only in raw text";
            style.notices().give(Notices.NO_TEXT, source.source() + warning, null);
        }
        return offsets;
    }

    private static void appendMultiwords(List<Multiword> multiwords, StringBuilder out) {
        String separator = "[";
        for (Multiword token : multiwords) {
            appendString(token.text(), out.append(separator).append("{\"text\":"));
            out.append(",\"start\":")
                    .append(token.start())
                    .append(",\"end\":")
                    .append(token.end())
                    .append('}');
            separator = ",";
        }
        out.append(']');
    }

    private static void appendSpans(Sentence tagged, Sentence spacing, long[] offsets, StringBuilder out) {
        String separator = "";
        out.append('[');
        for (Span span : Span.of(tagged.tags())) {
            appendString(span.type(), out.append(separator).append("{\"type\":"));
            StringBuilder text = Strings.appendText(new StringBuilder(), spacing, span.start(), span.end());
            appendString(text, out.append(",\"text\":"));
            out.append(",\"start\":").append(span.start()).append(",\"end\":").append(span.end());
            if (offsets.length > 0) {
                out.append(",\"offsets\":[").append(offsets[2 * span.start()]);
                out.append(',').append(offsets[2 * span.end() - 1]).append(']');
            }
            out.append('}');
            separator = ",";
        }
        out.append(']');
    }
}
