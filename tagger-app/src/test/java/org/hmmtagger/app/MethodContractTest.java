package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.pretrained.BuiltInModels;
import org.hmmtagger.rules.Rules;
import org.hmmtagger.train.TaggerCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every built-in method when it is called from Java. Only this module has them all. */
class MethodContractTest {
    /** Each method meets settings of other methods here, and must ignore them. */
    private static final Training QUICK = Training.defaults()
            .with("epochs", "1")
            .with("hidden", "4")
            .with("iterations", "2")
            .with("states", "2");

    private static final List<Sentence> CORPUS = List.of(tagged("dogs bark", "NOUN", "VERB"), tagged("go", "VERB"));

    static Stream<String> methods() {
        return Methods.trainers().stream().map(Trainer::method);
    }

    private static Sentence tagged(String words, String... tags) {
        return Sentence.of(words.split(" ", -1)).withTags(List.of(tags));
    }

    private static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void leavesOutUntaggedWordsUnlessItInducesTags(String method) {
        Trainer trainer = Methods.trainer(method);
        List<Sentence> gaps = List.of(
                tagged("dogs oh bark", "NOUN", Sentence.NO_TAG, "VERB"), tagged("eh", Sentence.NO_TAG), CORPUS.get(1));
        Tagger tagger = trainer.train(gaps, QUICK.withDev(gaps));
        assertThat(trainer.needsTags())
                .isEqualTo(!method.equals("unsupervised"))
                .isNotEqualTo(tagger.isInduced());
        assertThat(tagger.knows("oh")).isEqualTo(tagger.isInduced());
        if (trainer.needsTags()) {
            assertThat(bytes(tagger)).isEqualTo(bytes(trainer.train(CORPUS, QUICK.withDev(CORPUS))));
        }
        assertThat(tagger.commentPrefix()).isEqualTo(method.equals("tbl") ? "# " : "");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void namesAMisspeltSetting(String method) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Methods.trainer(method).train(CORPUS, QUICK.with("smothing", "laplace")))
                .withMessage("unknown setting 'smothing'; did you mean 'smoothing'?");
    }

    @Test
    void countsNameAMisspeltSetting() {
        TaggerCounts counts = new TaggerCounts();
        CORPUS.forEach(counts::add);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> counts.estimate(QUICK.with("oder", "1")))
                .withMessageContainingAll("'oder'", "'order'");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void namesAHeldTagOrPositionThatThereIsNot(String method) {
        Tagger trained = Methods.trainer(method).train(CORPUS, QUICK);
        for (Tagger tagger : List.of(trained, Rules.parse("", "none").over(trained, 1))) {
            Tagger.Session session = tagger.newSession();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> session.lattice(
                            CORPUS.get(0), Constraints.builder().hold(2, 0).build()))
                    .withMessageContaining("position 2 is held");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> session.lattice(
                            CORPUS.get(0), Constraints.builder().hold(0, 2).build()))
                    .withMessageContaining("unknown label 2");
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void keepsSpansValidForBioButNotForIob1(String method) {
        Trainer trainer = Methods.trainer(method);
        List<Sentence> bio = Collections.nCopies(3, tagged("to Al Bo Cy", "O", "B-X", "I-X", "B-X"));
        List<Sentence> iob1 = Collections.nCopies(3, tagged("to Al Bo Cy", "O", "I-X", "I-X", "B-X"));
        assertThat(trainer.train(bio, QUICK).keepsSpansValid())
                .isEqualTo(!List.of("baseline", "tbl", "unsupervised").contains(method));
        assertThat(trainer.train(iob1, QUICK).keepsSpansValid()).isFalse();
    }

    @Test
    void theBaseOfTblMayBeABuiltInModel() {
        assertThat(bytes(Methods.trainer("tbl").train(CORPUS, QUICK.with("base", "en-upos"))))
                .isEqualTo(bytes(Rules.trainerOver(BuiltInModels.load("en-upos").tagger())
                        .train(CORPUS)));
    }
}
