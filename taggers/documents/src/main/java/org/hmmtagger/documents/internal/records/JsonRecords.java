package org.hmmtagger.documents.internal.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Passage;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.Records;
import org.hmmtagger.io.internal.text.JsonText;
import org.jspecify.annotations.Nullable;

/** Streams JSON objects. One that has a line to itself is kept as it was written; any other is put on one line. */
final class JsonRecords implements Records {
    private static final JsonFactory FACTORY = JsonText.newFactory();
    private static final String USUAL_KEY = "text";
    private static final int MOST_KEYS = 1_000;

    private final DocumentFormat.Input input;
    private final String field;

    /** Reads on from line to line, if the objects do not have a line each. */
    private final @Nullable JsonParser stream;

    private final List<String> keys = new ArrayList<>();

    /** A result's name should mean one thing throughout, so it avoids the keys of earlier records too. */
    private Set<String> taken = Set.of();

    private long line;
    private long start;
    private long number;
    private long lacking;
    private @Nullable String text;
    private @Nullable String fault;
    private @Nullable Item item;

    /** An object as far as its closing brace. */
    private record Item(long number, long line, String json, int end, Set<String> taken, String field)
            implements Envelope {
        @Override
        public int length() {
            return json.length();
        }

        @Override
        public boolean takesJson() {
            return true;
        }

        @Override
        public String nameFor(String result) {
            String name = result;
            while (taken.contains(name)) {
                name = field + "_" + name;
            }
            return name;
        }

        @Override
        public void append(List<String> results, StringBuilder out) {
            out.append(json, 0, end);
            for (String result : results) {
                out.append(out.charAt(out.length() - 1) == '{' ? "" : ",").append(result);
            }
            out.append("}\n");
        }
    }

    private JsonRecords(DocumentFormat.Input input) throws IOException {
        this.input = input;
        field = Objects.requireNonNullElse(input.field(), USUAL_KEY);
        String head = input.head().stripLeading();
        boolean indented = head.lines().findFirst().orElse("").strip().equals("{")
                || Pattern.compile("\\{[^\\r\\n]*+(?<=[,\\[{])\\R\\h++[\"{]")
                        .matcher(head)
                        .lookingAt();
        stream = head.startsWith("[") || indented ? FACTORY.createParser(new LineFeeder()) : null;
    }

    static Document of(DocumentFormat.Input input) throws IOException {
        return new JsonRecords(input);
    }

