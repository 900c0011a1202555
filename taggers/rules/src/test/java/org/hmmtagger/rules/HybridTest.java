package org.hmmtagger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.rules.RuleTagger.Effect;
import org.junit.jupiter.api.Test;

class HybridTest {
    private static final List<Sentence> TRAIN = Corpora.random(1, 400);
    private static final List<Sentence> TEST = Corpora.random(2, 300);
    private static final Tagger HMM = Methods.trainer("hmm").train(TRAIN);
    private static final String MIXED = """
            remove A if -1 B
            select C|D if +1 <end>
            change B to A if +1 C
            change any to B if -1 D and 0 <capital>
            """;

    private final Decoder decoder = new Decoder();

    private static RuleTagger over(String rules, double threshold) {
        return Rules.parse(rules, "r").over(HMM, threshold);
    }

    private Sentence best(Tagger tagger, Sentence sentence, Constraints constraints) {
        Lattice lattice = tagger.newSession().lattice(sentence, constraints);
        return sentence.withTags(tagger.tagSet(), decoder.viterbi(lattice).labels());
    }

    @Test
    void constraintsPruneTheLatticeBeforeDecodingSoNeighboursFollow() {
        RuleTagger ruled = over("select A if 0 \"w1b\"", 0);
        int neighbours = 0;
        for (Sentence sentence : TEST) {
            Constraints.Builder held = Constraints.builder();
            Sentence free = HMM.tag(sentence);
            Sentence tagged = ruled.tag(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                if (sentence.word(i).equals("w1b")) {
                    held.hold(i, HMM.tagSet().id("A"));
                } else if (!free.tag(i).equals(tagged.tag(i))) {
                    neighbours++;
                }
            }
            assertThat(tagged).isEqualTo(best(HMM, sentence, held.build()));
        }
        assertThat(neighbours).isPositive();
    }

    @Test
    void transformationsTouchOnlyTagsBelowTheThreshold() {
        RuleTagger ruled = over("change any to D", 0.8);
        List<Boolean> sides = new ArrayList<>();
        for (Sentence sentence : TEST) {
            Sentence free = best(HMM, sentence, Constraints.none());
            Marginals marginals = decoder.marginals(HMM.newSession().lattice(sentence, Constraints.none()));
            Sentence tagged = ruled.tag(sentence);
            List<String> notes = ruled.explain(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                boolean doubtful = marginals.probability(i, HMM.tagSet().id(free.tag(i))) < 0.8;
                assertThat(tagged.tag(i)).isEqualTo(doubtful ? "D" : free.tag(i));
                if (!free.tag(i).equals("D")) {
                    assertThat(notes.get(i))
                            .endsWith("line 1" + (doubtful ? "" : " held back by the threshold") + ": change any to D");
                    sides.add(doubtful);
                }
            }
        }
        assertThat(sides).contains(true, false);
        assertThat(over("change any to D", 1).tag(TEST.get(0)).tags()).containsOnly("D");
        assertThatThrownBy(() -> over("", Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aTransformationNeverBringsBackARemovedTag() {
        RuleTagger ruled = over("change any to B\nremove B if 0 \"w1b\"", 1);
        assertThat(ruled.tag(Corpora.words("w1b w2c")).tags())
                .endsWith("B")
                .first()
                .isNotEqualTo("B");
    }

    @Test
    void theEffectsOfTheRulesAddUpToTheChangeInAccuracy() {
        RuleTagger ruled = over(MIXED, 0.9);
        List<Effect> effects = ruled.effects(TEST);
        assertThat(effects).hasSize(4).allMatch(effect -> effect.fired() > 0 && effect.broke() > 0);
        assertThat(effects.stream()
                        .mapToLong(effect -> effect.fixed() - effect.broke())
                        .sum())
                .isEqualTo(Corpora.right(ruled, TEST) - Corpora.right(over("", 0), TEST));
    }

    @Test
    void aFixGoesToTheRuleThatSettledItAndABreakToTheOneThatRemovedTheRightTag() {
        RuleTagger ruled =
                Rules.parse("remove A\nremove B", "r").withLexiconOf(Corpora.tagged("x/A x/A x/A x/B x/B x/C"));
        assertThat(ruled.effects(Corpora.tagged("x/A x/B x/C x/C")))
                .containsExactly(new Effect(1, "remove A", 4, 0, 1), new Effect(2, "remove B", 4, 2, 0));
    }

    @Test
    void theLatticeAgreesWithTheTagsAndTheCallersConstraintsWin() {
        RuleTagger ruled = over(MIXED, 0.9);
        for (Sentence sentence : TEST) {
            assertThat(best(ruled, sentence, Constraints.none())).isEqualTo(ruled.tag(sentence));
            int last = sentence.size() - 1;
            Constraints held =
                    Constraints.builder().hold(last, HMM.tagSet().id("A")).build();
            assertThat(best(ruled, sentence, held).tag(last)).isEqualTo("A");
        }
    }

    @Test
    void rulesLearnedOverAMethodImproveItAndAreSavedWithIt() {
        Tagger baseline = Methods.trainer("baseline").train(TRAIN);
        Tagger corrected =
                Methods.trainer("tbl").train(TRAIN, Training.defaults().with("base", "baseline"));
        assertThat(Corpora.accuracy(corrected, TEST)).isGreaterThan(Corpora.accuracy(baseline, TEST) + 2);
        Tagger loaded = new ModelInput(ByteBuffer.wrap(Corpora.bytes(corrected))).readTagger();
        assertThat(TEST).allMatch(sentence -> loaded.tag(sentence).equals(corrected.tag(sentence)));
    }

    @Test
    void aTrainedModelIsCorrectedOnFreshTextOfItsOwnTags() {
        Tagger baseline = Methods.trainer("baseline").train(TRAIN);
        Tagger corrected = Rules.trainerOver(baseline).train(Corpora.random(3, 400));
        assertThat(Corpora.accuracy(corrected, TEST)).isGreaterThan(Corpora.accuracy(baseline, TEST) + 2);
        assertThatThrownBy(() -> Rules.trainerOver(baseline).train(Corpora.tagged("a/DT dog/NN")))
                .hasMessageContaining("tag column");
    }
}
