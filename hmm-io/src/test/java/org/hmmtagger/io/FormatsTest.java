package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.show;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;
import static org.hmmtagger.io.Corpora.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static Sentence first(String text) {
        return read(text, tagged()).get(0).sentence();
    }

    @Test
    void theLastSeparatorStartsTheTag() {
        assertThat(first("3/4/CD //SYM").words()).containsExactly("3/4", "/");
        assertThat(first("my_var_NN __SYM").words()).containsExactly("my_var", "_");
    }

    @Test
    void pennEscapesAndAlternativesAreResolved() {
        Sentence sentence = first("1\\/2/CD running/VBG|NN walking/VBG\\|NN hus/NN|NEU|SIN");
        assertThat(sentence.word(0)).isEqualTo("1/2");
        assertThat(sentence.tags()).containsExactly("CD", "VBG", "VBG", "NN|NEU|SIN");
    }

    @Test
    void aMissingTagNamesTheLineAndTheWord() {
        assertThatThrownBy(() -> show("the/DT dog runs/VBZ"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in:1:", "'dog'");
        assertThatThrownBy(() -> show("the\tDT\ndog\nruns\tVBZ\n")).hasMessageContainingAll("in:2:", "'dog'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"]nt", "]/nt"})
    void pkuIdsAndCompoundsAreNoWordsAndAreWrittenBack(String close) {
        String line = "19980105-04-007-004/m  [南京/ns  大学/n" + close + "  见/v  [/w\n";
        assertThat(show(line)).isEqualTo("南京/ns 大学/n 见/v [/w");
        assertThat(write(read(line, untagged()), Format.PKU, ""))
                .isEqualTo("19980105-04-007-004/m  [南京/Z  大学/Z" + close + "  见/Z  [/Z\n");
    }

    @Test
    void taggingConlluChangesOnlyTheTagColumnOfWords() {
        String block = """
                # text = du 12 500 # _
                1-2\tdu\t_\t_\t_\t_\t_\t_\t_\t_
                1\tde\tde\t%1$s\tP\t_\t3\tcase\t_\t_
                2\tle\tle\t%1$s\tD\t_\t3\tdet\t_\tA=b c|SpacesAfter=\u00a0
                2.1\tvoit\t_\tVERB\t_\t_\t_\t_\t0:root\t_
                3\t12 500\t12 500\t%1$s\t_\t_\t0\troot\t_\t_
                4\t#\t#\t%1$s\t_\t_\t3\tdep\t_\t_
                5\t_\t_\t%1$s\t_\t_\t3\tdep\t_\t_

                """;
        List<Entry> entries = read(block.formatted("_"), untagged());
        assertThat(entries.get(0).sentence().words()).containsExactly("de", "le", "12 500", "#", "_");
        assertThat(write(entries, Format.CONLLU, "upos")).isEqualTo(block.formatted("Z"));
    }

    @Test
    void aWordWithASpaceIsRefusedInSlash() {
        List<Entry> entries = read("a\tDT\n\n12 500\tCD\n", tagged());
        assertThatThrownBy(() -> write(entries, Format.SLASH, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in:3:", "'12 500'", "columns");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "word\ttag\nYes\tUH\n,\t,\n\"\t``\n\ngo\tVB\n",
                "My small corpus\nYes\tUH\n,\t,\n\"\t``\n\ngo\tVB\n",
                "My small corpus\n\nToken\tPOS\nYes\tUH\n,\t,\n\"\t``\n\ngo\tVB\n",
                "-DOCSTART- -X-\n\nYes UH\n, ,\n\" ``\n\ngo VB\n",
                "Yes    UH\n,      ,\n\"      ``\n\ngo     VB\n",
                "Yes,UH\n\",\",\",\"\n\"\"\"\",``\n,\ngo,VB\n",
                "sep=;\nWord;Tag\nYes;UH\n,;,\n\"\"\"\";``\n;\ngo;VB\n",
                "Yes\tUH\n\",\"\t\",\"\n\"\"\"\"\t``\n\t\ngo\tVB\n",
                "Sentence #,Word,Tag\n1,Yes,UH\n,\",\",\",\"\n,\"\"\"\",``\n2,go,VB\n",
                "1\tYes\tUH\n2\t,\t,\n3\t\"\t``\n\n1\tgo\tVB\n"
            })
    void columnFilesAreReadAsSpreadsheetsSaveThem(String text) {
        assertThat(show(text)).isEqualTo("Yes/UH ,/, \"/`` | go/VB");
    }

    @Test
    void anUnquotedCommaIsNotTakenForASentenceBreak() {
        assertThatThrownBy(() -> show("Yes,UH\n,,,\ngo,VB\n"))
                .hasMessageContaining("in:2: a row of nothing but commas");
        assertThat(show("Yes,UH,,\n,,,\ngo,VB,,\n")).isEqualTo("Yes/UH | go/VB");
    }

    @Test
    void aColumnNumberMayHaveAFallback() {
        ReadOptions options = tagged().withTagColumn("3,xpos");
        assertThat(show(read("go A B C\n", options.withFormat(Format.COLUMNS)))).isEqualTo("go/B");
        assertThat(show(read("go\tVB\n", options))).isEqualTo("go/VB");
        assertThat(show(read("1\tgo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n", options)))
                .isEqualTo("go/VB");
    }

    @Test
    void columnsBeforeTheTagGoWithTheWords() {
        String text = "He PRP B-NP\nruns VBZ B-VP\n";
        assertThat(first(text).columns()).containsExactly(List.of("PRP", "VBZ"));
        assertThat(show(read(text, tagged().withTagColumn("2")))).isEqualTo("He/PRP runs/VBZ");
        assertThatThrownBy(() -> read(text, tagged().withTagColumn("4"))).hasMessageContaining("has 3 columns");
    }

    @Test
    void readsBothEditionsOfTheBnc() {
        assertThat(show("<s n=1> <w AT0>The <w NN1-VVB>race <w VVZ>ends<c PUN>."))
                .isEqualTo("The/AT0 race/NN1-VVB ends/VVZ ./PUN");
        assertThat(show("<s><w c5=\"NP0\">AT&amp;T </w><w c5=\"NN1\">caf&eacute; </w><c c5=\"PUN\">&#33;</c></s>"))
                .isEqualTo("AT&T/NP0 café/NN1 !/PUN");
    }

    @Test
    void noExternalEntityIsLoaded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        String xml = "<?xml version=\"1.0\"?>\n<!DOCTYPE s [<!ENTITY other SYSTEM \"" + other.toUri()
                + "\">]>\n<s><w c5=\"NN1\">&other;</w></s>";
        assertThatThrownBy(() -> show(xml)).hasMessageContaining("in:3: unknown entity &other;");
    }

    @Test
    void jsonListsSpansWithTheirOffsets() {
        Entry entry = read("Hi. Ask Ann-Mari", untagged()).get(1);
        List<String> tags = List.of("O", "B-PER", "I-PER", "I-PER");
        StringBuilder out = new StringBuilder();
        CorpusWriter.of(Format.JSON, "")
                .forTags(tags)
                .append(entry, entry.sentence().withTags(tags), out);
        assertThat(out)
                .endsWith(
                        "\"spans\":[{\"type\":\"PER\",\"text\":\"Ann-Mari\",\"start\":1,\"end\":4,\"offsets\":[8,16]}]}\n");
        assertThat(show(out.toString())).isEqualTo("Ask/O Ann/B-PER -/I-PER Mari/I-PER");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Use and/or his/her here.\n",
                "Hello world\n",
                "Yes, please\nNo, thanks\nWell, maybe\n",
                "my_var other_var\n",
                "(This is an aside) and more.\n",
                "今天天气很好\n我们去公园\n\n明天下雨\n",
                "<p>Some page</p>\n",
                "{not json}\n"
            })
    void proseIsNotTakenForACorpus(String text) {
        assertThat(read(text, untagged()).get(0).format()).isEqualTo(Format.TEXT);
    }
}
