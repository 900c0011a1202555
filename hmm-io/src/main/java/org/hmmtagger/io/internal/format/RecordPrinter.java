package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.Sentences;
import org.hmmtagger.io.Records;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.JsonText;

/** Writes a record again with the results of all its sentences: a cell of {@code word/TAG}, or the keys of JSON. */
public final class RecordPrinter implements Printer {
    private final Style style;
    private final JsonLinesPrinter json;

    public RecordPrinter(Style style) {
        this.style = style;
        json = new JsonLinesPrinter(style);
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        throw source.envelope() == null
                ? misfit(source, "this has no records")
                : BadInputException.at(
                                source.source(),
                                source.line(),
                                "a record has room for one tagging of all its sentences; choose another format")
                        .withRemedy(Remedy.OUTPUT_FORMAT, "rows");
    }

    private static BadInputException misfit(Parsed source, String cause) {
        return new BadInputException(
                        source.source() + ": " + cause
                                + ", so it does not fit among the records of the output; write to a folder, or choose another format")
                .withRemedy(Remedy.OUTPUT_FORMAT, "rows");
    }

    public void printRecord(Parsed first, Records.Envelope envelope, List<Sentence> sentences, StringBuilder out) {
        if (first.original() instanceof Excerpt excerpt && !excerpt.fitsOutput()) {
            throw misfit(first, "this has other columns than the first input");
        }
        envelope.append(
                envelope.takesJson() ? members(first, envelope, sentences) : cells(first, envelope, sentences), out);
    }

    private List<String> cells(Parsed first, Records.Envelope envelope, List<Sentence> sentences) {
        boolean isHeader = envelope.number() == 0;
        List<String> cells = new ArrayList<>(2 + style.layers().size());
        if (style.namesFiles()) {
            cells.add(isHeader ? envelope.nameFor("file") : first.source());
        }
        for (String layer : style.layers()) {
            cells.add(isHeader ? envelope.nameFor(layer) : valuesOf(layer, sentences));
        }
        cells.add(isHeader ? envelope.nameFor(style.tagSet() == null ? "words" : "tagged") : taggedText(sentences));
        return cells;
    }

    private static String valuesOf(String layer, List<Sentence> sentences) {
        StringJoiner text = new StringJoiner(" ");
        for (Sentence sentence : sentences) {
            List<String> values = sentence.hasLayer(layer) ? sentence.layer(layer) : null;
            for (int i = 0; i < sentence.size(); i++) {
                text.add(values == null ? "_" : OpenTags.written(values.get(i)).replace(' ', '_'));
            }
        }
        return text.toString();
    }

    private static String taggedText(List<Sentence> sentences) {
        StringBuilder text = new StringBuilder(256);
        for (Sentence sentence : sentences) {
            for (int i = 0; i < sentence.size(); i++) {
                text.append(sentence.word(i).replace(' ', '_'));
                if (sentence.isTagged()) {
                    text.append('/')
                            .append(sentence.tag(i).equals("/") ? Inline.SLASH_TAG : OpenTags.written(sentence.tag(i)));
                }
                if (sentence.hasConfidences()) {
                    Strings.appendConfidence(text.append('{'), sentence.confidence(i))
                            .append('}');
                }
                text.append(' ');
            }
        }
        return text.substring(0, Math.max(0, text.length() - 1));
    }

    private List<String> members(Parsed first, Records.Envelope envelope, List<Sentence> sentences) {
        List<String> members = new ArrayList<>(2);
        if (style.namesFiles()) {
            members.add(JsonText.appendString(first.source(), key(envelope, "file", new StringBuilder()))
                    .toString());
        }
        Sentence all = Sentences.join(sentences);
        all = all.size() == 0 && style.tagSet() != null ? all.withTags(List.of()) : all;
        for (String layer : all.size() == 0 ? style.layers() : List.<String>of()) {
            all = all.withLayer(layer, List.of());
        }
        StringBuilder text = new StringBuilder(32 * all.size() + 64);
        json.appendResults(first, all, Scores.of(all, 0, 0), envelope, text);
        key(envelope, "sentences", text.append(',')).append('[');
        int start = 0;
        for (int i = 0; start < all.size(); i++) {
            text.append(i == 0 ? "[" : ",[").append(start).append(',');
            start += sentences.get(i).size();
            text.append(start).append(']');
        }
        members.add(text.append(']').toString());
        return members;
    }

    private static StringBuilder key(Records.Envelope envelope, String name, StringBuilder out) {
        return JsonText.appendString(envelope.nameFor(name), out).append(':');
    }
}
