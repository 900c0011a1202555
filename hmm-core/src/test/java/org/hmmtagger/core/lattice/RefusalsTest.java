package org.hmmtagger.core.lattice;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    private static void refused(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void namesWhatIsNoScore(double fault) {
        double[] good = {0, Double.NEGATIVE_INFINITY};
        double[] bad = {0, fault};
        double[][] moves = {good, good};
        refused("starting in label 1 is " + fault, () -> Transitions.ofLogScores(bad, moves, good));
        refused("ending in label 1 is " + fault, () -> Transitions.ofLogScores(good, moves, bad));
        refused("to label 1 from label 0", () -> Transitions.ofLogScores(good, new double[][] {bad, good}, good));
        PrunedLattice lattice = new PrunedLattice(3);
        lattice.addPosition();
        lattice.addNode(2);
        refused("label 2 at position 0 is " + fault, () -> lattice.addEdge(PrunedLattice.START, fault));
    }

    @Test
    void namesAHeldPositionOrLabelThatThereIsNot() {
        DenseLattice lattice = Hmm.builder(Vocabulary.of("A"), Vocabulary.of("x"))
                .start(1)
                .transition(new double[][] {{1}})
                .emission(new double[][] {{1}})
                .build()
                .lattice(new int[2]);
        refused("position -1", () -> Constraints.builder().hold(-1, 0));
        refused("unknown label -1", () -> Constraints.builder().hold(0, -1));
        refused(
                "position 2",
                () -> lattice.constrained(Constraints.builder().hold(2, 0).build()));
        refused(
                "unknown label 1",
                () -> lattice.constrained(Constraints.builder().hold(1, 1).build()));
    }
}
