package org.hmmtagger.app.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ExplainTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("root.dir"), "examples/hmm");

    @Test
    void hmmTableShowsScoresPredecessorsAndThePath() {
        assertThat(Run.of("hmm", "explain", EXAMPLES.resolve("plan-flies.json"), "--text", "the plan flies")
                        .ok())
                .contains("""
                               1 the    2 plan        3 flies
                        N      0      * 0.05 < DET    0.001 < N
                        V      0        0           * 0.012 < N
                        DET  * 0.25     0             0
                        """)
                .containsPattern("Best path +DET N V\n")
                .containsPattern("P\\(sequence\\) +0.013\n");
    }

    @Test
    void columnsLineUpWithChinese() {
        List<String> lines = Run.of(
                        "hmm", "explain", EXAMPLES.resolve("my-choice.json"), EXAMPLES.resolve("my-choice.txt"))
                .ok()
                .replaceAll("\\p{IsHan}", "##")
                .lines()
                .toList();
        int column = lines.get(3).indexOf("× end");
        assertThat(lines.subList(4, 9))
                .allMatch(line -> line.substring(column - 1).matches(" \\d\\S*"));
        assertThat(lines.get(6)).endsWith("* 2.016e-10");
    }

    @Test
    void taggerExplanationAgreesWithTagAndGivesReasons() {
        String text = "The zorps can fish.";
        assertThat(Run.of("explain", "--text", text, "--all").ok())
                .contains(Run.of("tag", "--text", text).ok(), "seen", "α", "β");
        assertThat(Run.of("explain", "--text", text, "--hold", "3=NN").ok()).contains("can/NN");
        assertThat(Run.of("explain", "--text", "这是我的选择。").ok())
                .contains(Run.of("tag", "--text", "这是我的选择。").ok());
    }

    @Test
    void drawingIsWellFormedAndKeepsTextAsText(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("t.svg");
        Run.withInput("<b>&\"x 鱼\nGo", "explain", "--from", "tokens", "--svg", file)
                .ok();
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"x", "鱼", ".trellis");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(folder.resolve("t-2.svg")).content().contains(">Go<");
    }
}
