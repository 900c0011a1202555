package org.hmmtagger.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.show;
import static org.hmmtagger.io.Corpora.untagged;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "The dog runs.\n",
                "The dog runs .\r\n",
                "The/DT dog/NN runs/VBZ ./.\n",
                "The\nnaïve\nruns\n.\n\n",
                "{\"words\":[\"The\",\"dog\",\"runs\",\".\"]}\n"
            })
    void aSentenceIsHandedOverBeforeMoreArrives(String text) throws IOException {
        InputStream waiting = new FilterInputStream(new ByteArrayInputStream(text.getBytes(UTF_8))) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                assertThat(available()).as("a read that would block").isPositive();
                return super.read(bytes, offset, length);
            }
        };
        try (CorpusReader reader = CorpusReader.open(waiting, "in", untagged())) {
            assertThat(reader.next().sentence().size()).isEqualTo(4);
            assertThat(reader.ready()).isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource(Samples.class)
    void bytesMayArriveOneByOne(Samples sample) {
        byte[] all = sample.text.replace("\n", "\r\n").getBytes(UTF_8);
        InputStream trickle = new FilterInputStream(new ByteArrayInputStream(all)) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return super.read(bytes, offset, Math.min(length, 1));
            }
        };
        assertThat(show(read(CorpusReader.open(trickle, "in", Corpora.tagged()))))
                .isEqualTo(Samples.SENTENCES);
    }

    @Test
    void chunksOfRawTextLeaveNoTrace() {
        String text = ("The first sentence\nruns on. And a second one. ".repeat(900) + "\r\n\r\n").repeat(3);
        List<Entry> entries = read(text.getBytes(UTF_8), untagged());
        assertThat(entries.stream().map(entry -> entry.sentence().words()))
                .isEqualTo(Corpora.tokenize(text).stream().map(s -> s.words()).toList());
        Entry last = entries.get(entries.size() - 1);
        assertThat(last.origin() + last.sentence().start(0)).isEqualTo(text.lastIndexOf("And"));
        assertThat(last.line()).isEqualTo(3 * 900 + 5);
    }
}
