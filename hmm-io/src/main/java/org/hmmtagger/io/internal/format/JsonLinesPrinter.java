package org.hmmtagger.io.internal.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Scores;

/** Writes an object a line. Offsets count from the start of the whole input. */
final class JsonLinesPrinter implements Printer {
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
