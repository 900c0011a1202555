package org.hmmtagger.report.internal.find;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Text that grows as bytes. Hits repeat their neighbours' words, and copying those is much quicker than encoding them again. */
public final class Utf8 {
    private byte[] bytes;
    private int size;

    Utf8(int capacity) {
        bytes = new byte[capacity];
    }

    static Utf8 of(String text) {
        return new Utf8(text.length()).add(text);
    }

    static Utf8 of(String text, UnaryOperator<String> escape) {
        return new Utf8(text.length()).add(text, escape);
    }

    /** Writes texts in one piece. */
    public static void write(List<Utf8> texts, OutputStream out) throws IOException {
        Utf8 all = new Utf8(texts.stream().mapToInt(Utf8::size).sum());
        texts.forEach(all::add);
        out.write(all.bytes, 0, all.size);
    }

    int size() {
        return size;
    }

    Utf8 add(char ascii) {
        makeRoom(1);
        bytes[size++] = (byte) ascii;
        return this;
    }

    Utf8 add(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return add(encoded, 0, encoded.length);
    }

    /** Adds users' text. The escape sees only that which is not {@linkplain #addIfPlain plain}. */
    Utf8 add(String text, UnaryOperator<String> escape) {
        return addIfPlain(text) ? this : add(escape.apply(text));
    }

    /** Adds a text if it is printable ASCII that no format escapes, and tells whether it did. */
    boolean addIfPlain(String text) {
        makeRoom(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' || c == '\\' || (c <= '>' && (c < ' ' || c == '"' || c == '&' || c == '<' || c == '>'))) {
                return false;
            }
            bytes[size + i] = (byte) c;
        }
        size += text.length();
        return true;
    }

    Utf8 add(Utf8 text) {
        return add(text, 0, text.size);
    }

    Utf8 add(Utf8 text, int from, int to) {
        return add(text.bytes, from, to);
    }

    private Utf8 add(byte[] source, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
        return this;
    }

    /** Adds a number that is not negative. */
    Utf8 addNumber(long number) {
        int digits = 1;
        for (long rest = number; rest > 9; rest /= 10) {
            digits++;
        }
        makeRoom(digits);
        long rest = number;
        for (int at = size + digits - 1; at >= size; at--, rest /= 10) {
            bytes[at] = (byte) ('0' + rest % 10);
        }
        size += digits;
        return this;
    }

    /** Adds none if the count is negative. */
    Utf8 addSpaces(int count) {
        if (count > 0) {
            makeRoom(count);
            Arrays.fill(bytes, size, size + count, (byte) ' ');
            size += count;
        }
        return this;
    }

    private void makeRoom(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), 2 * bytes.length));
        }
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }
}
