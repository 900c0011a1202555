package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.io.Corpora.convert;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;

import java.util.List;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final String TREEBANK = """
            # text = Owls too
            1\tOwls\towl\tNOUN\tNNS\tNumber=Plur\t0\troot\t_\tner=old|Gloss=x
            2\ttoo\t_\tADV\tRB\t_\t1\tadvmod\t_\t_

            """;

    private static String written(Entry entry, Sentence sentence, Format format) {
        StringBuilder out = new StringBuilder();
        CorpusWriter.of(format, TagColumn.DEFAULT).append(entry, sentence, out);
        return out.toString();
    }

    @Test
    void layersAreReadOnRequest() {
        assertThat(read(TREEBANK, tagged()).get(0).sentence())
                .isEqualTo(Sentence.of("Owls", "too").withTags(List.of("NOUN", "ADV")));
        Sentence sentence = read(TREEBANK, tagged().withLayers().withTagColumn("xpos"))
                .get(0)
                .sentence();
        assertThat(sentence.tagLayer()).isEqualTo(Layers.XPOS);
        assertThat(sentence.layer(Layers.XPOS)).containsExactly("NNS", "RB");
        assertThat(sentence.layer(Layers.UPOS)).containsExactly("NOUN", "ADV");
        assertThat(sentence.layer(Layers.LEMMA)).containsExactly("owl", Sentence.NO_TAG);
        assertThat(sentence.layer(Layers.FEATS)).containsExactly("Number=Plur", "_");
    }

    @Test
    void featuresCanBeTheTags() {
        List<Entry> entries = read(TREEBANK, tagged().withTagColumn("feats"));
        assertThat(entries.get(0).sentence().tags()).containsExactly("Number=Plur", "_");
        assertThat(convert(entries, CorpusWriter.of(Format.CONLLU, "feats"))).isEqualTo(TREEBANK);
    }

    @Test
    void conlluGetsEachLayerAndKeepsTheRest() {
        Entry entry = read(TREEBANK, untagged()).get(0);
        Sentence sentence = Sentence.of("Owls", "too")
                .withTags(List.of("A", "B"))
                .withTagLayer(Layers.XPOS)
                .withLayer(Layers.LEMMA, List.of("Owl", "too"))
                .withLayer("ner", List.of("B-ORG", Sentence.NO_TAG));
        assertThat(written(entry, sentence, Format.CONLLU)).isEqualTo("""
                # text = Owls too
                1\tOwls\tOwl\tNOUN\tA\tNumber=Plur\t0\troot\t_\tGloss=x|ner=B-ORG
                2\ttoo\ttoo\tADV\tB\t_\t1\tadvmod\t_\t_

                """);
        assertThat(written(Entry.of(sentence), sentence, Format.CONLLU))
                .contains("1\tOwls\tOwl\t_\tA\t_\t_\t_\t_\tner=B-ORG\n");
        assertThatThrownBy(() -> written(entry, sentence.withLayer("ner", List.of("a|b", "c")), Format.CONLLU))
                .hasMessageContaining("'a|b' would not read back");
    }

    @Test
    void jsonAndColumnsGetFurtherLayers() {
        Sentence sentence = Sentence.of("Owls", "too")
                .withTags(List.of("NNS", "RB"))
                .withTagLayer(Layers.XPOS)
                .withLayer(Layers.LEMMA, List.of("owl", Sentence.NO_TAG));
        assertThat(written(Entry.of(sentence), sentence, Format.JSON))
                .isEqualTo("{\"words\":[\"Owls\",\"too\"],\"tags\":[\"NNS\",\"RB\"],\"lemma\":[\"owl\",null]}\n");
        assertThat(written(Entry.of(sentence), sentence, Format.COLUMNS)).isEqualTo("Owls\towl\tNNS\ntoo\t_\tRB\n\n");
        Entry narrow = read("word\tpos\nOwls\tX\ntoo\tX\n", untagged()).get(0);
        assertThat(written(narrow, sentence, Format.COLUMNS)).startsWith("word\tlemma\tpos\nOwls\towl\tNNS\n");
        Entry wide =
                read("word\tpos\tLemma\nOwls\tX\tx\ntoo\tX\tx\n", untagged()).get(0);
        assertThat(written(wide, sentence, Format.COLUMNS)).startsWith("word\tpos\tLemma\ttag\nOwls\tX\towl\tNNS\n");
    }
}
