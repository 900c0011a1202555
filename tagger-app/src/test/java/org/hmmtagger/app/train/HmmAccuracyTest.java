package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy that the HMM's defaults must keep on real corpora. Each floor is within 0.15 of its figure. */
class HmmAccuracyTest {
    private static List<Sentence> read(String name, String column) throws IOException {
        return CorpusReader.readAll(
                Shared.file("data/" + name), ReadOptions.tagged().withTagColumn(column));
    }

    private static double percent(Tagger tagger, List<Sentence> gold) {
        return 100 * Evaluation.of(tagger, gold).accuracy().fraction();
    }

    @ParameterizedTest
    @CsvSource({"ewt, upos, 95.35", "ewt, xpos, 94.9", "hungarian, upos, 93.6", "vietnamese, upos, 88.8"})
    void treebanks(String name, String column, double floor) throws IOException {
        Tagger tagger = Methods.trainer("hmm").train(read(name + "/train.conllu", column));
        assertThat(percent(tagger, read(name + "/test.conllu", column))).isGreaterThanOrEqualTo(floor);
    }

    @ParameterizedTest
    @CsvSource({"brown, 97.1", "peoples-daily, 96.65"})
    void everyTenthLine(String name, double floor) throws IOException {
        List<Sentence> train = new ArrayList<>();
        List<Sentence> test = new ArrayList<>();
        for (Sentence sentence : read(name, "")) {
            ((train.size() + test.size()) % 10 == 9 ? test : train).add(sentence);
        }
        assertThat(percent(Methods.trainer("hmm").train(train), test)).isGreaterThanOrEqualTo(floor);
    }

    @Test
    void theBeamAgreesWithExactSearchOnNinetyNineSentencesInAHundred() throws IOException {
        List<Sentence> train = read("ewt/train.conllu", "xpos");
        List<Sentence> dev = read("ewt/dev.conllu", "xpos");
        Tagger usual = Methods.trainer("hmm").train(train);
        Tagger exact = Methods.trainer("hmm").train(train, Training.defaults().with("beam", "0"));
        assertThat(dev.stream().filter(s -> !usual.tag(s).equals(exact.tag(s)))).hasSizeLessThan(dev.size() / 100);
    }
}
