package org.hmmtagger.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.JsonText;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads an object for each sentence. The objects may also be indented, or be the elements of one array. */
final class JsonLinesParser extends Parser {
    private static final List<String> TAG_KEYS =
            List.of("tags", "upos", "xpos", "pos", "pos_tags", "labels", "ner_tags");
    private static final JsonFactory FACTORY = JsonText.newFactory();

    private final JsonParser json;
    private final List<String> tagKeys = new ArrayList<>();

    /** The list that was last read, as JSON. */
    private final StringBuilder copied = new StringBuilder();

    private JsonLinesParser(Lines lines, Settings settings) throws IOException {
        super(Format.JSON, lines, settings);
        json = FACTORY.createParser(new LineFeeder());
        Column column = settings.tagColumn();
        tagKeys.add(column.name());
        if (column.isOptional() || Strings.number(column.name()) >= 0 || !settings.needsTags()) {
            tagKeys.add(column.field());
            tagKeys.addAll(TAG_KEYS);
        }
    }

    static Parser of(Lines lines, Settings settings) throws IOException {
        return new JsonLinesParser(lines, settings);
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        try {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    Parsed parsed = readObject();
                    if (parsed != null) {
                        return parsed;
                    }
                } else if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    throw lines.error("expected an object such as {\"words\":[...],\"tags\":[...]}");
                }
            }
            return null;
        } catch (JsonProcessingException e) {
            throw lines.error(JsonText.cause(e));
        }
    }

    private @Nullable Parsed readObject() throws IOException {
        long line = lines.number();
        List<String> words = null;
        List<String> tags = null;
        long[] offsets = {};
        int preference = tagKeys.size();
        Map<String, String> members = new LinkedHashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            int place = tagKeys.indexOf(key);
            if (key.equals("words") || key.equals("tokens")) {
                List<String> listed = readStrings(key, false);
                if (words != null && !words.equals(listed)) {
                    throw lines.error("the object has more than one list of words or tokens");
                }
                words = listed;
                if (key.equals("tokens")) {
                    members.put(key, copied.toString());
                }
            } else if (place >= 0 && place < preference && isTagList(value)) {
                preference = place;
                tags = readStrings(key, settings.untaggedWords() || !settings.needsTags());
                members.put(key, copied.toString());
            } else if (key.equals("offsets") && value == JsonToken.START_ARRAY) {
                offsets = readOffsets();
            } else {
                String other = JsonText.copy(json, Limits.CHARS);
                charge(key.length() + other.length() + 1);
                members.put(key, other);
            }
        }
        if (words == null) {
            throw BadInputException.at(lines.name(), line, "the object has no \"words\" or \"tokens\"");
        } else if (tags != null
                && tags.size() != words.size()
                && !settings.needsTags()
                && !tagKeys.get(preference).equals("tags")) {
            // Such as the labels of the whole sentence.
            tags = null;
        }
        if (tags != null && tags.size() != words.size()) {
            throw BadInputException.at(lines.name(), line, tags.size() + " tags for " + words.size() + " words");
        } else if (words.isEmpty()) {
            return settings.needsTags()
                    ? null
                    : new Parsed(takeSentence(), lines.name(), line, Format.JSON, "", 0, new JsonMembers(members));
        } else if (tags == null && settings.needsTags()) {
            String wanted = tagKeys.size() == 1 ? tagKeys.get(0) : "tags";
            throw BadInputException.at(lines.name(), line, "the object has no \"" + wanted + "\"");
        }
        for (int i = 0; i < words.size(); i++) {
            String tag = tags == null ? null : tags.get(i);
            add(words.get(i), Sentence.NO_TAG.equals(tag) && !settings.untaggedWords() ? null : tag);
        }
        String column = tags == null || tagKeys.get(preference).equals("tags") ? "" : tagKeys.get(preference);
        return place(takeSentence(), offsets, line, column, new JsonMembers(members));
    }

    private boolean isTagList(JsonToken value) {
        return settings.needsTags() ? value != JsonToken.VALUE_NULL : value == JsonToken.START_ARRAY;
    }

    private Parsed place(Sentence sentence, long[] offsets, long line, String column, JsonMembers members) {
        boolean usable = offsets.length == 2 * sentence.size();
        long origin = usable && offsets[offsets.length - 1] > Integer.MAX_VALUE ? offsets[0] : 0;
        int[] relative = new int[offsets.length];
        for (int i = 0; i < offsets.length; i++) {
            relative[i] = (int) (offsets[i] - origin);
            usable &= relative[i] == offsets[i] - origin && relative[i] >= 0;
        }
        Sentence placed = usable ? sentence.withOffsets(relative) : sentence;
        return new Parsed(placed, lines.name(), line, Format.JSON, column, origin, members);
    }

    private List<String> readStrings(String key, boolean nullable) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw lines.error("\"" + key + "\" must be an array of strings");
        }
        List<String> values = new ArrayList<>();
        copied.setLength(0);
        copied.append('[');
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            String value = token == JsonToken.VALUE_STRING || token.isNumeric() ? json.getText() : "";
            if ((value.isEmpty() && !(nullable && token == JsonToken.VALUE_NULL))
                    || (Strings.hasCharIn(value, 0xd800, 0xdfff)
                            && !UTF_8.newEncoder().canEncode(value))) {
                throw lines.error("item " + (values.size() + 1) + " of \"" + key + "\" is empty or not a valid string");
            } else if (values.size() == Limits.SENTENCE_WORDS) {
                throw tooLong(Limits.SENTENCE_WORDS + " words");
            }
            charge(value.length());
            if (!key.equals("words")) {
                copied.append(values.isEmpty() ? "" : ",");
                if (token == JsonToken.VALUE_STRING) {
                    JsonText.appendString(value, copied);
                } else {
                    copied.append(json.getText());
                }
            }
            values.add(value);
        }
        copied.append(']');
        return values;
    }

    private long[] readOffsets() throws IOException {
        long[] offsets = new long[64];
        int count = 0;
        int depth = 1;
        while (depth > 0) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token == JsonToken.VALUE_NUMBER_INT) {
                if (count == 2 * Limits.SENTENCE_WORDS) {
                    throw tooLong(Limits.SENTENCE_WORDS + " words");
                } else if (count == offsets.length) {
                    offsets = Arrays.copyOf(offsets, 2 * count);
                }
                offsets[count++] = json.getLongValue();
            }
        }
        return Arrays.copyOf(offsets, count);
    }

    /** Gives Jackson a line at a time, so that the line number and the look-ahead stay with {@code lines}. */
    private final class LineFeeder extends Reader {
        private String line = "";
        private int position;

        @Override
        public int read(char[] out, int offset, int length) throws IOException {
            if (position == line.length()) {
                if (!lines.next()) {
                    return -1;
                }
                line = Blanks.trim(lines.text()) + "\n";
                position = 0;
            }
            int count = Math.min(length, line.length() - position);
            line.getChars(position, position + count, out, offset);
            position += count;
            return count;
        }

        @Override
        public void close() {
            line = "";
            position = 0;
        }
    }
}
