package org.hmmtagger.models.en.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.MultiwordFinder;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.PartLoader;

/** Marks as one token the words that the English tokenizer cut from one: {@code did n't}, {@code Ann 's}, {@code gon na}. */
public final class Contractions implements MultiwordFinder {
    private static final String METHOD = "english-contractions";
    private static final String APOSTROPHES = "'’‘`´ʼ＇";
    private static final Set<String> AFTER_APOSTROPHE = Set.of("s", "m", "d", "ll", "ve", "re");
    private static final int LONGEST_CLITIC = 3;

    @Override
    public Sentence words(Sentence cut) {
        List<Multiword> tokens = new ArrayList<>();
        boolean inQuotes = false;
        for (int i = 0; i < cut.size(); i++) {
            String word = cut.word(i);
            boolean touches = i > 0 && cut.end(i - 1) == cut.start(i);
            boolean joins;
            if (word.length() == 1 && isApostrophe(word.charAt(0))) {
                char before = touches ? last(cut.word(i - 1)) : ' ';
                joins = !inQuotes && Character.toLowerCase(before) == 's';
                inQuotes = !Character.isLetterOrDigit(before) && i + 1 < cut.size() && cut.end(i) == cut.start(i + 1);
            } else {
                joins = touches && word.length() <= LONGEST_CLITIC && isClitic(word, last(cut.word(i - 1)));
            }
            if (joins) {
                boolean goesOn =
                        !tokens.isEmpty() && tokens.get(tokens.size() - 1).end() == i;
                int start = goesOn ? tokens.remove(tokens.size() - 1).start() : i - 1;
                tokens.add(new Multiword(
                        start, i + 1, String.join("", cut.words().subList(start, i + 1))));
            }
        }
        return tokens.isEmpty() ? cut : cut.withMultiwords(tokens);
    }

    private static boolean isClitic(String word, char before) {
        if (isApostrophe(word.charAt(0))) {
            return (Character.isLetterOrDigit(before) || before == '.')
                    && AFTER_APOSTROPHE.contains(word.substring(1).toLowerCase(Locale.ROOT));
        }
        // The tokenizer cuts between two Latin letters only where they hold two words.
        return isLatin(before) && isLatin(word.charAt(0));
    }

    private static boolean isLatin(char c) {
        return Character.isLetter(c) && Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN;
    }

    private static boolean isApostrophe(char c) {
        return APOSTROPHES.indexOf(c) >= 0;
    }

    private static char last(String word) {
        return word.charAt(word.length() - 1);
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public void writeTo(ModelOutput out) {
        // It has no data.
    }

    public static final class Loader implements PartLoader {
        @Override
        public String method() {
            return METHOD;
        }

        @Override
        public Part read(ModelInput in) {
            return new Contractions();
        }
    }
}
