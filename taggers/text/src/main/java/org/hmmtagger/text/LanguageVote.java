package org.hmmtagger.text;

import java.util.Locale;
import java.util.Set;

/**
 * Tells whether a text with Chinese characters and other words is Chinese. What counts is whose grammar frames it, so
 * function words and punctuation weigh most, and names least.
 */
final class LanguageVote {
    private static final int SAMPLE = 1 << 14;
    private static final String CHINESE_PUNCTUATION = "，。！？、：；";
    private static final String CHINESE_FUNCTION = "的了是在我你您他她它们們不没沒有这這那个個吗嗎呢吧啊也都就很把被给給和与與要请請用说說会會去么麼";
    private static final Set<String> ENGLISH_FUNCTION = Set.of(("a an the this that these those my your his her its our"
                    + " their i you he she it we they me him us them is are was were be been am do does did have has had"
                    + " will would can could should not of in on at to for with from by as and or but what how who where"
                    + " why which please")
            .split(" "));

    private static final double NAME = 0.5;
    private static final double CONTENT = 1;
    private static final double FRAME = 3;

    private LanguageVote() {}

    static boolean isChinese(CharSequence text) {
        int length = Math.min(text.length(), SAMPLE);
        int han = 0;
        int words = 0;
        double chinese = 0;
        double english = 0;
        boolean punctuated = false;
        for (int i = 0, end; i < length; i = end) {
            int c = Character.codePointAt(text, i);
            end = i + Character.charCount(c);
            boolean opens = han + words == 0;
            if (isHan(c)) {
                han++;
                chinese += CHINESE_FUNCTION.indexOf(c) < 0 ? NAME : opens ? 2 * FRAME : FRAME;
            } else if (Character.isLetter(c)) {
                while (end < length && Character.isLetter(text.charAt(end)) && !isHan(text.charAt(end))) {
                    end++;
                }
                words++;
                english += weight(text.subSequence(i, end).toString(), opens);
                // Only Chinese sets its characters against other words with no space.
                boolean touches = (i > 0 && isHan(text.charAt(i - 1))) || (end < length && isHan(text.charAt(end)));
                chinese += touches ? FRAME : 0;
            } else {
                punctuated |= CHINESE_PUNCTUATION.indexOf(c) >= 0;
            }
        }
        return han > 0 && 4 * han >= words && (punctuated || chinese >= english);
    }

    private static boolean isHan(int c) {
        return c >= 0x2E80 && Character.isIdeographic(c);
    }

    private static double weight(String word, boolean opens) {
        if (ENGLISH_FUNCTION.contains(opens || word.equals("I") ? word.toLowerCase(Locale.ROOT) : word)) {
            return opens && !word.equalsIgnoreCase("a") ? 2 * FRAME : FRAME;
        }
        return Character.isUpperCase(word.charAt(0)) ? NAME : CONTENT;
    }
}
