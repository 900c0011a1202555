package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.io.Corpora.convert;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.show;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;
import static org.hmmtagger.io.Corpora.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other tools write, and files that other tools must accept. */
class OtherToolsTest {
    private static final String TREE_TAGGER =
            "Owls\tNNS\towl\nhunt\tVVP\thunt\n.\tSENT\t.\nMice\tNNS\t<unknown>\nhide\tVVP\thide\n";
    private static final String CWB = """
            <text id="a b">
            <s n="1">
            Owls\tNNS\towl
            <hi>
            &amp;\tCC\t&amp;
            </hi>
            .\tSENT\t.
            "\t''\t"
            </s>
            <s>
            Go\tVV\tgo
            </s>
            </text>
            """;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void verticalFilesGiveTheirTagsAndSentences() {
        assertThat(show(TREE_TAGGER)).isEqualTo("Owls/NNS hunt/VVP ./SENT | Mice/NNS hide/VVP");
        assertThat(show(TREE_TAGGER.replace("SENT\t.\n", "SENT\t.\n\n"))).isEqualTo(show(TREE_TAGGER));
        assertThat(show(CWB)).isEqualTo("Owls/NNS &/CC ./SENT \"/'' | Go/VV");
        assertThat(show("Es\tPPER\tes\nregnet\tVVFIN\tregnen\n.\t$.\t.\nJa\tPTKANT\tja\n"))
                .isEqualTo("Es/PPER regnet/VVFIN ./$. | Ja/PTKANT");
        assertThat(show(read("<s>\nOwls\nhunt\n</s>\n<s>\nGo\n</s>\n", untagged())))
                .isEqualTo("Owls hunt | Go");
    }

    @Test
    void theirLemmasAreALayerOrTheTagsOnRequest() {
        assertThat(read(TREE_TAGGER, tagged().withLayers()).get(1).sentence().layer(Layers.LEMMA))
                .containsExactly("", "hide");
        assertThat(show(read(TREE_TAGGER, tagged().withTagColumn("lemma")))).startsWith("Owls/owl");
        assertThat(show(read(TREE_TAGGER, tagged().withFormat(Format.COLUMNS))))
                .startsWith("Owls/owl hunt/hunt ./. Mice");
    }

