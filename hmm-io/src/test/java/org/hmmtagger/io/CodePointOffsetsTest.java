package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.io.Corpora.convert;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.untagged;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class CodePointOffsetsTest {
    private final CorpusWriter writer =
            CorpusWriter.of(Format.JSON, TagColumn.DEFAULT).withCodePointOffsets();

    @Test
    void offsetsPickOutTheWordsAcrossSentencesParagraphsAndChunks() {
        String[] pieces = {"𝒙", "😀", "odd", "é", "中", " ", " ", ". ", "\r\n", "\n\n"};
        Random random = new Random(7);
        StringBuilder text = new StringBuilder("Let 𝒙 be odd. ");
        while (text.length() < 70_000) {
            text.append(pieces[random.nextInt(pieces.length - (text.length() < 40_000 ? 1 : 0))]);
        }
        String json = convert(read(text.toString(), untagged()), writer);
        assertThat(json).contains("\"offsets\":[[0,3],[4,5],[6,8],[9,12],[12,13]]");

        int[] codePoints = text.codePoints().toArray();
        List<Entry> entries = read(json, untagged());
        assertThat(entries).hasSizeGreaterThan(1_000);
        for (Entry entry : entries) {
            Sentence sentence = entry.sentence();
            for (int i = 0; i < sentence.size(); i++) {
                assertThat(new String(codePoints, sentence.start(i), sentence.end(i) - sentence.start(i)))
                        .isEqualTo(sentence.word(i));
            }
        }
    }

    @Test
    void spansCountTheSameWay() {
        Entry entry = read("😀. 𝒙 Ann", untagged()).get(1);
        List<String> tags = List.of("O", "B-PER");
        StringBuilder out = new StringBuilder();
        writer.forTags(List.of("O", "B-PER", "I-PER"))
                .append(entry, entry.sentence().withTags(tags), out);
        assertThat(out).contains("\"end\":2,\"offsets\":[5,8]}");
    }

    @Test
    void offsetsWithoutTheirTextStayWithAWarning() {
        String json = "{\"words\":[\"𝒙\"],\"offsets\":[[4,6]]}\n";
        List<String> warnings = new ArrayList<>();
        assertThat(convert(read(json + json, untagged()), writer.withWarnings(warnings::add)))
                .isEqualTo(json + json);
        assertThat(warnings).singleElement().asString().contains("only in raw text");
    }
}
