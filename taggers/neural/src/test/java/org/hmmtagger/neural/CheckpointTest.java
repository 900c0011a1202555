package org.hmmtagger.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.neural.Corpora.bytes;
import static org.hmmtagger.neural.Corpora.small;
import static org.hmmtagger.neural.Corpora.train;
import static org.hmmtagger.neural.LearningTest.agreement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.CheckpointWatch;
import org.hmmtagger.core.method.Training;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
    private static final String METHOD = "bilstm-crf";
    private static final List<Sentence> CORPUS = agreement(30, 1);
    private static final Training TRAINING = small().with("epochs", "4").withDev(agreement(6, 2));

    private Path file;

    @BeforeEach
    void interruptARunInItsThirdEpoch(@TempDir Path folder) {
        file = folder.resolve("model.checkpoint");
        Training interrupted = TRAINING.withCheckpoint(file).withProgress((task, done, total, note) -> {
            if (done > 0.6 * total) {
                Thread.currentThread().interrupt();
            }
        });
        assertThatThrownBy(() -> train(METHOD, CORPUS, interrupted)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    /** Checks that the checkpoint makes no difference to the model, and returns the first line reported. */
    private String firstLine(String method, List<Sentence> corpus, Training training) {
        Corpora.Log log = new Corpora.Log();
        assertThat(bytes(train(method, corpus, training.withCheckpoint(file).withProgress(log))))
                .isEqualTo(bytes(train(method, corpus, training)));
        return log.lines.get(0);
    }

    @Test
    void aResumedRunEndsInTheSameBytes() {
        assertThat(firstLine(METHOD, CORPUS, TRAINING.withThreads(2))).contains("resuming", "epoch 2 of 4");
        assertThat(firstLine(METHOD, CORPUS, TRAINING)).contains("resuming", "epoch 4 of 4");
    }

    @Test
    void anotherRunSaysSoAndStartsAfresh() throws IOException {
        byte[] saved = Files.readAllBytes(file);
        for (Training other : List.of(
                TRAINING.withSeed(2),
                TRAINING.with("dropout", "0.2"),
                TRAINING.with("hidden", "5"),
                TRAINING.withDev(agreement(6, 3)))) {
            assertThat(firstLine(METHOD, CORPUS, other)).contains("another corpus, seed or settings");
            Files.write(file, saved);
        }
        assertThat(firstLine("bilstm", CORPUS, TRAINING)).contains("another corpus");
        Files.write(file, saved);
        List<Sentence> reordered = new ArrayList<>(CORPUS);
        Collections.swap(reordered, 0, 1);
        assertThat(firstLine(METHOD, reordered, TRAINING)).contains("another corpus");
    }

    @Test
    void aDamagedFileIsNotResumed() throws IOException {
        byte[] saved = Files.readAllBytes(file);
        byte[] flipped = saved.clone();
        flipped[saved.length / 2] ^= 1;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(saved, saved.length / 2), flipped)) {
            Files.write(file, damaged);
            assertThat(firstLine(METHOD, CORPUS, TRAINING)).contains("damaged");
        }
    }

    @Test
    void trainingOutlivesAFileThatCannotBeWritten() {
        file = file.resolveSibling("no-folder").resolve("model.checkpoint");
        assertThat(firstLine(METHOD, CORPUS, TRAINING)).contains("without a checkpoint");
    }

    @Test
    void aCheckpointIsDeletedOnceUsedEvenIfNoEpochWasLeft() throws IOException {
        train(METHOD, CORPUS, TRAINING.withCheckpoint(file));
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        CheckpointWatch watch = new CheckpointWatch(file);
        train(METHOD, CORPUS, TRAINING.withCheckpoint(file));
        watch.deleteIfUsed();
        assertThat(file).doesNotExist();
    }
}
