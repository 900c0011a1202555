package org.hmmtagger.report.internal.trellis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Notes;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.io.HmmJson;
import org.junit.jupiter.api.Test;

class DiagramTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("root.dir"), "examples/hmm");
    private static final List<Sentence> CORPUS = List.of(
            Sentence.of("I", "can", "fish").withTags(List.of("PRON", "AUX", "VERB")),
            Sentence.of("I", "can", "fish").withTags(List.of("PRON", "VERB", "NOUN")),
            Sentence.of("a", "can", "rusts").withTags(List.of("DET", "NOUN", "VERB")));

    @Test
    void showsEveryTagThatANoteNames() {
        Tagger tagger = Methods.trainer("hmm").train(CORPUS);
        Diagram diagram = Diagram.of(tagger, Sentence.of("I", "can", "fish"), Constraints.none(), 1);
        assertThat(diagram.shown(1))
                .map(index -> diagram.cells(1).get(index).label())
                .contains("AUX", "VERB", "NOUN")
                .containsExactlyInAnyOrderElementsOf(Notes.tagsNamed(diagram.note(1), tagger.tagSet()));
    }

    @Test
    void termsOfEveryCellAddUpToItsNumber() throws IOException {
        List<Diagram> diagrams = List.of(
                Diagram.of(
                        HmmJson.read(EXAMPLES.resolve("my-choice.json")), List.of("这", "是", "我"), Constraints.none()),
                Diagram.of(
                        Methods.trainer("hmm").train(CORPUS), Sentence.of("I", "can", "fish"), Constraints.none(), 9));
        for (Diagram diagram : diagrams) {
            for (int index : diagram.shown(1)) {
                for (View view : List.of(View.VITERBI, View.ALPHA, View.BETA)) {
                    double[] products = Arithmetic.of(diagram, view, 1, index).terms().stream()
                            .filter(row -> row.size() > 1)
                            .mapToDouble(row -> Double.parseDouble(row.get(row.size() - 1)))
                            .toArray();
                    double combined = Arrays.stream(products).reduce(0, view == View.VITERBI ? Math::max : Double::sum);
                    assertThat(combined)
                            .isCloseTo(Math.exp(view.logValue(diagram.cells(1).get(index))), withinPercentage(0.1));
                }
            }
        }
    }
}
