package org.hmmtagger.io.internal.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Span;
import org.hmmtagger.io.Scores;

/** Writes an object a line. Offsets count from the start of the whole input. */
final class JsonLinesPrinter implements Printer {
    private final boolean spans;

    JsonLinesPrinter(boolean spans) {
        this.spans = spans;
    }

    @Override
    public Printer withSpans() {
        return new JsonLinesPrinter(true);
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        appendStrings(source, tagged.words(), out.append("{\"words\":"));
        if (tagged.isTagged()) {
            appendStrings(source, tagged.tags(), out.append(",\"tags\":"));
        }
        if (tagged.hasOffsets()) {
            out.append(",\"offsets\":");
            for (int i = 0; i < tagged.size(); i++) {
                out.append(i == 0 ? "[[" : ",[").append(source.origin() + tagged.start(i));
                out.append(',').append(source.origin() + tagged.end(i)).append(']');
            }
            out.append(']');
        }
        if (spans && tagged.isTagged()) {
            appendSpans(source, tagged, out);
        }
        double[] confidence = scores.confidence();
        if (confidence != null) {
            out.append(",\"confidence\":");
            for (int i = 0; i < tagged.size(); i++) {
                Strings.appendConfidence(out.append(i == 0 ? '[' : ','), confidence[i]);
            }
            out.append(']');
        }
        if (scores.rank() > 0) {
            out.append(",\"rank\":").append(scores.rank()).append(",\"probability\":");
            out.append(Double.isFinite(scores.probability()) ? Double.toString(scores.probability()) : "null");
        }
        out.append("}\n");
    }

    private static void appendSpans(Parsed source, Sentence tagged, StringBuilder out) {
        String separator = "";
        out.append(",\"spans\":[");
        for (Span span : Span.of(tagged.tags())) {
            StringBuilder text = Strings.appendText(new StringBuilder(), tagged, span.start(), span.end());
            JsonStringEncoder.getInstance()
                    .quoteAsString(span.type(), out.append(separator).append("{\"type\":\""));
            JsonStringEncoder.getInstance().quoteAsString(text, out.append("\",\"text\":\""));
            out.append("\",\"start\":").append(span.start()).append(",\"end\":").append(span.end());
            if (tagged.hasOffsets()) {
                out.append(",\"offsets\":[").append(source.origin() + tagged.start(span.start()));
                out.append(',')
                        .append(source.origin() + tagged.end(span.end() - 1))
                        .append(']');
            }
            out.append('}');
            separator = ",";
        }
        out.append(']');
    }

    private static void appendStrings(Parsed source, List<String> values, StringBuilder out) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).isEmpty()) {
                throw BadInputException.at(source.source(), source.line(), "an empty word or tag cannot be written");
            }
            JsonStringEncoder.getInstance().quoteAsString(values.get(i), out.append(i == 0 ? "[\"" : ",\""));
            out.append('"');
        }
        out.append(']');
    }
}
