package org.hmmtagger.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.neural.Corpora.ANIMALS;
import static org.hmmtagger.neural.Corpora.bytes;
import static org.hmmtagger.neural.Corpora.parse;
import static org.hmmtagger.neural.Corpora.small;
import static org.hmmtagger.neural.Corpora.train;
import static org.hmmtagger.neural.Corpora.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Training;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
    private static final List<Sentence> DISTANT =
            agreement(200, 2).stream().filter(s -> s.size() >= 7).toList();

    /** The last word's tag depends on the first word alone, and up to eight words of one tag lie between. */
    static List<Sentence> agreement(int sentences, long seed) {
        Random random = new Random(seed);
        List<Sentence> corpus = new ArrayList<>();
        for (int s = 0; s < sentences; s++) {
            StringBuilder line = new StringBuilder(s % 2 == 0 ? "one/NUM" : "two/NUM");
            random.ints(random.nextInt(9), 0, 3)
                    .forEach(i -> line.append(
                            List.of(" big/ADJ", " old/ADJ", " shy/ADJ").get(i)));
            corpus.addAll(parse(line + (s % 2 == 0 ? " sheep/SG" : " sheep/PL")));
        }
        return corpus;
    }

    private static double shareOfRightSentences(Tagger tagger, List<Sentence> gold) {
        return gold.stream().filter(s -> tagger.tag(s).equals(s)).count() / (double) gold.size();
    }

    @ParameterizedTest
    @CsvSource({"rnn,lstm", "bilstm,lstm", "bilstm,gru", "bilstm-crf,lstm"})
    void learnsALongDistanceDependency(String method, String cell) {
        Training training = small().with("cell", cell)
                .with("epochs", "20")
                .with("hidden", "24")
                .with("batch", "40")
                .with("dropout", "0");
        Tagger tagger = train(method, agreement(200, 1), training);
        assertThat(shareOfRightSentences(tagger, DISTANT)).isEqualTo(1);
    }

    @Test
    void theHmmCanOnlyGuessAtThatDependency() {
        Tagger hmm = train("hmm", agreement(200, 1), Training.defaults());
        assertThat(shareOfRightSentences(hmm, DISTANT)).isBetween(0.3, 0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnn", "bilstm", "bilstm-crf"})
    void theDefaultsLearnFromThreeSentences(String method) {
        Tagger tagger = train(method, ANIMALS, Training.defaults().withThreads(1));
        for (String text : List.of("the zorp runs .", "The Dog Runs .", "THE DOG RUNS .")) {
            assertThat(tagger.tag(words(text)).tags()).as(text).containsExactly("DT", "NN", "VBZ", ".");
        }
    }

    @Test
    void tagsUnknownWordsByTheirSpelling() {
        Random random = new Random(1);
        List<Sentence> corpus = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            String stem = new String(random.ints(4, 'a', 'z').toArray(), 0, 4);
            corpus.addAll(parse(stem + "ing/VBG", stem + "ly/RB", "Q" + stem + "/NNP"));
        }
        Tagger tagger = train("bilstm", corpus, small().with("epochs", "5"));
        assertThat(shareOfRightSentences(tagger, parse("zorping/VBG", "zorply/RB", "Zorp/NNP")))
                .isEqualTo(1);
    }

    @Test
    void theEndOfTheSentenceCounts() {
        Tagger tagger = train("bilstm-crf", parse("a/X", "a/X", "a/Y b/Z", "a/Y b/Z", "a/Y b/Z"), small());
        assertThat(tagger.tag(words("a")).tags()).containsExactly("X");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnn", "bilstm", "bilstm-crf"})
    void oneWordIsACorpus(String method) {
        List<Sentence> corpus =
                List.of(Sentence.of().withTags(List.of()), parse("go/VB").get(0));
        assertThat(train(method, corpus, small()).tag(words("Zed 42")).tags()).containsExactly("VB", "VB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnn", "bilstm", "bilstm-crf"})
    void theSeedDecidesTheModelAndTheThreadsDoNot(String method) {
        List<Sentence> corpus = agreement(120, 1);
        Training training = small().with("epochs", "2").with("layers", "2").withDev(agreement(9, 2));
        byte[] model = bytes(train(method, corpus, training));
        assertThat(bytes(train(method, corpus, training.withThreads(2)))).isEqualTo(model);
        assertThat(bytes(train(method, corpus, training.withThreads(5)))).isEqualTo(model);
        assertThat(bytes(train(method, corpus, training.withSeed(2)))).isNotEqualTo(model);
    }

    @Test
    void keepsTheEpochThatIsBestOnDev() {
        // This dev set is right only while the network has not yet learnt the rare tag.
        List<Sentence> corpus =
                new ArrayList<>(Collections.nCopies(30, parse("a/X").get(0)));
        corpus.addAll(parse("b/Y", "b/Y"));
        Training training =
                small().with("epochs", "60").with("learning-rate", "0.003").with("dropout", "0");
        Corpora.Log log = new Corpora.Log();

        Tagger last = train("bilstm", corpus, training);
        Tagger best = train("bilstm", corpus, training.withDev(parse("b/X")).withProgress(log));

        assertThat(last.tag(words("b")).tags()).containsExactly("Y");
        assertThat(best.tag(words("b")).tags()).containsExactly("X");
        assertThat(log.lines.get(59)).matches("epoch 60/60, loss 0\\.\\d+, dev accuracy 0.00%, 0:00:00 left");
        assertThat(log.lines.get(60)).matches("kept epoch \\d+, dev accuracy 100.00%");
    }

    @Test
    void refusesUnfitCorpora() {
        List<Sentence> swapped = IntStream.range(0, 3000)
                .mapToObj(i -> parse("NN/word" + i).get(0))
                .toList();
        assertThatThrownBy(() -> train("rnn", swapped, small()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("swapped");
        assertThatThrownBy(() -> train("rnn", List.of(), small())).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> train("rnn", List.of(words("a")), small())).hasMessageContaining("no tags");
    }

    @ParameterizedTest
    @CsvSource({"cell,elman", "epochs,0", "hidden,many", "dropout,1", "learning-rate,NaN", "layers,9"})
    void namesABadSetting(String setting, String value) {
        assertThatThrownBy(() -> train("bilstm", ANIMALS, small().with(setting, value)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(setting);
    }
}
