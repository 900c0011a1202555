package org.hmmtagger.io.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Locale;
import org.hmmtagger.io.internal.Limits;

/** JSON as text, so that a number keeps its digits and a value can be handed on as it came. */
public final class JsonText {
    private JsonText() {}

    /** Python writes {@code NaN} for a missing number. */
    public static JsonFactory newFactory() {
        return JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Limits.CHARS)
                        .build())
                .build();
    }

    /** Returns the value at which a parser stands, on one line, and moves to its last token. */
    public static String copy(JsonParser json, int mostChars) throws IOException {
        StringBuilder out = new StringBuilder();
        int depth = 0;
        for (JsonToken token = json.currentToken(); ; token = json.nextToken()) {
            if (!token.isStructEnd() && !out.isEmpty() && "[{:".indexOf(out.charAt(out.length() - 1)) < 0) {
                out.append(',');
            }
            switch (token) {
                case FIELD_NAME -> appendString(json.getText(), out).append(':');
                case VALUE_STRING -> appendString(json.getText(), out);
                default -> out.append(json.getText());
            }
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (out.length() > mostChars) {
                throw new JsonParseException(json, "a value is longer than the limit of " + mostChars + " characters");
            } else if (depth == 0) {
                return out.toString();
            }
        }
    }

    /** Appends a string in quotes. Half a surrogate pair, as at the end of a text that was cut short, is escaped. */
    public static StringBuilder appendString(CharSequence value, StringBuilder out) {
        int start = out.length();
        JsonStringEncoder.getInstance().quoteAsString(value, out.append('"'));
        for (int i = start; i < out.length(); i++) {
            if (Character.isSurrogate(out.charAt(i))) {
                if (Character.isSupplementaryCodePoint(out.codePointAt(i))) {
                    i++;
                } else {
                    out.replace(
                            i, i + 1, "\\u" + Integer.toHexString(out.charAt(i)).toUpperCase(Locale.ROOT));
                }
            }
        }
        return out.append('"');
    }

    /** Returns Jackson's account of a fault without its advice to programmers. */
    public static String cause(JsonProcessingException fault) {
        String cause = fault.getOriginalMessage();
        int detail = cause.indexOf(" (");
        return "not valid JSON: " + (detail < 0 ? cause : cause.substring(0, detail));
    }
}
