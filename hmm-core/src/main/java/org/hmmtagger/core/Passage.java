package org.hmmtagger.core;

import java.util.Arrays;
import java.util.Objects;

/** Running text that knows where in a source each of its characters came from. Immutable. */
public final class Passage {
    private final String text;

    /** For each piece its start in the text. A piece as long as its source maps character by character, and any other whole. */
    private final int[] starts;

    /** For each piece its start and end in the source. */
    private final int[] sources;

    private Passage(String text, int[] starts, int[] sources) {
        this.text = text;
        this.starts = starts;
        this.sources = sources;
    }

    /** Returns a passage that is its own source. */
    public static Passage of(String text) {
        return new Passage(text, new int[] {0}, new int[] {0, text.length()});
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns a sentence whose offsets point into {@link #text()} with offsets that cover the same words in the source. */
    public Sentence inSource(Sentence sentence) {
        int[] offsets = new int[2 * sentence.size()];
        int piece = 0;
        for (int i = 0; i < sentence.size(); i++) {
            piece = pieceAt(sentence.start(i), piece);
            offsets[2 * i] = source(sentence.start(i), piece, 0);
            piece = pieceAt(sentence.end(i) - 1, piece);
            offsets[2 * i + 1] = Math.max(offsets[2 * i], source(sentence.end(i) - 1, piece, 1));
        }
        return sentence.withOffsets(offsets);
    }

    private int pieceAt(int index, int likely) {
        if (Objects.checkIndex(index, text.length()) >= starts[likely] && index < end(likely)) {
            return likely;
        }
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }

    private int end(int piece) {
        return piece + 1 < starts.length ? starts[piece + 1] : text.length();
    }

    /** Returns a character's start in the source if {@code side} is 0, and its end if that is 1. */
    private int source(int index, int piece, int side) {
        return end(piece) - starts[piece] == sources[2 * piece + 1] - sources[2 * piece]
                ? sources[2 * piece] + index - starts[piece] + side
                : sources[2 * piece + side];
    }

    /** Puts a passage together from pieces of a source. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private int[] starts = new int[16];
        private int[] sources = new int[32];
        private int pieces;

        /** Where in the source a further character would lengthen the last piece, or -1. */
        private int continuation = -1;

        /** Starts an empty passage. */
        public Builder() {}

        /** Adds a part of the source as it is. */
        public Builder copy(CharSequence source, int start, int end) {
            addPiece(end - start, start, end);
            text.append(source, start, end);
            return this;
        }

        /** Adds text that stands for a part of the source, as a character does for its HTML entity. */
        public Builder replace(String replacement, int start, int end) {
            addPiece(replacement.length(), start, end);
            text.append(replacement);
            return this;
        }

        private void addPiece(int length, int start, int end) {
            if (start < 0 || end < start) {
                throw new IllegalArgumentException("no part of a source runs from " + start + " to " + end);
            } else if (length == 0) {
                return;
            }
            boolean even = length == end - start;
            if (!even || start != continuation) {
                if (pieces == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * pieces);
                    sources = Arrays.copyOf(sources, 4 * pieces);
                }
                starts[pieces] = text.length();
                sources[2 * pieces++] = start;
            }
            sources[2 * pieces - 1] = end;
            continuation = even ? end : -1;
        }

        /** Returns the passage. */
        public Passage build() {
            return new Passage(text.toString(), Arrays.copyOf(starts, pieces), Arrays.copyOf(sources, 2 * pieces));
        }
    }
}
