package org.hmmtagger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.junit.jupiter.api.Test;

class LexiconTest {
    @Property(tries = 20, seed = "5")
    void findsWhatAMapFindsAlsoAfterSaving(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, Double> counts = new HashMap<>();
        Lexicon.Builder builder = Lexicon.builder();
        for (int i = 0; i < 2000; i++) {
            String word = word(random);
            double count = 1 + random.nextInt(100_000);
            counts.merge(word, count, Math::max);
            builder.add(word, count, List.of("t" + word.length()));
        }
        ModelOutput out = new ModelOutput();
        builder.build().writeTo(out);
        Lexicon lexicon = Lexicon.read(new ModelInput(ByteBuffer.wrap(out.toByteArray())));

        assertThat(lexicon.size()).isEqualTo(counts.size());
        for (int i = 0; i < 2000; i++) {
            String word = word(random);
            Lexicon.Entry entry = lexicon.get(word);
            assertThat(entry != null).as(word).isEqualTo(counts.containsKey(word));
            if (entry != null) {
                assertThat(entry.count() / counts.get(word)).isBetween(Math.pow(2, -0.25), Math.pow(2, 0.25));
                assertThat(entry.tags()).isEqualTo("t" + word.length());
            }
        }
    }

    /** Some nodes get more children than a byte can count. */
    private static String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(4); left >= 0; left--) {
            word.append((char) ('一' + random.nextInt(random.nextBoolean() ? 2 : 900)));
        }
        return word.toString();
    }

    @Test
    void ignoresCaseWidthAndTheValueOfDigits() {
        Lexicon lexicon = Lexicon.builder().add("O’Hare 2", 0, List.of("name")).build();

        assertThat(lexicon.get("ｏ'HARE ７")).isEqualTo(new Lexicon.Entry(0, "name"));
        assertThat(lexicon.get("o'hare")).isNull();
    }

    @Test
    void mergesTheWordsThatVariantsMakeOne() {
        Lexicon lexicon = Lexicon.builder()
                .add("体育", 4, List.of("n"))
                .add("體育", 16, List.of("vn"))
                .build();
        Lexicon folded = lexicon.withVariants("體体".toCharArray());

        assertThat(folded.size()).isEqualTo(1);
        assertThat(folded.get("體育")).isEqualTo(new Lexicon.Entry(16, "n vn"));
        assertThat(lexicon.withVariants("體体".toCharArray())).isSameAs(folded);
    }

    @Test
    void refusesWhatIsNoEntry() {
        assertThatIllegalArgumentException().isThrownBy(() -> Lexicon.builder().add("", 1, List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Lexicon.builder().add("a", Double.NaN, List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> Lexicon.builder().add("a", 1, List.of("n v")));
    }
}
