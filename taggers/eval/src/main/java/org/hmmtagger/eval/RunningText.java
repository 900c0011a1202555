package org.hmmtagger.eval;

import java.util.List;

/** Goes between the words of a corpus and the text that they were cut from. */
final class RunningText {
    private static final int MOST_WORDS_SKIPPED = 6;
    private static final int MOST_SKIPS = 40;

    /** One word may match by chance, so agreement on two is worth this many more skips. */
    private static final int COST_OF_ONE_WORD = 5;

    private RunningText() {}

    /** Makes up a text. Where there are ideographs or kana, a space stands only between ASCII letters and digits. */
    static String join(List<String> words) {
        if (words.stream().noneMatch(word -> word.chars().anyMatch(RunningText::isWide))) {
            return String.join(" ", words);
        }
        StringBuilder text = new StringBuilder();
        for (String word : words) {
            if (text.length() > 0 && isAlphanumeric(text.charAt(text.length() - 1)) && isAlphanumeric(word.charAt(0))) {
                text.append(' ');
            }
            text.append(word);
        }
        return text.toString();
    }

    /** Tells whether a character belongs to Chinese or Japanese writing, which has no spaces. */
    static boolean isWide(int c) {
        return (c >= 0x3000 && c <= 0x30ff) || (c >= 0x3400 && c <= 0x9fff) || (c >= 0xff01 && c <= 0xff60);
    }

    private static boolean isAlphanumeric(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    /** Drops what a tokenizer may leave out of its words: blanks, controls and formatting characters. */
    static String visible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints()
                .filter(c -> !Character.isSpaceChar(c)
                        && !Character.isISOControl(c)
                        && Character.getType(c) != Character.FORMAT)
                .forEach(out::appendCodePoint);
        return out.toString();
    }

    /**
     * Returns the start and end of each word in a text of visible characters. A word that the text does not spell out,
     * as {@code à} and {@code le} in French {@code au}, gets an empty range.
     */
    static int[] locate(List<String> spelled, String text) {
        List<String> words = spelled.stream().map(RunningText::visible).toList();
        int[] offsets = new int[2 * words.size()];
        int position = 0;
        int index = 0;
        while (index < words.size()) {
            if (text.startsWith(words.get(index), position)) {
                offsets[2 * index] = position;
                position += words.get(index).length();
                offsets[2 * index++ + 1] = position;
            } else {
                int[] skip = resume(words, index, text, position);
                index += skip[0];
                position += skip[1];
            }
        }
        return offsets;
    }

    /** Returns the fewest words and characters to skip so that the two agree again. */
    private static int[] resume(List<String> words, int index, String text, int position) {
        for (int cost = 1; cost <= MOST_SKIPS; cost++) {
            for (int run = 2; run > 0; run--) {
                int skips = run == 2 ? cost : cost - COST_OF_ONE_WORD;
                for (int skipped = Math.min(skips, MOST_WORDS_SKIPPED); skipped >= 0; skipped--) {
                    int first = index + skipped;
                    int end = Math.min(words.size(), first + run);
                    if (first < end
                            && text.startsWith(
                                    String.join("", words.subList(first, end)), position + skips - skipped)) {
                        return new int[] {skipped, skips - skipped};
                    }
                }
            }
        }
        return new int[] {1, 0};
    }
}