    /** Tells whether the first object has a text and no list of its words. A list of token ids or of objects is none. */
    static boolean startsWithRawText(String head) {
        boolean hasText = false;
        try (JsonParser parser = FACTORY.createParser(head)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                parser.nextToken();
            }
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                hasText |= key.equals(USUAL_KEY) && value == JsonToken.VALUE_STRING;
                if (value == JsonToken.START_ARRAY && (key.equals("words") || key.equals("tokens"))) {
                    JsonToken item = parser.nextToken();
                    if (item == JsonToken.VALUE_STRING || item == JsonToken.END_ARRAY) {
                        return false;
                    }
                    for (; item != JsonToken.END_ARRAY; item = parser.nextToken()) {
                        parser.skipChildren();
                    }
                } else {
                    parser.skipChildren();
                }
            }
        } catch (IOException cutShort) {
            // The keys so far decide, and the reader that is chosen names any fault.
        }
        return hasText;
    }

    @Override
    public String layout() {
        return "JSON";
    }

    @Override
    public Envelope envelope() {
        return Objects.requireNonNull(item);
    }

    @Override
    public @Nullable Passage next() throws IOException {
        for (String json = nextObject(); json != null; json = nextObject()) {
            number++;
            parse(json);
            if (fault != null) {
                input.reject(start, fault);
                continue;
            }
            if (text == null) {
                noteLack();
            }
            if (!taken.containsAll(keys)) {
                Set<String> more = new HashSet<>(taken.size() < MOST_KEYS ? taken : Set.of());
                more.addAll(keys);
                taken = more;
            }
            int end = json.lastIndexOf('}');
            while (json.charAt(end - 1) <= ' ') {
                end--;
            }
            item = new Item(number, start, json, end, taken, field);
            return Passage.of(text == null ? "" : text);
        }
        if (lacking > 0) {
            input.warn(input.name() + ": " + lacking + " of " + number + " records have no key '" + field
                    + "', and count as empty");
        }
        return null;
    }

    /** A key that no record near the start has is more likely misspelt than rare. */
    private void noteLack() {
        String name = field.substring(field.lastIndexOf('.') + 1);
        if (item == null && !hasKeyAfterFirst(name)) {
            throw Fields.missing(input, "key", keys);
        }
        lacking++;
    }

    private boolean hasKeyAfterFirst(String name) {
        List<String> first = List.copyOf(keys);
        boolean found = stream != null && input.head().contains('"' + name + '"');
        for (Iterator<String> lines = input.head().lines().iterator(); stream == null && !found && lines.hasNext(); ) {
            parse(lines.next());
            found = text != null;
        }
        text = null;
        keys.clear();
        keys.addAll(first);
        return found;
    }

    private @Nullable String nextObject() throws IOException {
        if (stream == null) {
            String next;
            do {
                next = input.nextLine();
                start = ++line;
            } while (next != null && (next.isBlank() || next.strip().equals("\u001a")));
            return next == null ? null : next.stripLeading();
        }
        try {
            JsonToken token = stream.nextToken();
            while (token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                            && stream.getParsingContext().getNestingDepth() == 1)) {
                token = stream.nextToken();
            }
            start = line;
            return token == null ? null : JsonText.copy(stream, Fields.LONGEST_RECORD);
        } catch (JsonProcessingException e) {
            throw BadInputException.at(input.name(), line, JsonText.cause(e));
        }
    }

    /** Sets {@link #keys}, {@link #text} and {@link #fault}. */
    private void parse(String json) {
        keys.clear();
        text = null;
        fault = json.length() > Fields.LONGEST_RECORD ? Fields.TOO_LONG : null;
        try (JsonParser parser = FACTORY.createParser(fault == null ? json : "{}")) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                fault = "the record is no JSON object";
                return;
            }
            findField(parser, field, true);
            if (parser.nextToken() != null) {
                fault = "the line goes on after its object";
            }
        } catch (JsonProcessingException e) {
            fault = JsonText.cause(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads an object to its end. A path such as {@code posts.0.text} leads into the objects and arrays within it. */
    private void findField(JsonParser parser, String path, boolean isOutermost) throws IOException {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            if (isOutermost) {
                keys.add(key);
            }
            readValue(parser, key, path);
        }
    }

    private void readValue(JsonParser parser, String key, String path) throws IOException {
        JsonToken value = parser.currentToken();
        if (key.equals(path) && value.isScalarValue()) {
            text = value == JsonToken.VALUE_NULL || parser.isNaN() ? "" : withoutHalfPairs(parser.getText());
        } else if (key.equals(path)) {
            fault = "'" + field + "' holds " + (value == JsonToken.START_ARRAY ? "an array" : "an object")
                    + ", not text" + (number == 1 ? " (a file needs an object for each record)" : "");
            parser.skipChildren();
        } else if (value == JsonToken.START_OBJECT && path.startsWith(key + ".")) {
            findField(parser, path.substring(key.length() + 1), false);
        } else if (value == JsonToken.START_ARRAY && path.startsWith(key + ".")) {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                readValue(parser, String.valueOf(index), path.substring(key.length() + 1));
            }
        } else {
            parser.skipChildren();
        }
    }

    /** Text that was cut short may end in half an emoji, which no encoding can write. */
    private static String withoutHalfPairs(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (Character.isSurrogate(value.charAt(i))) {
                return value.replaceAll("\\p{Cs}", "\ufffd");
            }
        }
        return value;
    }

    /** Gives Jackson a line at a time, so that the line of each object is known. */
    private final class LineFeeder extends Reader {
        private Reader rest = Reader.nullReader();

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            int count = rest.read(chars, offset, length);
            while (count < 0) {
                String next = input.nextLine();
                if (next == null) {
                    return -1;
                }
                line++;
                rest = new StringReader(next);
                count = rest.read(chars, offset, length);
            }
            return count;
        }

        @Override
        public void close() {
            rest = Reader.nullReader();
        }
    }
}
