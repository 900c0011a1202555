package org.hmmtagger.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;

import java.io.IOException;
import java.util.Random;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.testing.Damage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutatedCorpusTest {
    private static final int TRIES = Integer.getInteger("tries", 600);

    @ParameterizedTest
    @EnumSource(Samples.class)
    void givesSentencesOrOurOwnError(Samples sample) throws IOException {
        byte[][] originals = {
            sample.text.getBytes(UTF_8), sample.text.getBytes(UTF_16), Corpora.gzip(sample.text.getBytes(UTF_8))
        };
        int refused = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            byte[] bytes = originals[seed % 10 < 8 ? 0 : seed % 10 - 7];
            for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
                bytes = Damage.mutate(bytes, random);
            }
            try {
                readAndWrite(bytes, sample.format, random);
            } catch (BadInputException e) {
                assertThat(e).as("seed %d", seed).hasMessageStartingWith("in:");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + new String(bytes, UTF_8), e);
            }
        }
        assertThat(refused).isBetween(1, TRIES - 1);
    }

    private static void readAndWrite(byte[] bytes, Format format, Random random) {
        Format[] formats = Format.values();
        ReadOptions options = random.nextBoolean() ? tagged() : untagged();
        int choice = random.nextInt(5);
        if (choice < 3) {
            options = options.withFormat(choice < 2 ? format : formats[random.nextInt(formats.length)]);
        }
        Format target = random.nextBoolean() ? format : formats[random.nextInt(formats.length)];
        for (Entry entry : read(bytes, options)) {
            assertThat(entry.sentence().words()).isNotEmpty().doesNotContain("");
            CorpusWriter.of(target.isWritable() ? target : Format.TEXT, "")
                    .append(entry, entry.sentence(), new StringBuilder());
        }
    }
}
