package org.hmmtagger.io.internal.format;

/**
 * A sentence's place in a chunk of raw text, which its offsets point into.
 *
 * @param codePointsBefore the number of code points in the whole input before {@code start}
 */
record TextSpan(String chunk, int start, int end, long codePointsBefore, boolean startsParagraph) implements Original {
    @Override
    public String text() {
        return chunk.substring(start, end);
    }
}
