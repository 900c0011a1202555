package org.hmmtagger.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hmmtagger.eval.Sentences.slash;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.junit.jupiter.api.Test;

class ContestTest {
    private static final Trainer BASELINE = Methods.trainer("baseline");

    /** Reads {@code word/TAG}, where the tag {@code _} is none. */
    private static Sentence partly(String line) {
        Sentence sentence = slash(line);
        return sentence.withTags(sentence.tags().stream()
                .map(tag -> tag.equals("_") ? Sentence.NO_TAG : tag)
                .toList());
    }

    private static Contestant trainedOn(String line) {
        return Contestant.of(line, BASELINE.train(List.of(slash(line))));
    }

    @Test
    void comparesTwoTaggersAndNamesTheTagsThatOneLacks() {
        Contest contest = Contest.of(trainedOn("a/x b/y").withTagMapping(tag -> tag + "!"), trainedOn("a/x! b/x!"));
        contest.add(slash("a/x! b/y! b/y!"));
        assertThat(contest.results())
                .extracting(result -> result.evaluation().accuracy())
                .containsExactly(new Share(3, 3), new Share(1, 3));
        assertThat(contest.comparison().onlyFirst()).isEqualTo(2);
        assertThat(contest.results().get(0).missingTags()).isEmpty();
        assertThat(contest.results().get(1).missingTags()).containsOnlyKeys("y!");
    }

    @Test
    void untaggedWordsCountInNoScore() {
        Contestant first = trainedOn("a/B-X b/O c/B-Y")
                .withBaselineFrom(List.of(partly("a/B-X b/B-X c/_")))
                .withTokenizer(text -> text.isEmpty() ? List.of() : List.of(Sentence.of(text.split(" "))));
        Contest contest = Contest.of(first, trainedOn("a/O b/O c/O"));
        contest.add(partly("a/B-X c/_ b/O"));
        contest.add(partly("c/_"));
        Result result = contest.results().get(0);
        assertThat(result.evaluation().accuracy()).isEqualTo(new Share(2, 2));
        assertThat(result.evaluation().sentenceAccuracy()).isEqualTo(new Share(1, 1));
        assertThat(result.evaluation().byTag()).containsOnlyKeys("B-X", "O");
        assertThat(result.evaluation().spans()).isEqualTo(new Score(1, 1, 1));
        assertThat(result.baseline()).isEqualTo(new Share(1, 2));
        assertThat(result.raw().tags()).isEqualTo(new Score(2, 2, 2));
        assertThat(contest.comparison().difference()).isEqualTo(0.5);
    }

    @Test
    void untaggedWordsCountInNoStatistic() {
        CorpusStats stats = new CorpusStats();
        stats.add(partly("a/X a/_ b/_"));
        stats.add(partly("c/_"));
        assertThat(List.of(stats.sentences(), stats.tokens())).containsExactly(1L, 1L);
        assertThat(stats.tagCounts()).containsOnlyKeys("X");
    }

    @Test
    void foldsArePooledAndTrainWithoutUntaggedWords() {
        List<Sentence> seen = new ArrayList<>();
        Trainer watched = new Trainer() {
            @Override
            public String method() {
                return "watched";
            }

            @Override
            public Tagger train(Iterable<Sentence> corpus, Training training) {
                corpus.forEach(seen::add);
                return BASELINE.train(corpus);
            }
        };
        List<Sentence> corpus = List.of(partly("a/X z/_"), partly("z/_"), slash("a/X b/Y"));
        Result result = CrossValidation.interleaved(2)
                .withMethod(watched)
                .run(corpus)
                .results()
                .get(0);
        assertThat(seen).containsExactly(slash("a/X b/Y"), slash("a/X"));
        assertThat(result.name()).isEqualTo("watched");
        assertThat(result.folds()).containsExactly(1.0, 0.5);
        assertThat(result.foldDeviation()).isCloseTo(Math.sqrt(0.125), within(1e-12));
        assertThat(result.evaluation().accuracy()).isEqualTo(new Share(2, 3));
        assertThat(result.baseline()).isEqualTo(new Share(2, 3));
    }

    @Test
    void refusesWhatCannotBeScored() {
        assertThatThrownBy(() -> CrossValidation.contiguous(1)).hasMessageContaining("at least 2 folds");
        assertThatThrownBy(() -> CrossValidation.contiguous(2).withMethod(Methods.trainer("unsupervised")))
                .hasMessageContaining("induced states");
        assertThatThrownBy(() -> Contest.of(trainedOn("a/X")).comparison()).isInstanceOf(IllegalStateException.class);
    }
}
