package org.hmmtagger.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input without end must be refused. The pom gives these tests a heap of 256 MB. */
class LimitsTest {
    static Stream<Arguments> endlessInputs() {
        return Stream.of(
                Arguments.of(Format.SLASH, "", "南", "the line is longer"),
                Arguments.of(Format.TEXT, "", "a", "nor does a word"),
                Arguments.of(Format.COLUMNS, "", "a\tB\n", "1000000 words"),
                Arguments.of(Format.COLUMNS, "", "南".repeat(100) + "\tB\n", "16000000 characters"),
                Arguments.of(Format.COLUMNS, "", "a\t".repeat(50) + "B\n", "cells"),
                Arguments.of(Format.COLUMNS, "", "a\t".repeat(2_000) + "B\n", "1000 columns"),
                Arguments.of(Format.CONLLU, "", "# a comment\n", "16000000 characters"),
                Arguments.of(Format.PTB, "", "(S\n", "deeper"),
                Arguments.of(Format.PTB, "(S\n", "(NN a)\n", "1000000 words"),
                Arguments.of(Format.PTB, "", "a/NN\n", "1000000 words"),
                Arguments.of(Format.PKU, "", "[".repeat(20) + "a/n\n", "brackets"),
                Arguments.of(Format.BNC, "<s>", "<w NN1>a\n", "1000000 words"),
                Arguments.of(Format.BNC, "<s", " 南南南南\n", "never closed"),
                Arguments.of(Format.JSON, "{\"words\":[", "\"a\",\n", "1000000 words"),
                Arguments.of(Format.JSON, "{\"a\":", "[\n", "nesting depth"));
    }

    @ParameterizedTest(name = "{0}: {3}")
    @MethodSource("endlessInputs")
    void refusesEndlessInput(Format format, String head, String unit, String message) {
        InputStream in = endless(head.getBytes(UTF_8), unit.repeat(100).getBytes(UTF_8));
        assertThatThrownBy(() -> read(CorpusReader.open(in, "in", untagged().withFormat(format))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesGzipThatUnpacksBeyondReason() throws IOException {
        InputStream in = endless(
                new byte[0], Corpora.gzip((" ".repeat(999) + "\n").repeat(2_000).getBytes(UTF_8)));
        assertThatThrownBy(() -> read(CorpusReader.open(in, "in", tagged().withFormat(Format.SLASH))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("unpacks to more than the limit");
    }

    @Test
    void readsAVeryLongSentence() {
        assertThat(read("a/DT ".repeat(1_000_000), tagged()).get(0).sentence().size())
                .isEqualTo(1_000_000);
    }

    private static InputStream endless(byte[] head, byte[] unit) {
        return new SequenceInputStream(new ByteArrayInputStream(head), new InputStream() {
            private int position;

            @Override
            public int read() {
                position %= unit.length;
                return unit[position++] & 0xff;
            }

            @Override
            public int available() {
                return unit.length;
            }
        });
    }
}
