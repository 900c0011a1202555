package org.hmmtagger.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/** Copies some sentences in small letters, capitals or title case, for a method that learns case from examples. */
final class Recasing {
    private static final double COPIED_SHARE = 0.3;

    /** One style of title leaves words of up to this length in small letters. */
    private static final int LONGEST_MINOR_WORD = 3;

    private enum Style {
        SMALL,
        CAPITALS,
        TITLE,
        EVERY_WORD
    }

    private static final List<Style> DRAWN =
            List.of(Style.SMALL, Style.SMALL, Style.CAPITALS, Style.CAPITALS, Style.TITLE, Style.EVERY_WORD);

    private final Random random;

    Recasing(long seed) {
        random = new Random(seed);
    }

    /** Returns a copy of a tagged sentence in another case, or null if it was not drawn or would be the same. */
    @Nullable
    Sentence copyOf(Sentence sentence) {
        if (random.nextDouble() >= COPIED_SHARE) {
            return null;
        }
        Style style = DRAWN.get(random.nextInt(DRAWN.size()));
        List<String> words = IntStream.range(0, sentence.size())
                .mapToObj(i -> recased(sentence.word(i), i == 0, style))
                .toList();
        return words.equals(sentence.words())
                ? null
                : Sentence.of(words).withTags(sentence.tags()).withColumns(sentence.columns());
    }

    private static String recased(String word, boolean isFirst, Style style) {
        return switch (style) {
            case SMALL -> word.toLowerCase(Locale.ROOT);
            case CAPITALS -> word.toUpperCase(Locale.ROOT);
            case TITLE -> isFirst || word.length() > LONGEST_MINOR_WORD ? capitalised(word) : word;
            case EVERY_WORD -> capitalised(word);
        };
    }

    private static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toTitleCase(word.charAt(0)) + word.substring(1);
    }
}
