package org.hmmtagger.io.internal.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.io.internal.text.Lines;
import org.junit.jupiter.api.Test;

class SequenceLinesTest {
    private static List<SymbolSequence> read(Reader text, boolean characters) throws IOException {
        Reading reading = new Reading();
        reading.characters = characters;
        SymbolCollector all = new SymbolCollector(sample -> {});
        new SequenceInput(text, "in", reading).read(all);
        return all.finish();
    }

    private static void skip(Reader text, boolean characters, int mostChars) throws IOException {
        Reading reading = new Reading();
        reading.characters = characters;
        SequenceLines lines = new SequenceLines(
                new Lines(text, "in", false), reading, Reading.Layout.TOKENS, ' ', origin -> observation -> {});
        lines.mostChars = mostChars;
        lines.read();
    }

    private static Reader endless(String unit) {
        return new Reader() {
            private int next;

            @Override
            public int read(char[] into, int offset, int length) {
                for (int i = 0; i < length; i++) {
                    into[offset + i] = unit.charAt(next);
                    next = next + 1 == unit.length() ? 0 : next + 1;
                }
                return length;
            }

            @Override
            public void close() {}
        };
    }

    @Test
    void everyKindOfLineBreakCountsOnce() throws IOException {
        assertThat(read(new StringReader("a b\r\nc\r\rd\n\ne"), false))
                .extracting(line -> line.line() + "" + line.symbols())
                .containsExactly("1[a, b]", "2[c]", "4[d]", "6[e]");
    }

    @Test
    void millionSymbolsAreOneSequence() throws IOException {
        List<SymbolSequence> all = read(new StringReader("x y ".repeat(500_000)), false);
        assertThat(all).extracting(line -> line.symbols().size()).containsExactly(1_000_000);
    }

    @Test
    void endlessLineIsRefused() {
        assertThatThrownBy(() -> skip(endless("x "), false, Integer.MAX_VALUE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("in:1: the line is longer than the limit of 10000000 symbols");
        assertThatThrownBy(() -> skip(endless("x"), true, Integer.MAX_VALUE))
                .hasMessageContaining("limit of 10000000 symbols");
        assertThatThrownBy(() -> skip(endless("x"), false, 9000)).hasMessageContaining("limit of 9000 characters");
    }
}
