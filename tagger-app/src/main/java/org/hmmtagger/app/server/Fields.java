package org.hmmtagger.app.server;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.report.internal.format.Json;
import org.jspecify.annotations.Nullable;

/** A JSON object in a request. A field of the wrong name or type is refused with status 400. */
final class Fields {
    private final Map<?, ?> values;

    private Fields(Map<?, ?> values) {
        this.values = values;
    }

    static Fields parse(byte[] body) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString();
            return of(Json.parse(text.startsWith("\uFEFF") ? text.substring(1) : text), "the body");
        } catch (CharacterCodingException e) {
            throw new Refusal(400, "the body is not UTF-8");
        } catch (BadInputException e) {
            throw new Refusal(400, "the body is " + e.getMessage());
        }
    }

    static Fields of(@Nullable Object value, String name) {
        if (value instanceof Map<?, ?> object) {
            return new Fields(object);
        }
        throw new Refusal(400, name + " must be a JSON object");
    }

    Fields only(String... keys) {
        for (Object key : values.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw new Refusal(400, "unknown field '" + key + "'; the fields are " + String.join(", ", keys));
            }
        }
        return this;
    }

    @Nullable
    Object get(String key) {
        return values.get(key);
    }

    boolean has(String key) {
        return get(key) != null;
    }

    String text(String key) {
        return as(String.class, get(key), key + " must be a string");
    }

    String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    boolean flag(String key, boolean otherwise) {
        return has(key) ? as(Boolean.class, get(key), key + " must be true or false") : otherwise;
    }

    long whole(String key, long min, long otherwise) {
        if (!has(key)) {
            return otherwise;
        }
        Object value = get(key);
        if ((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >= min) {
            return ((Number) value).longValue();
        }
        throw new Refusal(400, key + " must be a whole number" + (min == Long.MIN_VALUE ? "" : " of at least " + min));
    }

    List<?> list(String key) {
        return has(key) ? as(List.class, get(key), key + " must be a list") : List.of();
    }

    List<String> words(String key) {
        String rule = key + " must be a list of strings that are not blank";
        List<String> words =
                list(key).stream().map(item -> as(String.class, item, rule)).toList();
        if (words.stream().anyMatch(String::isBlank)) {
            throw new Refusal(400, rule);
        }
        return words;
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String rule) {
        if (value == null || !type.isInstance(value)) {
            throw new Refusal(400, rule);
        }
        return type.cast(value);
    }
}
