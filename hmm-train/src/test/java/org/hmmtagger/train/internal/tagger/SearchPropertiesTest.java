package org.hmmtagger.train.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.testing.Allocation;

class SearchPropertiesTest {
    private static final List<Sentence> TRAIN = Toy.random(1, 2000, 600, 8);
    private static final List<Sentence> TEST = Toy.random(2, 300, 900, 8);
    private static final Tagger TAGGER = Toy.hmm(TRAIN);

    @Property(tries = 25, seed = "1")
    void exactSearchFindsTheBestOfAllTaggings(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int tags,
            @ForAll @IntRange(min = 1, max = 2) int order) {
        Tagger tagger = Toy.hmm(Toy.random(seed, 150, 30, tags), "beam", "0", "order", "" + order);
        Tagger.Session session = tagger.newSession();
        Decoder decoder = new Decoder();
        int labels = tagger.tagSet().size();
        for (Sentence sentence : Toy.random(seed + 1, 8, 50, tags)) {
            int[] found = new int[sentence.size()];
            session.tag(sentence, found);
            Lattice lattice = session.lattice(sentence, Constraints.none());
            double best = Double.NEGATIVE_INFINITY;
            int[] path = new int[sentence.size()];
            for (int code = 0; code < Math.pow(labels, path.length); code++) {
                int rest = code;
                for (int i = 0; i < path.length; i++) {
                    path[i] = rest % labels;
                    rest /= labels;
                }
                best = Math.max(best, decoder.logScore(lattice, path));
            }
            assertThat(decoder.logScore(lattice, found)).isEqualTo(best);
            assertThat(decoder.viterbi(lattice).labels()).isEqualTo(found);
        }
    }

    @Example
    void theBigramModelIsTheTextbookOne() {
        // Three tags follow the start 4, 2 and 2 times; x is A 3 times and B twice; A ends 1 of 4 times, B 2 of 2.
        List<Sentence> once = Toy.corpus("x/A", "x/A z/C", "x/A z/C", "y/A z/C", "x/B", "x/B", "z/C", "z/C");
        Tagger tagger = Toy.hmm(
                Collections.nCopies(100, once).stream().flatMap(List::stream).toList(),
                "order",
                "1",
                "smoothing",
                "mle");
        double asA = 4.0 / 8 * 3 / 4 * 1 / 4;
        double asB = 2.0 / 8 * 2 / 2 * 2 / 2;
        Lattice lattice = tagger.newSession().lattice(Sentence.of("x"), Constraints.none());
        assertThat(new Decoder()
                        .marginals(lattice)
                        .probability(0, tagger.tagSet().id("A")))
                .isCloseTo(asA / (asA + asB), within(0.02));
    }

    @Example
    void theBeamAlmostAlwaysAgreesWithExactSearch() {
        Tagger exact = Toy.hmm(TRAIN, "beam", "0");
        Tagger greedy = Toy.hmm(TRAIN, "beam", "0.1");
        assertThat(TEST.stream().filter(s -> !TAGGER.tag(s).equals(exact.tag(s))))
                .hasSizeLessThan(3);
        assertThat(TEST.stream().filter(s -> !greedy.tag(s).equals(exact.tag(s))))
                .hasSizeGreaterThan(10);
    }

    @Example
    void tagsAndScoresDoNotDependOnHistoryOrThreads() throws Exception {
        List<String> alone =
                TEST.stream().map(s -> outcome(TAGGER.newSession(), s)).toList();
        Callable<List<String>> inTurn = () -> {
            Tagger.Session session = TAGGER.newSession();
            return TEST.stream().map(s -> outcome(session, s)).toList();
        };
        ExecutorService pool = Executors.newFixedThreadPool(8);
        for (Future<List<String>> result : pool.invokeAll(Collections.nCopies(8, inTurn))) {
            assertThat(result.get()).isEqualTo(alone);
        }
        pool.shutdown();
    }

    private static String outcome(Tagger.Session session, Sentence sentence) {
        int[] tagIds = new int[sentence.size()];
        session.tag(sentence, tagIds);
        return Arrays.toString(tagIds) + new Decoder().viterbi(session.lattice(sentence, Constraints.none()));
    }

    @Example
    void warmTaggingAllocatesNothing() {
        Tagger.Session session = TAGGER.newSession();
        Sentence[] sentences = TEST.toArray(Sentence[]::new);
        int[] tagIds = new int[16];
        assertThat(Allocation.warmBytes(() -> {
                    for (Sentence sentence : sentences) {
                        session.tag(sentence, tagIds);
                    }
                }))
                .isZero();
    }

    @Example
    void tagsASentenceOfAHundredThousandWords() {
        List<String> words = Collections.nCopies(25_000, List.of("the", "zorp", "runs", ".")).stream()
                .flatMap(List::stream)
                .toList();
        assertThat(Toy.hmm(Toy.T).tag(Sentence.of(words)).tags()).endsWith("DT", "NN", "VBZ", ".");
    }

    @Example
    void savingChangesNothing() {
        Tagger loaded = Toy.read(Toy.bytes(TAGGER));
        assertThat(Toy.bytes(loaded)).isEqualTo(Toy.bytes(TAGGER));
        assertThat(TEST).allMatch(s -> outcome(loaded.newSession(), s).equals(outcome(TAGGER.newSession(), s)));
    }

    @Example
    void forgedTablesGiveTagsOrOurOwnError() {
        byte[] model = Toy.bytes(Toy.hmm(Toy.random(3, 40, 12, 3)));
        Random random = new Random(4);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] forged = model.clone();
            forged[random.nextInt(forged.length)] = (byte) random.nextInt();
            try {
                Tagger tagger = Toy.read(forged);
                for (Sentence sentence : TEST.subList(0, 8)) {
                    assertThat(tagger.tag(sentence).tags()).hasSameSizeAs(tagger.explain(sentence));
                    outcome(tagger.newSession(), sentence);
                }
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
