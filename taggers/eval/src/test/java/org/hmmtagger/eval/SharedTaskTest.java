package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked out from the definitions of the CoNLL 2018 shared task. */
class SharedTaskTest {
    /** Reads tokens parted by spaces, of which {@code do=de+o} stands for two words. */
    private static Sentence sentence(String tokens) {
        List<String> words = new ArrayList<>();
        List<Multiword> multiwords = new ArrayList<>();
        for (String token : tokens.split(" ", -1)) {
            List<String> parts = List.of(token.split("[=+]", -1));
            if (parts.size() > 1) {
                multiwords.add(new Multiword(words.size(), words.size() + parts.size() - 1, parts.get(0)));
            }
            words.addAll(parts.subList(Math.min(1, parts.size() - 1), parts.size()));
        }
        return Sentence.of(words).withMultiwords(multiwords).withTags(Collections.nCopies(words.size(), "X"));
    }

    @ParameterizedTest
    @CsvSource({
        "vim do=de+o mar,        vim do=De+O mar,      4",
        "vim do=de+o mar,        vim do mar,           2",
        "vim do=de+o mar,        vim do=de+a mar,      3",
        "vim do mar,             vim do=de+o mar,      2",
        "dalo=da+lo,             da lo,                2",
        "dalo=da+lo,             dalo=lo+da,           1",
        "pqr=p+q+r st=s+t,       p qrs=q+r+s t,        5",
        "pq=p+q rs=r+s t,        p qr=q+x st,          2",
        "p qr=q+r s,             pq rs,                0",
        "pq r st=s+t,            p qr s t,             2"
    })
    void pairsTheWordsOfMultiwordTokensBySpelling(String gold, String found, int right) {
        RawEvaluation raw =
                new RawEvaluation(text -> text.isEmpty() ? List.of() : List.of(sentence(found)), words -> words);
        raw.add(sentence(gold), gold.replaceAll("=\\S+", ""), true);
        assertThat(raw.words())
                .isEqualTo(
                        new Score(right, sentence(gold).size(), sentence(found).size()));
    }

    @ParameterizedTest
    @CsvSource({
        "feats, Case=Nom|Number=Sing, Number=Sing|Case=Nom, true",
        "feats, Case=Nom|Typo=Yes,    Case=Nom,             true",
        "feats, Number[psor]=Sing,    _,                    true",
        "feats, Case=Nom|Number=Sing, Case=Nom,             false",
        "feats, _,                    Case=Nom,             false",
        "lemma, '',                   mar,                  true",
        "lemma, Mar,                  mar,                  false",
        "xpos,  '',                   NN,                   false"
    })
    void comparesLayers(String layer, String gold, String found, boolean right) {
        Sentence word = Sentence.of("mar");
        assertThat(LayerMatch.isRight(
                        layer, word.withLayer(layer, List.of(gold)), 0, word.withLayer(layer, List.of(found)), 0))
                .isEqualTo(right);
    }
}
