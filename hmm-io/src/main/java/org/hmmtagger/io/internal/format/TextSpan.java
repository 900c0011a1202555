package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.text.Blanks;

/**
 * A sentence's place in a chunk of raw text, which its offsets point into.
 *
 * @param codePointsBefore the number of code points in the whole input before {@code start}
 */
public record TextSpan(String chunk, int start, int end, long codePointsBefore, boolean startsParagraph)
        implements Original {
    /** Places a sentence in the whole of a text. */
    public static TextSpan of(Sentence sentence, String text) {
        int start = sentence.start(0);
        return new TextSpan(
                text,
                start,
                sentence.end(sentence.size() - 1),
                text.codePointCount(0, start),
                followsBlankLine(text, start));
    }

    /** The start of a text counts as a blank line. */
    static boolean followsBlankLine(String text, int start) {
        int before = start;
        while (before > 0 && Blanks.is(text.charAt(before - 1))) {
            before--;
        }
        return before == 0 || lineEnds(text, before, start) > 1;
    }

    /** Counts the line ends in a part of the chunk. */
    public int lineEnds(int from, int to) {
        return lineEnds(chunk, from, to);
    }

    static int lineEnds(String text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            count += c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
        }
        return count;
    }

    @Override
    public boolean touchesFollowing() {
        return end < chunk.length()
                && !Blanks.is(chunk.charAt(end))
                && Character.getType(chunk.charAt(end)) != Character.FORMAT
                && !Character.isISOControl(chunk.charAt(end));
    }

    @Override
    public TextSpan span() {
        return this;
    }

    @Override
    public String text() {
        return chunk.substring(start, end);
    }
}
