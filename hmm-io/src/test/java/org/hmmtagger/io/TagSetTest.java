package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagSetTest {
    @ParameterizedTest
    @CsvSource({
        "ewt/dev.conllu, upos, UPOS, ''",
        "ewt/dev.conllu, xpos, PENN, ''",
        "chinese-gsd/simplified-train.conllu, xpos, GSD, VERB",
        "wsj-sample/combined, '', PENN, ''",
        "brown, '', BROWN, wdt+ber+pp",
        "peoples-daily, '', PKU, na vvn"
    })
    void describesEveryTagOfItsCorpusButForSlips(String corpus, String column, TagSet expected, String slips)
            throws IOException {
        Set<String> tags = new HashSet<>();
        CorpusReader.readAll(Shared.file("data/" + corpus), ReadOptions.tagged().withTagColumn(column))
                .forEach(sentence -> tags.addAll(sentence.tags()));
        assertThat(TagSet.recognise(tags)).isEqualTo(expected);
        tags.removeAll(TagSet.descriptions(tags).keySet());
        assertThat(String.join(" ", tags.stream().sorted().toList())).isEqualTo(slips);
    }

    @Test
    void describesCombinedTags() {
        assertThat(TagSet.BROWN.describe(List.of("md*-hl", "np$")))
                .containsEntry("md*-hl", "modal verb (can, would), negated; in a headline")
                .containsEntry("np$", "singular name (Paris), possessive");
        assertThat(TagSet.descriptions(List.of("AT0", "NN1-VVB")).get("NN1-VVB"))
                .startsWith("singular noun (dog), or else main verb");
    }

    @Test
    void doesNotGuessAtOtherTagSets() {
        assertThat(TagSet.recognise(List.of("NN", "NE", "ART", "VVFIN", "ADJA")))
                .isNull();
        assertThat(TagSet.descriptions(List.of("O", "B-PER"))).isEmpty();
    }
}
