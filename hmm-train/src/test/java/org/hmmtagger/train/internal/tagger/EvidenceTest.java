package org.hmmtagger.train.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.SavedSize;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.decode.internal.tagger.CostCells;
import org.hmmtagger.decode.internal.tagger.HmmTagger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the HMM tagger does on request: case, word lists, Unicode classes, runners-up, a limit on the size, and tuning. */
class EvidenceTest {
    private static final List<Sentence> RANDOM = Toy.random(1, 2000, 600, 8);
    private static final Training EVERYTHING = Training.defaults()
            .withAnyCase()
            .withLexicon(Lexicon.builder().add("wzz", 0, List.of("rare")).build())
            .with("unicode-classes", "true")
            .with("runners-up", "true");

    private static Tagger hmm(List<Sentence> corpus, Training training) {
        return Methods.trainer("hmm").train(corpus, training);
    }

    private static List<Sentence> often(String... lines) {
        return Collections.nCopies(30, Toy.corpus(lines)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static double confidence(Tagger tagger, Sentence sentence, int position) {
        int tag = tagger.tagSet().id(tagger.tag(sentence).tag(position));
        return new Decoder()
                .marginals(tagger.newSession().lattice(sentence, Constraints.none()))
                .probability(position, tag);
    }

    @Test
    void caseCountsInOrdinaryTextAndNotInATitle() {
        List<Sentence> corpus = new ArrayList<>(often(
                "they/PRP bill/VBP clients/NNS",
                "they/PRP bill/VBP friends/NNS",
                "they/PRP like/VBP clients/NNS",
                "they/PRP like/VBP Bill/NNP",
                "Ann/NNP Bill/NNP Smith/NNP"));
        Tagger tagger = hmm(corpus, Training.defaults().withAnyCase());
        for (String words : List.of("They Bill Clients", "THEY BILL CLIENTS", "they bill clients")) {
            assertThat(Toy.tags(tagger, words)).isEqualTo("PRP VBP NNS");
        }
        assertThat(Toy.tags(tagger, "they like bill")).isEqualTo("PRP VBP NNP");
        assertThat(Toy.tags(hmm(corpus, Training.defaults()), "they like bill")).isEqualTo("PRP VBP VBP");
        assertThat(tagger.explain(Sentence.of("They", "Bill", "Clients")).get(1))
                .startsWith("seen, in any case, as ");
        assertThat(tagger.explain(Sentence.of("Ann", "Bill", "Smith")).get(1)).startsWith("seen as NNP");
    }

    @Test
    void aListsOwnLabelsAreLearnedFromTheWordsThatTheCorpusHas() {
        Random random = new Random(1);
        Lexicon.Builder list = Lexicon.builder();
        List<Sentence> corpus = new ArrayList<>();
        List<Sentence> unseen = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            String word = new String(random.ints(8, 'a', 'z').toArray(), 0, 8);
            list.add(word, 0, List.of(i % 2 == 0 ? "thing" : "deed"));
            (i < 300 ? corpus : unseen).add(Sentence.of(word).withTags(List.of(i % 2 == 0 ? "N" : "V")));
        }
        Tagger plain = hmm(corpus, Training.defaults());
        Tagger informed = Toy.read(Toy.bytes(hmm(corpus, Training.defaults().withLexicon(list.build()))));
        assertThat(unseen.stream().filter(s -> plain.tag(s).equals(s))).hasSizeLessThan(70);
        assertThat(unseen.stream().filter(s -> informed.tag(s).equals(s))).hasSizeGreaterThan(95);
        assertThat(unseen).noneMatch(s -> informed.knows(s.word(0)));
        assertThat(informed.explain(unseen.get(0)).get(0)).startsWith("not seen; a word list suggests N");
    }

    @Test
    void unseenSignsAndScriptsFollowTheirClass() {
        List<Sentence> corpus =
                new ArrayList<>(often("$/CUR", "☺/EMO", "word/N", "%/N", "#/N", "other/N", "more/N", "own/N"));
        corpus.addAll(Toy.corpus("Ωμέγα/NAME"));
        Tagger tagger = hmm(corpus, Training.defaults().with("unicode-classes", "true"));
        assertThat(List.of("₹", "HK$", "🦊", "👍🏽", "北京", "Иван", "café"))
                .map(word -> Toy.tags(tagger, word))
                .containsExactly("CUR", "CUR", "EMO", "EMO", "NAME", "NAME", "N");
        assertThat(tagger.explain(Sentence.of("₹")).get(0)).startsWith("not seen; other currency signs");
    }

    @Test
    void runnersUpAndTemperatureLowerConfidenceAndKeepTheTags() {
        List<Sentence> corpus = often("the/DT dog/NN runs/VBZ", "the/DT cat/NN sleeps/VBZ");
        corpus = Collections.nCopies(20, corpus).stream().flatMap(List::stream).toList();
        Sentence sentence = Sentence.of("runs", "the");
        Training doubting = Training.defaults().with("runners-up", "true");
        Tagger plain = hmm(corpus, Training.defaults());
        Tagger cool = hmm(corpus, doubting);
        Tagger warm = hmm(corpus, doubting.with("temperature", "2"));
        assertThat(confidence(plain, sentence, 0)).isEqualTo(1);
        assertThat(confidence(cool, sentence, 0)).isLessThan(0.999);
        assertThat(Math.abs(confidence(warm, sentence, 0) - 0.5))
                .isLessThan(Math.abs(confidence(cool, sentence, 0) - 0.5));
        assertThat(List.of(cool.tag(sentence), warm.tag(sentence))).containsOnly(plain.tag(sentence));
    }

    @ParameterizedTest
    @ValueSource(ints = {6_000, 20_000, 50_000})
    void aLimitIsMetAndMostlyUsed(int bytes) {
        assertThat(SavedSize.of(hmm(RANDOM, EVERYTHING))).isGreaterThan(bytes);
        assertThat(SavedSize.of(hmm(RANDOM, EVERYTHING.withMaxBytes(bytes)))).isBetween(bytes * 8L / 10, (long) bytes);
    }

    /** Under the bigram model, counts cannot tell that "fish" is a verb after "we", but its costs can be made to. */
    @Test
    void tuningMendsWhatCountsGetWrong() {
        List<Sentence> corpus = new ArrayList<>(often("we/P fish/V", "fish/N", "fish/N", "fish/N", "fish/N"));
        corpus.addAll(often("we/P men/N", "we/P men/N", "run/V", "run/V", "run/V", "run/V", "run/V"));
        Training bigram = Training.defaults().with("order", "1");
        assertThat(Toy.tags(hmm(corpus, bigram), "we fish")).isEqualTo("P N");
        Tagger tuned = Toy.read(Toy.bytes(hmm(corpus, bigram.with("tuning", "20"))));
        assertThat(corpus).allMatch(sentence -> tuned.tag(sentence).equals(sentence));
    }

    /** The cells that tuning moves must be those that the lattice sums, whatever their kind. */
    @Test
    void aTaggingsCellsSumToItsScore() {
        Training training = EVERYTHING.with("beam", "0").with("tuning", "1");
        HmmTagger tagger = (HmmTagger) hmm(RANDOM, training);
        assertThat(Toy.bytes(hmm(RANDOM, training.withThreads(1)))).isEqualTo(Toy.bytes(tagger));
        CostCells cells = new CostCells(tagger);
        IntArrayList listed = new IntArrayList();
        for (Sentence sentence : RANDOM.subList(0, 100)) {
            for (ScoredPath path : new Decoder().best(tagger.newSession().lattice(sentence, Constraints.none()), 3)) {
                cells.list(sentence, path.labels(), path.labels(), listed);
                assertThat(listed.intStream().map(cells::get).sum() * -10.0 / 128)
                        .isEqualTo(path.logScore());
            }
        }
    }

    @Test
    void onlyWhatNeedsVersionTwoIsSavedInIt() {
        assertThat(hmm(RANDOM, Training.defaults().withMaxBytes(20_000)).formatVersion())
                .isOne();
        Tagger tagger = hmm(RANDOM, EVERYTHING);
        assertThat(tagger.formatVersion()).isEqualTo(2);
        Tagger loaded = Toy.read(Toy.bytes(tagger));
        assertThat(Toy.bytes(loaded)).isEqualTo(Toy.bytes(tagger));
        assertThat(Toy.random(2, 200, 900, 8)).allMatch(s -> loaded.tag(s).equals(tagger.tag(s)));
    }

    @Test
    void exactSearchAgreesWithTheLattice() {
        Tagger.Session session = hmm(RANDOM, EVERYTHING.with("beam", "0")).newSession();
        for (Sentence sentence : Toy.random(2, 300, 900, 8)) {
            int[] found = new int[sentence.size()];
            session.tag(sentence, found);
            assertThat(new Decoder()
                            .viterbi(session.lattice(sentence, Constraints.none()))
                            .labels())
                    .isEqualTo(found);
        }
    }

    @Test
    void forgedTablesGiveTagsOrOurOwnError() {
        byte[] model = Toy.bytes(hmm(Toy.random(3, 40, 12, 3), EVERYTHING));
        List<Sentence> text = List.of(Sentence.of("Wa", "Wb", "Wzz"), Sentence.of("wa", "€", "wq"));
        Random random = new Random(4);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] forged = model.clone();
            forged[random.nextInt(forged.length)] = (byte) random.nextInt();
            try {
                Tagger tagger = Toy.read(forged);
                for (Sentence sentence : text) {
                    assertThat(tagger.tag(sentence).tags()).hasSameSizeAs(tagger.explain(sentence));
                }
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
