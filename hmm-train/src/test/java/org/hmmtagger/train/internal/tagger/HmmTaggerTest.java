package org.hmmtagger.train.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.train.internal.tagger.Toy.T;
import static org.hmmtagger.train.internal.tagger.Toy.corpus;
import static org.hmmtagger.train.internal.tagger.Toy.hmm;
import static org.hmmtagger.train.internal.tagger.Toy.tags;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.decode.Decoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HmmTaggerTest {
    private static List<Sentence> times(int count, List<Sentence> corpus) {
        return Collections.nCopies(count, corpus).stream().flatMap(List::stream).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"the zorp runs .", "The Dog Runs .", "THE DOG RUNS ."})
    void tagsUnknownWordsAndOtherCasings(String words) {
        for (String order : List.of("1", "2")) {
            assertThat(tags(hmm(T, "order", order), words)).isEqualTo("DT NN VBZ .");
        }
        assertThat(hmm(T).tag(Sentence.of(words.split(" "))).words()).containsExactly(words.split(" "));
    }

    @Test
    void tagsKindsOfWordThatTheCorpusLacks() {
        assertThat(tags(hmm(corpus("go/VB")), "Zed 42")).isEqualTo("VB VB");
        assertThat(tags(hmm(times(20, T)), "Zed 42").split(" ")).hasSize(2).isSubsetOf("DT", "NN", "VBZ", ".");
        assertThat(hmm(T).tag(Sentence.of("", "x".repeat(100_000), "🙂")).tags())
                .hasSize(3);
        assertThat(hmm(T).tag(Sentence.of()).tags()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2"})
    void theEndOfTheSentenceCounts(String order) {
        Tagger tagger = hmm(corpus("a/X", "a/X", "a/Y b/Z", "a/Y b/Z", "a/Y b/Z"), "order", order);
        assertThat(tags(tagger, "a")).isEqualTo("X");
        assertThat(tags(tagger, "a b")).isEqualTo("Y Z");
    }

    @Test
    void onlyTheSecondOrderSeesTwoWordsBack() {
        List<Sentence> corpus = times(20, corpus("p/P m/M x/A", "q/Q m/M x/B"));
        assertThat(tags(hmm(corpus), "p m x") + tags(hmm(corpus), "q m x")).isEqualTo("P M AQ M B");
        Tagger bigram = hmm(corpus, "order", "1");
        assertThat(tags(bigram, "p m x").charAt(4))
                .isEqualTo(tags(bigram, "q m x").charAt(4));
    }

    @Test
    void aFrequentWordHasItsOwnTransitions() {
        Tagger tagger = hmm(times(20, corpus("to/P x/A", "of/P x/B")));
        assertThat(tags(tagger, "to x")).isEqualTo("P A");
        assertThat(tags(tagger, "of x")).isEqualTo("P B");
    }

    @Test
    void guessesFromSuffixesAndSaysSo() {
        List<String> lines = new ArrayList<>();
        for (String stem : "bak cov dul fim gor hap jun kel".split(" ")) {
            lines.addAll(List.of(stem + "ing/G", stem + "ly/R"));
        }
        Tagger tagger = hmm(corpus(lines.toArray(String[]::new)));
        assertThat(tags(tagger, "zorping") + tags(tagger, "zorply")).isEqualTo("GR");
        List<String> reasons = tagger.explain(Sentence.of("zorping", "bakly"));
        assertThat(reasons.get(0)).startsWith("not seen; G").contains("suffix -");
        assertThat(reasons.get(1)).startsWith("seen as R 100%");
    }

    @Test
    void spellingsOfOneWordAgreeButOnlyTheSeenOneIsKnown() {
        Tagger tagger = hmm(corpus("café/A", "n’t/B", "1984/C", "4K/D", "x/E", "y/E", "z/E"));
        for (String[] pair : new String[][] {{"cafe\u0301", "A"}, {"n't", "B"}, {"2026", "C"}, {"４Ｋ", "D"}}) {
            assertThat(tags(tagger, pair[0])).isEqualTo(pair[1]);
            assertThat(tagger.knows(pair[0])).isFalse();
        }
        assertThat(List.of("café", "n’t", "1984", "4K")).allMatch(tagger::knows);
    }

    @Test
    void tellsApartWordsWithOneHash() {
        Tagger tagger = hmm(times(50, corpus("AaAa/W", "AaBB/X", "BBAa/Y", "other/Z")));
        assertThat(Stream.of("AaAa", "AaBB", "BBAa").map(word -> tags(tagger, word)))
                .containsExactly("W", "X", "Y");
        assertThat(tagger.knows("BBBB")).isFalse();
    }

    @Test
    void aWordCanBeHeldToATagThatItNeverHad() {
        Tagger tagger = hmm(times(2000, T));
        int verb = tagger.tagSet().id("VBZ");
        Constraints held = Constraints.builder().hold(0, verb).build();
        var lattice = tagger.newSession().lattice(Sentence.of("the", "dog"), held);
        assertThat(new Decoder().viterbi(lattice).labels())
                .containsExactly(verb, tagger.tagSet().id("NN"));
    }

    @Test
    void givesOnlyValidSpansUnlessTheCorpusDoesNot() {
        Tagger bio = hmm(times(2000, corpus("New/B-LOC York/I-LOC is/O big/O")));
        assertThat(tags(bio, "York is big")).doesNotStartWith("I-");
        assertThat(tags(bio, "is New York")).isEqualTo("O B-LOC I-LOC");
        Tagger iob1 = hmm(times(20, corpus("York/I-LOC is/O big/O", "York/I-LOC Leeds/B-LOC")));
        assertThat(tags(iob1, "York is big")).isEqualTo("I-LOC O O");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mle", "laplace", "lidstone", "witten-bell", "good-turing", "kneser-ney", "deleted-interpolation"
            })
    void everySmootherGivesATagger(String smoothing) {
        Tagger tagger = hmm(times(5, T), "smoothing", smoothing);
        assertThat(tags(tagger, "a zorp sings .")).isEqualTo("DT NN VBZ .");
        assertThat(tags(tagger, ". . the the").split(" ")).hasSize(4);
        assertThat(Toy.bytes(tagger)).isNotEqualTo(Toy.bytes(hmm(times(5, T))));
    }

    @Test
    void refusesWhatItCannotTrainOn() {
        assertThatThrownBy(() -> hmm(List.of())).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> hmm(List.of(Sentence.of("untagged")))).hasMessageContaining("no tags");
        String[] swapped = IntStream.range(0, 3000).mapToObj(i -> "NN/w" + i).toArray(String[]::new);
        assertThatThrownBy(() -> hmm(corpus(swapped))).hasMessageContaining("swapped");
        assertThatThrownBy(() -> hmm(T, "order", "3")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theBaselineGivesTheMostFrequentTag() {
        List<Sentence> corpus = corpus("a/X a/X a/Y 17/Z", "b/Y c/Y");
        for (Tagger baseline :
                List.of(Methods.trainer("baseline").train(corpus), hmm(corpus).baseline())) {
            Tagger loaded = Toy.read(Toy.bytes(baseline));
            assertThat(tags(loaded, "a b unknown 17 18")).isEqualTo("X Y Y Z Y");
            var lattice = loaded.newSession().lattice(Sentence.of("b", "a"), Constraints.none());
            assertThat(new Decoder()
                            .marginals(lattice)
                            .probability(1, loaded.tagSet().id("X")))
                    .isBetween(0.66, 0.67);
        }
    }
}
