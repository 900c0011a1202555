package org.hmmtagger.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hmmtagger.crf.Corpora.ANIMALS;
import static org.hmmtagger.crf.Corpora.bytes;
import static org.hmmtagger.crf.Corpora.load;
import static org.hmmtagger.crf.Corpora.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"maxent", "memm", "crf", "perceptron"})
record EveryMethodTest(String method) {
    private Tagger train(List<Sentence> corpus) {
        return Methods.trainer(method).train(corpus);
    }

    @Test
    void tagsNewWordsAndOtherCasings() {
        Tagger tagger = load(bytes(train(ANIMALS)));
        assertThat(tagger.method()).isEqualTo(method);
        for (String line : List.of("the zorp runs .", "The Dog Runs .", "THE DOG RUNS .")) {
            assertThat(tagger.tag(words(line)).tags()).containsExactly("DT", "NN", "VBZ", ".");
        }
        assertThat(List.of("dog", "Dog", "zorp")).filteredOn(tagger::knows).containsExactly("dog");
        assertThat(tagger.tag(Sentence.of()).size()).isZero();
        assertThat(tagger.tag(Sentence.of("", "\uD83D", "🙂")).tags()).hasSize(3);
    }

    @Test
    void learnsFromTinyCorpora() {
        assertThat(load(bytes(train(Corpora.of("go/VB")))).tag(words("Zed 42")).tags())
                .containsExactly("VB", "VB");
        Tagger tagger = train(Corpora.of("a/X", "a/X", "a/Y b/Z", "a/Y b/Z", "a/Y b/Z"));
        assertThat(tagger.tag(words("a")).tags()).containsExactly("X");
    }

    @Test
    void refusesUnfitCorpora() {
        assertThatThrownBy(() -> train(List.of(Sentence.of()))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> train(List.of(words("no tags")))).isInstanceOf(BadInputException.class);
        String[] swapped = IntStream.range(0, 3000).mapToObj(i -> "NN/word" + i).toArray(String[]::new);
        assertThatThrownBy(() -> train(Corpora.of(swapped))).hasMessageContaining("swapped");
    }

    @Test
    void readsAccentsQuotesAndWidthsAlike() {
        Tagger tagger = train(Corpora.of("café/A \"/B 4K/C", "cafe/B it's/C x/A"));
        Decoder decoder = new Decoder();
        assertThat(decoder.viterbi(tagger.newSession().lattice(words("cafe\u0301 “ ４Ｋ it’s"), Constraints.none())))
                .isEqualTo(decoder.viterbi(tagger.newSession().lattice(words("café \" 4K it's"), Constraints.none())));
    }

    @Test
    void givesTheSameBytesAtAnyThreadCountAndAfterLoading() {
        List<Sentence> corpus = Corpora.random(1, 400, false);
        Training training = Training.defaults().with("iterations", "8");
        byte[] alone = bytes(Methods.trainer(method).train(corpus, training.withThreads(1)));
        assertThat(bytes(Methods.trainer(method).train(corpus, training.withThreads(5))))
                .isEqualTo(alone);
        assertThat(bytes(load(alone))).isEqualTo(alone);
    }

    @Test
    void theFastPathIsTheBestPathOfTheWholeLatticeOnAnyThread() {
        for (boolean spans : new boolean[] {false, true}) {
            byte[] model = bytes(train(Corpora.random(2, 60, spans)));
            List<Sentence> input = Corpora.random(3, 300, spans);
            Tagger shared = load(model);
            List<Sentence> tagged = input.parallelStream().map(shared::tag).toList();
            Tagger.Session session = load(model).newSession();
            for (Sentence sentence : tagged) {
                Lattice lattice = session.lattice(sentence, Constraints.none());
                int[] ids =
                        sentence.tags().stream().mapToInt(shared.tagSet()::id).toArray();
                Decoder decoder = new Decoder();
                assertThat(decoder.logScore(lattice, ids))
                        .isCloseTo(decoder.viterbi(lattice).logScore(), within(1e-9));
            }
        }
    }

    @Test
    void spansAreValidInEveryPathAndUnderConstraints() {
        Tagger tagger = train(Corpora.random(4, 80, true));
        SpanTags scheme = SpanTags.of(tagger.tagSet());
        Decoder decoder = new Decoder();
        Tagger.Session session = tagger.newSession();
        Sentence sentence = words("wa wb wc");
        List<ScoredPath> paths = decoder.best(session.lattice(sentence, Constraints.none()), 1000);
        // O, B-X or B-Y first; then those again, or the I- of an open span: 3, 11, 41.
        assertThat(paths).hasSize(41);
        assertThat(paths)
                .allMatch(path -> scheme.isFollowedBy(List.of(sentence.withTags(tagger.tagSet(), path.labels()))));
        Constraints held =
                Constraints.builder().hold(1, tagger.tagSet().id("I-Y")).build();
        int[] best = decoder.viterbi(session.lattice(sentence, held)).labels();
        assertThat(sentence.withTags(tagger.tagSet(), best).tags()).startsWith("B-Y", "I-Y");
    }

    @Test
    void iob1IsLearnedAsItIs() {
        List<Sentence> corpus = Corpora.of("in/O Rome/I-LOC Paris/B-LOC", "Oslo/I-LOC too/O");
        assertThat(train(Corpora.times(5, corpus)).tag(corpus.get(1))).isEqualTo(corpus.get(1));
    }

    @Test
    void stopsEarlyWhenTheDevelopmentSetGetsNoBetter() {
        List<String> lines = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void update(String task, long done, long total, String note) {
                lines.add(note);
            }

            @Override
            public void message(String line) {
                lines.add(line);
            }
        };
        Training training =
                Training.defaults().with("iterations", "500").with("l2", "0").with("l1", "0");
        Methods.trainer(method)
                .train(
                        Corpora.random(5, 300, false),
                        training.withDev(Corpora.random(6, 300, false)).withProgress(progress));
        String best = lines.stream()
                .filter(line -> line.matches("loss .*, dev .*%"))
                .map(line -> line.substring(line.lastIndexOf(' ')))
                .max(String::compareTo)
                .orElseThrow();
        assertThat(lines.get(lines.size() - 1))
                .matches(method.equals("memm") ? ".*(stopped early|converged).*" : ".*stopped early.*")
                .endsWith(best);
    }

    @Test
    void tagsALongSentenceAndAllocatesNothingOnceWarm() {
        Tagger tagger = train(ANIMALS);
        Tagger.Session session = tagger.newSession();
        int[] ids = new int[100_000];
        session.tag(Sentence.of(Collections.nCopies(ids.length, "dog")), ids);
        Sentence sentence = words("the new Zorp-9 runs .");
        assertThat(Allocation.warmBytes(() -> session.tag(sentence, ids))).isZero();
    }

    @Test
    void aMutatedModelIsRefusedOrWorks() {
        byte[] model = bytes(train(Corpora.random(7, 6, true)));
        Random random = new Random(8);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] mutated = model.clone();
            mutated[random.nextInt(mutated.length)] = (byte) random.nextInt(256);
            try {
                Tagger tagger = load(mutated);
                assertThat(tagger.explain(words("wa wb new"))).hasSize(3);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
