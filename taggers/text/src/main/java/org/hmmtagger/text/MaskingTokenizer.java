package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;

/**
 * Keeps a user's words whole in text with spaces. A word that would be cut, such as "Yahoo! Mail", is shown to the
 * tokenizer as plain letters, so that it ends no sentence and still loses its clitics.
 */
record MaskingTokenizer(Tokenizer plain, DictionaryIndex dictionary) implements Tokenizer {
    @Override
    public List<Sentence> tokenize(String string) {
        List<Sentence> sentences = plain.tokenize(string);
        BitSet wordEnds = new BitSet();
        for (Sentence sentence : sentences) {
            for (int i = 0; i < sentence.size(); i++) {
                wordEnds.set(sentence.end(i));
            }
        }
        Text text = new Text(string);
        char[] masked = null;
        for (int start = 0; start < string.length(); ) {
            boolean canStart = !text.isBlank(start) && !isInsideRun(text, start);
            int end = canStart
                    ? dictionary.longestMatch(text, start, i -> !isInsideRun(text, i) && !isNegation(text, i))
                    : start;
            if (end > start && wordEnds.nextSetBit(start + 1) < end) {
                masked = masked == null ? string.toCharArray() : masked;
                Arrays.fill(masked, start, end, 'x');
                masked[start] = text.isLowerCase(start) ? 'x' : 'X';
            }
            start = Math.max(end, text.next(start));
        }
        return masked == null ? sentences : unmask(plain.tokenize(new String(masked)), string);
    }

    private static boolean isInsideRun(Text text, int i) {
        return text.modifiersEnd(i) > i || (text.isAlphanumeric(i - 1) && text.isAlphanumeric(i));
    }

    /** The word "can" is not in "can't". */
    private static boolean isNegation(Text text, int end) {
        return text.startsWith(end - 1, "n't");
    }

    private static List<Sentence> unmask(List<Sentence> masked, String text) {
        List<Sentence> sentences = new ArrayList<>();
        for (Sentence sentence : masked) {
            String[] words = new String[sentence.size()];
            int[] offsets = new int[2 * words.length];
            for (int i = 0; i < words.length; i++) {
                offsets[2 * i] = sentence.start(i);
                offsets[2 * i + 1] = sentence.end(i);
                words[i] = text.substring(sentence.start(i), sentence.end(i));
            }
            sentences.add(Sentence.of(words).withOffsets(offsets));
        }
        return Collections.unmodifiableList(sentences);
    }
}
