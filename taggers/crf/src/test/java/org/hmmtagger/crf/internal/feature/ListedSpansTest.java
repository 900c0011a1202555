package org.hmmtagger.crf.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class ListedSpansTest {
    @Property(tries = 100, seed = "9")
    void agreesWithEnumeratingEveryCut(@ForAll long seed) {
        Random random = new Random(seed);
        Lexicon.Builder builder = Lexicon.builder();
        for (int i = 0; i < 15; i++) {
            builder.add(letters(random, 1 + random.nextInt(4)), 1 + random.nextInt(1000), List.of());
        }
        Lexicon lexicon = builder.build();
        String text = letters(random, 1 + random.nextInt(9));
        ListedSpans spans = new ListedSpans(lexicon);
        spans.match(Sentence.of(text.split("")));

        // Bit i of a cut says whether a word starts at position i.
        double[] boundaries = new double[text.length()];
        double most = 0;
        for (int cut = 1; cut < 1 << text.length(); cut += 2) {
            double probability = probability(lexicon, text, cut);
            most = Math.max(most, probability);
            for (int i = 0; i < text.length(); i++) {
                boundaries[i] += (cut >> i & 1) * probability;
            }
        }
        int found = 0;
        for (int i = 0; i < text.length(); i++) {
            double share = boundaries[i] / boundaries[0];
            assertThat(spans.cut[i]).isBetween(level(share - 1e-9), level(share + 1e-9));
            found |= spans.path[i] % 10 == 1 ? 1 << i : 0;
        }
        assertThat(probability(lexicon, text, found) / most).isGreaterThan(1 - 1e-9);
    }

    private static long level(double share) {
        return DoubleStream.of(0.001, 0.02, 0.2, 0.5, 0.8, 0.98, 0.999)
                .filter(limit -> share > limit)
                .count();
    }

    private static double probability(Lexicon lexicon, String text, int cut) {
        double probability = 1;
        for (int start = 0, end = 1; end <= text.length(); end++) {
            if (end == text.length() || (cut >> end & 1) == 1) {
                Lexicon.Entry entry = lexicon.get(text.substring(start, end));
                probability *= (entry != null ? entry.count() : end - start == 1 ? 0.5 : 0) / lexicon.total();
                start = end;
            }
        }
        return probability;
    }

    private static String letters(Random random, int length) {
        StringBuilder letters = new StringBuilder();
        random.ints(length, 0, 3).forEach(i -> letters.append("甲乙丙".charAt(i)));
        return letters.toString();
    }

    @Test
    void doesNotUnderflowOnALongSentence() {
        ListedSpans spans = new ListedSpans(Lexicon.builder()
                .add("甲乙", 1000, List.of())
                .add("丁", 1e9, List.of())
                .build());
        spans.match(Sentence.of(String.join("", Collections.nCopies(5000, "甲乙")).split("")));

        assertThat(spans.cut[9000]).isEqualTo(7);
        assertThat(spans.cut[9001]).isZero();
    }

    @Test
    void findsAPhraseOfSpacedWords() {
        ListedSpans spans = new ListedSpans(
                Lexicon.builder().add("new york", 50, List.of("city")).build());
        spans.match(Sentence.of("in", "New", "York"));

        assertThat(spans.name(Attribute.Source.PATHTAG, 0)).isEmpty();
        assertThat(spans.name(Attribute.Source.PATHTAG, 2)).isEqualTo("city");
        assertThat(spans.name(Attribute.Source.PATH, 2)).isEqualTo("2E");
    }
}
