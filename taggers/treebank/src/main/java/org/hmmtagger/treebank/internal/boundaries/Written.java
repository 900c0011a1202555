package org.hmmtagger.treebank.internal.boundaries;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a treebank as running text.
 *
 * @param starts the offsets at which its tokens start
 */
record Written(String text, BitSet starts, boolean startsParagraph) {
    /** Finds the tokens in their text, or returns null if they do not spell it. */
    static @Nullable Written of(String text, List<String> tokens, boolean startsParagraph) {
        BitSet starts = new BitSet();
        int at = 0;
        for (String token : tokens) {
            while (at < text.length() && !text.startsWith(token, at) && isBlank(text.charAt(at))) {
                at++;
            }
            if (!text.startsWith(token, at)) {
                return null;
            }
            starts.set(at);
            at += token.length();
        }
        return text.substring(at).chars().allMatch(Written::isBlank)
                ? new Written(text, starts, startsParagraph)
                : null;
    }

    private static boolean isBlank(int c) {
        return Characters.kind(c) == Characters.BLANK || !Characters.isVisible(c);
    }

    /** Returns how many of its tokens touch the one before. */
    long touching() {
        return starts.stream()
                .filter(at -> at > 0 && !isBlank(text.charAt(at - 1)))
                .count();
    }

    boolean endsInSymbol() {
        int kind = Characters.kind(text.codePointBefore(text.length()));
        return !Characters.isAlphanumeric(kind) && kind != Characters.MODIFIER;
    }

    /** Returns the sentence as people type it, for a treebank that has spaces around all its punctuation. */
    Written tightened() {
        StringBuilder tight = new StringBuilder();
        BitSet moved = new BitSet();
        boolean inQuotes = false;
        boolean opened = false;
        for (int start = starts.nextSetBit(0), end; start >= 0; start = end) {
            end = starts.nextSetBit(start + 1);
            String spaced = text.substring(start, end < 0 ? text.length() : end);
            char c = spaced.charAt(0);
            int type = Character.getType(c);
            boolean isSign = spaced.chars().noneMatch(Character::isLetterOrDigit);
            inQuotes ^= isSign && c == '"';
            boolean opens = type == Character.START_PUNCTUATION
                    || type == Character.INITIAL_QUOTE_PUNCTUATION
                    || (c == '"' && inQuotes);
            boolean closes = type == Character.END_PUNCTUATION
                    || type == Character.FINAL_QUOTE_PUNCTUATION
                    || (type == Character.OTHER_PUNCTUATION && "/&*#@".indexOf(c) < 0);
            while ((opened || (isSign && closes && !opens))
                    && !tight.isEmpty()
                    && isBlank(tight.charAt(tight.length() - 1))) {
                tight.setLength(tight.length() - 1);
            }
            moved.set(tight.length());
            tight.append(spaced);
            opened = isSign && opens;
        }
        return new Written(tight.toString(), moved, startsParagraph);
    }
}