    @Test
    void taggingAVerticalFileAddsAColumn() {
        StringBuilder out = new StringBuilder();
        for (Entry entry : read(CWB, untagged())) {
            Sentence words = entry.sentence();
            CorpusWriter.of(Format.VERTICAL, "")
                    .forTags(List.of("Z"))
                    .append(entry, words.withTags(Collections.nCopies(words.size(), "Z")), out);
        }
        assertThat(out).hasToString(CWB.replaceAll("(?m)^([^<].*)$", "$1\tZ"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "New York\nis\n\"Prince\"\n",
                "\"Prince\"\nof\nNew York City\n",
                "New York\nSan Diego\n",
                "1,000\n,\nNew York\n",
                "New York\nSan Diego\nis\n"
            })
    void bareWordsAreReadAndWrittenAsHunPosDoes(String words) {
        List<Entry> entries = read(words, untagged().withFormat(Format.COLUMNS));
        assertThat(write(entries, Format.COLUMNS, "")).isEqualTo(words.replace("\n", "\tZ\n") + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Austin TX\nDenver CO\nBoston MA\n",
                "Austin\tTX\nDenver\tCO\n\nBoston\tMA\nFargo\tND\n",
                "apples A\npears B\nplums C\n",
                "cold soup\tNEG\nfine staff\tPOS\n"
            })
    void shortLinesAreNoCorpus(String text) {
        List<Entry> entries = read(text, untagged().withWarnings(warnings::add));
        assertThat(entries.stream().flatMap(entry -> entry.sentence().words().stream()))
                .containsExactly(text.split("\\s+"));
        assertThat(warnings).singleElement().asString().contains("read as text", "columns");
    }

    @Test
    void knownTagsStillShowACorpus() {
        assertThat(show(read("Owls NNS\nhunt VBP\nmice NNS\n", untagged()))).isEqualTo("Owls/NNS hunt/VBP mice/NNS");
    }

    @Test
    void entitiesAndPinyinStopNothing() {
        String bnc = "<s n=1><w UNC>&formula; <w NN0>5&shilling; <w NN1>&zork;<c PUN>.\n";
        assertThat(show(read(bnc, tagged().withWarnings(warnings::add))))
                .isEqualTo("[formula]/UNC 5/-/NN0 &zork;/NN1 ./PUN");
        assertThat(warnings).singleElement().asString().contains("in:1", "&zork;");

        String pku = "桌/n  上{shang5}/f  [长{chang2}/a  江/n]ns\n";
        assertThat(show(pku)).isEqualTo("桌/n 上/f 长/a 江/n");
        assertThat(convert(read(pku, tagged()), CorpusWriter.of(Format.PKU, "")))
                .isEqualTo(pku);
        assertThat(show("桌/n 子/k\n".repeat(400) + "上{shang5}/f\n")).endsWith("| 上/f");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nn-tl", "ppss+md", "bez*", "fw-in+at-tl", "np$-tl-hl", "---hl", "nn-nc"})
    void brownTagsAreReducedInEitherCase(String tag) {
        String base = TagMap.brownBase().apply(tag);
        assertThat(base).isNotEqualTo(tag);
        assertThat(TagMap.brownBase().apply(tag.toUpperCase(Locale.ROOT))).isEqualTo(base.toUpperCase(Locale.ROOT));
    }

    @Test
    void jsonKeepsEveryKey() {
        String kept =
                "\"id\":12345678901234567890.10,\"by\":{\"a\":[1e3,null,\"\\uD83D\"]},\"labels\":[\"pets\"],\"rank\":3";
        assertThat(write(read("{" + kept + ", \"words\": [\"Dogs\", \"bark\"]}", untagged()), Format.JSON, ""))
                .isEqualTo("{" + kept + ",\"words\":[\"Dogs\",\"bark\"],\"tags\":[\"Z\",\"Z\"]}\n");
        String written = write(read("{\"tokens\":[\"Go\"],\"ner_tags\":[0]}", untagged()), Format.JSON, "");
        assertThat(written).startsWith("{\"tokens\":[\"Go\"],\"ner_tags\":[0],");
        assertThat(show(written)).isEqualTo("Go/Z");
        assertThatThrownBy(() -> show("{\"tokens\":[\"a\"],\"words\":[\"b\"]}"))
                .hasMessageContaining("more than one list");
    }

    @Test
    void conlluFromTextHasIdsParagraphsAndSpacing() {
        String conllu = write(read("好。对。 Fine.\n\nRe \u212b.", untagged()), Format.CONLLU, "xpos");
        assertThat(conllu.lines().filter(line -> line.startsWith("#")))
                .containsExactly(
                        "# newpar",
                        "# sent_id = 1",
                        "# text = 好。",
                        "# sent_id = 2",
                        "# text = 对。",
                        "# sent_id = 3",
                        "# text = Fine.",
                        "# newpar",
                        "# sent_id = 4",
                        "# text = Re \u00c5.");
        assertThat(conllu.lines().filter(line -> line.contains("\t。\t")).map(line -> line.endsWith("SpaceAfter=No")))
                .containsExactly(true, false);
    }

    @Test
    void aSecondTaggingHasItsOwnId() {
        Scores second = new Scores(null, 2, 0.25);
        List<Entry> text = read("Go.", untagged());
        assertThat(write(text, Format.CONLLU, "xpos", second))
                .startsWith("# sent_id = 1-rank2\n# text = Go.\n# rank = 2\n");
        List<Entry> conllu = read(write(text, Format.CONLLU, "xpos", new Scores(null, 1, 0.5)), untagged());
        assertThat(write(conllu, Format.CONLLU, "xpos", second)).isEqualTo(write(text, Format.CONLLU, "xpos", second));
    }
}
