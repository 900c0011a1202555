package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
    private static final String T =
            "the/DT dog/NN runs/VBZ ./.\na/DT cat/NN sleeps/VBZ ./.\nthe/DT bird/NN sings/VBZ ./.\n";

    @TempDir
    Path folder;

    private Path model() {
        return folder.resolve("my.model");
    }

    @Test
    void trainsTagsAndRecordsHow() {
        Run.withInput(T, "train", "-o", model(), "--order", 1, "--fact", "licence=CC0")
                .ok();
        assertThat(Run.of("tag", "-m", model(), "--text", "The zorp runs.").ok())
                .isEqualTo("The/DT zorp/NN runs/VBZ ./.\n");
        assertThat(Run.of("inspect", model()).ok())
                .contains("method: hmm", "order=1", "sentences: 3", "tokens: 12", "licence: CC0", "tags: 4");
    }

    @Test
    void aBadCorpusLeavesNoFile() {
        String swapped =
                IntStream.range(0, 5000).mapToObj(i -> "NN/word" + i + "\n").collect(Collectors.joining());
        for (String[] bad :
                new String[][] {{"", "empty"}, {"the/DT dog runs/VBZ", ":1: ", "dog"}, {swapped, "swapped"}}) {
            Run run = Run.withInput(bad[0], "train", "-o", model());
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains(bad[1], bad[bad.length - 1]);
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void badSettingsAreBadUsage() {
        for (String[] bad : new String[][] {
            {"--order", "3", "from 1 to 2"},
            {"--smoothing", "magic", "witten-bell"},
            {"--method", "magic", "baseline"},
            {"--method=baseline", "--order=1", "no setting of the method baseline"}
        }) {
            Run run = Run.withInput(T, "train", "-o", model(), bad[0], bad[1]);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(bad[2]);
        }
    }

    @Test
    void neverOverwritesItsCorpus() throws IOException {
        Path corpus = Files.writeString(folder.resolve("corpus.txt"), T);
        assertThat(Run.of("train", corpus, "-o", folder.resolve("./corpus.txt")).status())
                .isEqualTo(2);
        assertThat(corpus).hasContent(T);
    }
}
