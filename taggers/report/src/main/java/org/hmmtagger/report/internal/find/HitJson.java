package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Json;

/** An object a line, for each hit or each count. */
public record HitJson(int width, List<String> attributes, boolean codePoints) implements HitFormat {
    @Override
    public String hits(Entry entry, List<Hit> hits) {
        Context context = new Context(entry.sentence());
        long[] lines = entry.wordLines();
        long[] offsets = entry.offsets(codePoints);
        return Json.lines(hits.stream()
                .map(hit -> object(entry, lines, offsets, context, hit))
                .iterator());
    }

    private Json.Members object(Entry entry, long[] lines, long[] offsets, Context context, Hit hit) {
        Json.Members object = Json.object("file", entry.source(), "line", lines[hit.start()]);
        if (entry.record() > 0) {
            object.put("record", entry.record());
        }
        addWords(hit, context, object);
        return offsets.length == 0
                ? object
                : object.with("start", offsets[2 * hit.start()]).with("end", offsets[2 * hit.end() - 1]);
    }

    /** Adds to an object what a hit has whatever it was read from. */
    public Json.Members addWords(Hit hit, Context context, Json.Members object) {
        object.with("position", hit.start() + 1).with("words", hit.words());
        attributes.forEach(attribute -> object.put(attribute, hit.values(attribute)));
        return object.with("left", context.left(hit, width)).with("right", context.right(hit, width));
    }

    @Override
    public String counts(Frequencies frequencies) {
        return Json.lines(frequencies.rows().stream()
                .map(row -> Json.object("count", row.count(), frequencies.attribute(), row.value()))
                .iterator());
    }
}
