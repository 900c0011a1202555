package org.hmmtagger.neural.internal.tagger;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import org.hmmtagger.neural.internal.network.Token;

/** The encodings of the words seen last. Encoding is half the work of tagging, and most words of a text recur. */
final class EncodingCache {
    private static final int MAX_FLOATS = 2 << 20;

    /** Longer words are rare, and would let a session hold on to any amount of text. */
    private static final int MAX_WORD_LENGTH = 64;

    private final Object2ObjectLinkedOpenHashMap<String, float[]> encodings = new Object2ObjectLinkedOpenHashMap<>();
    private final int directions;

    EncodingCache(int directions) {
        this.directions = directions;
    }

    /** Gives a token the encoding of a word, and tells whether there was one. */
    boolean restore(String word, Token token) {
        float[] saved = encodings.getAndMoveToLast(word);
        if (saved == null) {
            return false;
        }
        int width = token.encoding(0).length;
        for (int direction = 0; direction < directions; direction++) {
            System.arraycopy(saved, direction * width, token.encoding(direction), 0, width);
        }
        return true;
    }

    void save(String word, Token token) {
        if (word.length() > MAX_WORD_LENGTH) {
            return;
        }
        int width = token.encoding(0).length;
        boolean full = encodings.size() >= MAX_FLOATS / Math.max(directions * width, 128);
        float[] saved = full ? encodings.removeFirst() : new float[directions * width];
        for (int direction = 0; direction < directions; direction++) {
            System.arraycopy(token.encoding(direction), 0, saved, direction * width, width);
        }
        encodings.putAndMoveToLast(word, saved);
    }
}
