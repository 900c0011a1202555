package org.hmmtagger.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.neural.Corpora.ANIMALS;
import static org.hmmtagger.neural.Corpora.bytes;
import static org.hmmtagger.neural.Corpora.load;
import static org.hmmtagger.neural.Corpora.parse;
import static org.hmmtagger.neural.Corpora.small;
import static org.hmmtagger.neural.Corpora.train;
import static org.hmmtagger.neural.Corpora.words;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaggingTest {
    private static final Tagger TAGGER = train("bilstm-crf", ANIMALS, small());
    private static final Sentence SENTENCE = words("the zorp runs .");

    private static double logSum(Tagger.Session session, Sentence sentence) {
        return new Decoder().logSum(session.lattice(sentence, Constraints.none()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnn", "bilstm", "bilstm-crf"})
    void aSavedModelScoresTheSame(String method) {
        Tagger trained = train(method, ANIMALS, small().with("layers", "2"));
        Tagger loaded = load(bytes(trained));
        assertThat(loaded.method()).isEqualTo(method);
        assertThat(logSum(loaded.newSession(), SENTENCE)).isEqualTo(logSum(trained.newSession(), SENTENCE));
        assertThat(bytes(loaded)).isEqualTo(bytes(trained));
        assertThat(loaded.describe()).anyMatch(line -> line.contains("layers of 12 units"));
        assertThat(loaded.knows("dog")).isTrue();
        assertThat(loaded.knows("Dog")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnn", "bilstm", "bilstm-crf"})
    void theLatticeAgreesWithTheTagsAndObeysConstraints(String method) {
        Tagger tagger = train(method, ANIMALS, small());
        Tagger.Session session = tagger.newSession();
        int[] tags = new int[4];
        int[] path = new int[4];
        session.tag(SENTENCE, tags);
        new Decoder().viterbi(session.lattice(SENTENCE, Constraints.none()), path);
        assertThat(path).isEqualTo(tags);

        int verb = tagger.tagSet().id("VBZ");
        new Decoder()
                .viterbi(
                        session.lattice(
                                SENTENCE, Constraints.builder().hold(0, verb).build()),
                        path);
        assertThat(path[0]).isEqualTo(verb).isNotEqualTo(tags[0]);
        assertThat(tagger.tag(Sentence.of()).tags()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rnn", "bilstm", "bilstm-crf"})
    void onlyValidSpansAreOnOffer(String method) {
        Tagger tagger = load(bytes(train(method, parse("new/B-LOC york/I-LOC is/O big/O"), small())));
        Sentence sentence = words("york york");
        List<ScoredPath> paths = new Decoder().best(tagger.newSession().lattice(sentence, Constraints.none()), 9);
        // Of the nine pairs, three start with I-LOC and one has it after O.
        assertThat(paths).hasSize(5);
        assertThat(tagger.tag(sentence).tag(0)).isNotEqualTo("I-LOC");
    }

    @Test
    void spansThatOpenWithIAreLeftAlone() {
        List<Sentence> iob1 = parse("rome/I-LOC is/O big/O", "rome/I-LOC paris/B-LOC");
        assertThat(train("bilstm-crf", iob1, small()).tag(iob1.get(0))).isEqualTo(iob1.get(0));
    }

    @Test
    void scoresDependOnNeitherEarlierSentencesNorThreads() {
        double alone = logSum(TAGGER.newSession(), SENTENCE);
        double[] scores = IntStream.range(0, 2)
                .parallel()
                .mapToDouble(thread -> {
                    Tagger.Session session = TAGGER.newSession();
                    // More words than the session's cache holds.
                    for (int i = 0; i < 9000; i++) {
                        session.tag(words("the a" + i + " b" + i + " runs"), new int[4]);
                    }
                    return logSum(session, SENTENCE);
                })
                .toArray();
        assertThat(scores).containsOnly(alone);
    }

    @Test
    void spellingsThatLookAlikeScoreAlike() {
        Tagger tagger = train("bilstm", parse("caf\u00e9/N 's/P", "'/Q 12/C"), small());
        assertThat(logSum(tagger.newSession(), words("cafe\u0301 ’s １２")))
                .isEqualTo(logSum(tagger.newSession(), words("caf\u00e9 's 12")));
        assertThat(tagger.tag(Sentence.of("", "𠮷🙂", "\ud800", "x".repeat(100_000)))
                        .tags())
                .hasSize(4);
    }

    @Test
    void tagsAndTrainsOnVeryLongSentences() {
        Sentence unit = ANIMALS.get(0);
        Tagger tagger = train("bilstm-crf", List.of(repeat(unit, 300)), small().with("epochs", "20"));
        Sentence endless = repeat(unit, 25_000);
        assertThat(tagger.tag(endless).equals(endless)).isTrue();
    }

    private static Sentence repeat(Sentence unit, int times) {
        List<Sentence> copies = Collections.nCopies(times, unit);
        return Sentence.of(copies.stream().flatMap(s -> s.words().stream()).toList())
                .withTags(copies.stream().flatMap(s -> s.tags().stream()).toList());
    }

    @Test
    void aWarmSessionAllocatesNothingForWordsThatItHasSeen() {
        Tagger.Session session = TAGGER.newSession();
        int[] tags = new int[4];
        assertThat(Allocation.warmBytes(() -> session.tag(SENTENCE, tags))).isZero();
    }

    @Test
    void damagedBytesGiveOurErrorOrAWorkingTagger() {
        byte[] model = bytes(train(
                "bilstm-crf",
                ANIMALS,
                small().with("hidden", "1").with("embedding", "1").with("filters", "1")));
        int refused = 0;
        for (int at = 0; at < model.length; at++) {
            byte[] damaged = model.clone();
            damaged[at] ^= (byte) (at % 2 == 0 ? 0x01 : 0x41);
            try {
                assertThat(logSum(load(damaged).newSession(), SENTENCE)).isFinite();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, model.length - 100);
        assertThatThrownBy(() -> load(Arrays.copyOf(model, model.length / 2))).isInstanceOf(BadInputException.class);
    }
}
