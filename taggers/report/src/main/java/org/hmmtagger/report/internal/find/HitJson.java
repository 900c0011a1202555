package org.hmmtagger.report.internal.find;

import java.util.List;
import java.util.Objects;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.internal.text.JsonText;
import org.hmmtagger.query.Hit;
import org.hmmtagger.query.Query;
import org.hmmtagger.report.internal.format.Json;

/** An object a line, for each hit or each count. */
public final class HitJson implements HitFormat {
    private static final Utf8 FILE = Utf8.of("{\"file\":\"");
    private static final Utf8 LINE = Utf8.of("\",\"line\":");
    private static final Utf8 RECORD = Utf8.of(",\"record\":");
    private static final Utf8 POSITION = Utf8.of("\"position\":");
    private static final Utf8 WORDS = Utf8.of(",\"words\":[\"");
    private static final Utf8 NEXT_VALUE = Utf8.of("\",\"");
    private static final Utf8 LEFT = Utf8.of("\"],\"left\":\"");
    private static final Utf8 RIGHT = Utf8.of("\",\"right\":\"");
    private static final Utf8 START = Utf8.of(",\"start\":");
    private static final Utf8 END = Utf8.of(",\"end\":");

    private final int width;
    private final List<String> attributes;
    private final List<Utf8> keys;
    private final boolean codePoints;

    public HitJson(int width, List<String> attributes, boolean codePoints) {
        this.width = width;
        this.attributes = attributes;
        this.codePoints = codePoints;
        keys = attributes.stream()
                .map(attribute -> Utf8.of("\"],\"" + escaped(attribute) + "\":[\""))
                .toList();
    }

    @Override
    public Utf8 hits(Entry entry, List<Hit> hits) {
        Context context = new Context(entry.sentence(), HitJson::escaped);
        long[] lines = entry.wordLines();
        long[] offsets = entry.offsets(codePoints);
        Utf8 file = Utf8.of(entry.source(), HitJson::escaped);
        Utf8 out = new Utf8(hits.size() * (file.size() + 288));
        for (Hit hit : hits) {
            out.add(FILE).add(file).add(LINE).addNumber(lines[hit.start()]);
            if (entry.record() > 0) {
                out.add(RECORD).addNumber(entry.record());
            }
            addWords(hit, context, out.add(','));
            if (offsets.length > 0) {
                addOffsets(offsets[2 * hit.start()], offsets[2 * hit.end() - 1], out);
            }
            out.add('}').add('\n');
        }
        return out;
    }

    /** Returns the object of a hit in a text that is from no file. */
    public Object object(Hit hit) {
        Utf8 out = Utf8.of("{");
        addWords(hit, new Context(hit.sentence(), HitJson::escaped), out);
        addOffsets(hit.sentence().start(hit.start()), hit.sentence().end(hit.end() - 1), out);
        return Objects.requireNonNull(Json.parse(out.add('}').toString()));
    }

    private void addWords(Hit hit, Context context, Utf8 out) {
        out.add(POSITION).addNumber(hit.start() + 1L).add(WORDS);
        for (int i = hit.start(); i < hit.end(); i++) {
            context.addWords(i, i + 1, i == hit.start() ? out : out.add(NEXT_VALUE));
        }
        for (int column = 0; column < keys.size(); column++) {
            List<String> values = Query.values(hit.sentence(), attributes.get(column));
            for (int i = hit.start(); i < hit.end(); i++) {
                out.add(i == hit.start() ? keys.get(column) : NEXT_VALUE).add(values.get(i), HitJson::escaped);
            }
        }
        context.addWords(context.leftmost(hit, width), hit.start(), out.add(LEFT));
        context.addWords(hit.end(), context.rightmost(hit, width), out.add(RIGHT));
        out.add('"');
    }

    private static void addOffsets(long start, long end, Utf8 out) {
        out.add(START).addNumber(start).add(END).addNumber(end);
    }

    private static String escaped(String text) {
        StringBuilder quoted = JsonText.appendString(text, new StringBuilder());
        return quoted.substring(1, quoted.length() - 1);
    }

    @Override
    public String counts(Frequencies frequencies) {
        return Json.lines(frequencies.rows().stream()
                .map(row -> Json.object("count", row.count(), frequencies.attribute(), row.value()))
                .iterator());
    }
}
