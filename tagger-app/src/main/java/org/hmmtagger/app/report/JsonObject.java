package org.hmmtagger.app.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.app.Json;

/** Builds an object for {@link Json} by chained calls. */
final class JsonObject {
    private final Map<String, Object> members = new LinkedHashMap<>();

    JsonObject put(String key, Object value) {
        members.put(key, plain(value));
        return this;
    }

    String toLine() {
        return Json.line(members);
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(JsonObject::plain).toList();
        }
        return value instanceof JsonObject object ? object.members : value;
    }
}
