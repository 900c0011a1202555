package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Csv;

/** Writes CSV with a row for each word. The first sentence that was read brings the header. */
final class RowsPrinter implements Printer {
    private final Style style;

    RowsPrinter(Style style) {
        this.style = style;
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        List<String> layers = Strings.furtherLayers(tagged);
        double[] confidence = scores.confidence();
        if (source.number() == 1 && scores.rank() <= 1) {
            out.append(style.namesFiles() ? "file,line," : "").append("record,sentence,position,word,tag,");
            for (String layer : layers) {
                Csv.appendCell(layer, ',', out).append(',');
            }
            out.append(confidence == null ? "start,end" : "start,end,confidence");
            out.append(scores.rank() > 0 ? ",rank,probability\n" : "\n");
        }
        StringBuilder place = new StringBuilder();
        if (style.namesFiles()) {
            Csv.appendCell(source.source(), ',', place)
                    .append(',')
                    .append(source.line())
                    .append(',');
        }
        place.append(source.record() > 0 ? source.record() : "")
                .append(',')
                .append(source.number())
                .append(',');
        List<List<String>> values = new ArrayList<>();
        for (String layer : layers) {
            values.add(tagged.layer(layer));
        }
        long[] offsets = JsonLinesPrinter.offsets(source, tagged, style);
        for (int i = 0; i < tagged.size(); i++) {
            Csv.appendCell(tagged.word(i), ',', out.append(place).append(i + 1).append(','))
                    .append(',');
            Csv.appendCell(tagged.isTagged() ? tagged.tag(i) : "", ',', out).append(',');
            for (List<String> layer : values) {
                Csv.appendCell(layer.get(i), ',', out).append(',');
            }
            if (offsets.length > 0) {
                out.append(offsets[2 * i]).append(',').append(offsets[2 * i + 1]);
            } else {
                out.append(',');
            }
            if (confidence != null) {
                Strings.appendConfidence(out.append(','), confidence[i]);
            }
            out.append(scores.rank() > 0 ? "," + scores.rank() + "," + scores.probability() + "\n" : "\n");
        }
    }
}
