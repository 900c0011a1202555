package org.hmmtagger.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.util.Arrays;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Walks the lines of a text in place, with look-ahead that consumes nothing. LF, CRLF and CR all end a line. */
public final class Lines implements Closeable {
    private static final int PAUSE_MILLIS = 50;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char DOS_END_OF_FILE = 0x1a;

    private final Reader reader;
    private final String name;
    private final boolean live;
    private char[] chars = new char[1 << 15];
    private int position;
    private int limit;
    private int start;
    private int end;
    private long number;
    private boolean ended;
    private boolean afterReturn;

    /** Wraps a reader, which is {@code live} if it may have to wait for another program. */
    public Lines(Reader reader, String name, boolean live) {
        this.reader = reader;
        this.name = name;
        this.live = live;
    }

    /** Moves to the next line, returning false at the end. Any look-ahead invalidates the current line. */
    public boolean next() throws IOException {
        if (afterReturn && (position < limit || fill()) && chars[position] == '\n') {
            position++;
        }
        int stop = findLineEnd(position);
        while (stop == limit) {
            int scanned = stop - position;
            if (scanned > Limits.CHARS) {
                throw BadInputException.at(
                        name, number + 1, "the line is longer than the limit of " + Limits.CHARS + " characters");
            }
            boolean more = fill();
            stop = findLineEnd(position + scanned);
            if (!more) {
                break;
            }
        }
        if (position == limit) {
            afterReturn = false;
            return false;
        }
        // Files joined with cat keep their marks.
        start = position;
        while (start < stop && isMark(chars[start])) {
            start++;
        }
        consume(stop);
        return true;
    }

    /** Moves to the next line and returns it with its ending, or returns null at the end. */
    public @Nullable String nextWithEnding() throws IOException {
        if (!next()) {
            return null;
        }
        String line = new String(chars, start, position - start);
        return afterReturn && (position < limit || fill()) && chars[position] == '\n' ? line + "\n" : line;
    }

    /** Tells whether the input had a byte-order mark, or has shown an encoding other than UTF-8. */
    public boolean isMarkedOrLegacy() {
        return reader instanceof DecodingReader decoding && decoding.isMarkedOrLegacy();
    }

    /** Returns where the next line starts in {@link #chars}, or {@link #limit} if {@link #next} must find that out. */
    public int nextStart() {
        int next = afterReturn && position < limit && chars[position] == '\n' ? position + 1 : position;
        return next < limit && !isMark(chars[next]) ? next : limit;
    }

    /** Returns the end of the buffered characters. */
    public int limit() {
        return limit;
    }

    /** Moves to the line at {@link #nextStart}, whose end the caller has found. */
    public void nextEndingAt(int stop) {
        start = nextStart();
        consume(stop);
    }

    private void consume(int stop) {
        end = stop;
        afterReturn = stop < limit && chars[stop] == '\r';
        position = Math.min(stop + 1, limit);
        number++;
    }

    /** Tells whether a character is dropped at the start of a line. */
    public static boolean isMark(char c) {
        return c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE;
    }

    private int findLineEnd(int from) {
        char[] text = chars;
        int stop = limit;
        for (int i = from; i < stop; i++) {
            if (text[i] <= '\r' && Blanks.isLineEnd(text[i])) {
                return i;
            }
        }
        return stop;
    }

    public char[] chars() {
        return chars;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public long number() {
        return number;
    }

    public String name() {
        return name;
    }

    public String text() {
        return new String(chars, start, end - start);
    }

    public BadInputException error(String cause) {
        return BadInputException.at(name, number, cause);
    }

    /** Reads more, waiting if need be; returns false at the end. */
    public boolean fill() throws IOException {
        if (ended) {
            return false;
        }
        if (position > 0) {
            System.arraycopy(chars, position, chars, 0, limit - position);
            limit -= position;
            position = 0;
        }
        if (limit == chars.length) {
            chars = Arrays.copyOf(chars, Math.min(2 * limit, Limits.CHARS + 2));
        }
        int count = reader.read(chars, limit, chars.length - limit);
        ended = count < 0;
        limit += Math.max(count, 0);
        return !ended;
    }

    /** Returns the number of characters that are read but not consumed. */
    public int buffered() {
        return limit - position;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Returns up to {@code length} of the buffered characters. */
    public String peek(int length) {
        return new String(chars, position, Math.min(length, buffered()));
    }

    /** Consumes up to {@code length} of the buffered characters as they are, for a reader that ignores lines. */
    public String take(int length) {
        String text = peek(length);
        position += text.length();
        return text;
    }

    /** Tells whether {@link #fill} would return at once. */
    public boolean canFill() throws IOException {
        return !live || ended || reader.ready();
    }

    /** Gives a producer that has paused a moment to go on, and tells whether it did. */
    public boolean canFillSoon() throws IOException {
        for (int waited = 0; waited < PAUSE_MILLIS && !canFill(); waited++) {
            try {
                Thread.sleep(1);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while reading " + name);
            }
        }
        return canFill();
    }

    /** Tells whether a line with content, and for a {@code block} a blank line after it, can be had without waiting. */
    public boolean hasArrived(boolean block) throws IOException {
        while (live && !ended && !isBuffered(block)) {
            if (!reader.ready()) {
                return false;
            }
            if (buffered() == chars.length) {
                return true;
            }
            fill();
        }
        return true;
    }

    private boolean isBuffered(boolean block) {
        int lineEnds = 0;
        for (int i = Blanks.skip(chars, position, limit); i < limit; i++) {
            char c = chars[i];
            if (c == '\r' || (c == '\n' && chars[i - 1] != '\r')) {
                if (++lineEnds == (block ? 2 : 1)) {
                    return true;
                }
            } else if (!Blanks.is(c)) {
                lineEnds = 0;
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
