package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Lines;

/** Writes a word a line between {@code <s>} marks, or adds columns to the lines that were read. */
final class VerticalPrinter implements Printer {
    private final boolean retags;

    /** Only a writer that {@code retags} adds to the lines that were read; another would repeat their tags. */
    VerticalPrinter(boolean retags) {
        this.retags = retags;
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        Vertical kept =
                retags && scores.rank() == 0 && source.originalOf(tagged) instanceof Vertical read ? read : null;
        List<List<String>> added = new ArrayList<>();
        if (tagged.isTagged()) {
            added.add(tagged.tags());
            for (String layer : Strings.furtherLayers(tagged)) {
                // Readers take the column after the tag for the lemma.
                added.add(layer.equals(Layers.LEMMA) ? 1 : added.size(), tagged.layer(layer));
            }
        }
        if (kept == null) {
            out.append(
                    scores.rank() == 0
                            ? "<s>\n"
                            : "<s rank=\"" + scores.rank() + "\" probability=\"" + scores.probability() + "\">\n");
        }
        double[] confidence = scores.confidence();
        for (int i = 0; i < tagged.size(); i++) {
            out.append(
                    kept == null
                            ? escaped(source, tagged.word(i))
                            : kept.markup().get(i)
                                    + String.join("\t", kept.rows().get(i)));
            for (List<String> column : added) {
                out.append('\t').append(escaped(source, OpenTags.written(column.get(i))));
            }
            if (confidence != null) {
                Strings.appendConfidence(out.append('\t'), confidence[i]);
            }
            out.append('\n');
        }
        out.append(kept == null ? "</s>\n" : kept.markup().get(tagged.size()));
    }

    private static String escaped(Parsed source, String value) {
        if (!Strings.fitsCell(value) || Lines.isMark(value.charAt(0)) || Sample.isComment(value)) {
            throw source.cannotWrite(Format.VERTICAL, "value", value);
        }
        return value.replace("&", "&amp;").replace("<", "&lt;");
    }
}
