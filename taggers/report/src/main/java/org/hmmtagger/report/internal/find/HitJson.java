package org.hmmtagger.report.internal.find;

import java.util.List;
import org.hmmtagger.io.Entry;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Json;

/** An object a line, for each hit or each count. */
public record HitJson(Context context, List<String> attributes, boolean codePoints) implements HitFormat {
    @Override
    public String hits(Entry entry, List<Hit> hits) {
        StringBuilder out = new StringBuilder();
        long[] lines = entry.wordLines();
        long[] offsets = entry.offsets(codePoints);
        for (Hit hit : hits) {
            Json.Members object = Json.object("file", entry.source(), "line", lines[hit.start()]);
            if (entry.record() > 0) {
                object.put("record", entry.record());
            }
            addWords(hit, object);
            if (offsets.length > 0) {
                object.with("start", offsets[2 * hit.start()]).with("end", offsets[2 * hit.end() - 1]);
            }
            out.append(Json.line(object));
        }
        return out.toString();
    }

    /** Adds to an object what a hit has whatever it was read from. */
    public Json.Members addWords(Hit hit, Json.Members object) {
        object.with("position", hit.start() + 1).with("words", hit.words());
        attributes.forEach(attribute -> object.put(attribute, hit.values(attribute)));
        return object.with("left", context.left(hit)).with("right", context.right(hit));
    }

    @Override
    public String counts(Frequencies frequencies) {
        StringBuilder out = new StringBuilder();
        for (Frequencies.Row row : frequencies.rows()) {
            out.append(Json.line(Json.object("count", row.count(), frequencies.attribute(), row.value())));
        }
        return out.toString();
    }
}
