package org.hmmtagger.io.internal.format;

import java.util.List;
import org.hmmtagger.io.internal.text.JsonText;

/** Writes the long arrays of a result through a buffer, as a dozen appends for each word take a sixth of tagging's time. */
final class JsonArrays {
    private static final int BUFFER = 128;

    /** Two longs, their brackets and commas. */
    private static final int LONGEST_PAIR = 2 * 19 + 4;

    private final StringBuilder out;
    private final char[] buffer = new char[BUFFER];
    private int size;

    JsonArrays(StringBuilder out) {
        this.out = out;
    }

    /** Appends a member that lists strings, with null for an empty one. */
    void appendStrings(String key, List<String> values) {
        open(key);
        for (int i = 0; i < values.size(); i++) {
            String value = values.get(i);
            makeRoom(value.length() + 3);
            if (i > 0) {
                buffer[size++] = ',';
            }
            if (value.isEmpty()) {
                flush().append("null");
            } else if (!addIfPlain(value)) {
                JsonText.appendString(value, flush());
            }
        }
        flush().append(']');
    }

    private void open(String key) {
        if (!addIfPlain(key)) {
            JsonText.appendString(key, out);
        }
        makeRoom(2);
        buffer[size++] = ':';
        buffer[size++] = '[';
    }

    private boolean addIfPlain(String value) {
        int length = value.length();
        if (size + length + 2 > BUFFER) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            char c = value.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
                return false;
            }
            buffer[size + 1 + i] = c;
        }
        buffer[size] = '"';
        size += length + 2;
        buffer[size - 1] = '"';
        return true;
    }

    /** Appends a member that lists numbers two by two. */
    void appendPairs(String key, long[] numbers) {
        open(key);
        for (int i = 0; i < numbers.length; i += 2) {
            makeRoom(LONGEST_PAIR);
            if (i > 0) {
                buffer[size++] = ',';
            }
            buffer[size++] = '[';
            add(numbers[i]);
            buffer[size++] = ',';
            add(numbers[i + 1]);
            buffer[size++] = ']';
        }
        flush().append(']');
    }

    private void add(long number) {
        if (number < 0) {
            flush().append(number);
            return;
        }
        int end = size + 1;
        for (long rest = number; rest > 9; rest /= 10) {
            end++;
        }
        long rest = number;
        for (int at = end - 1; at >= size; at--, rest /= 10) {
            buffer[at] = (char) ('0' + rest % 10);
        }
        size = end;
    }

    private void makeRoom(int needed) {
        if (size + needed > BUFFER) {
            flush();
        }
    }

    private StringBuilder flush() {
        out.append(buffer, 0, size);
        size = 0;
        return out;
    }
}
