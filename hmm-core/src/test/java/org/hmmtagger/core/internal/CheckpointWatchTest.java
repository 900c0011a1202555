package org.hmmtagger.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointWatchTest {
    @Test
    void deletesOnlyWhatWasWrittenSince(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("m.checkpoint");
        CheckpointWatch ofNothing = new CheckpointWatch(file);
        Files.writeString(file, "epoch 9");
        CheckpointWatch ofLeftOver = new CheckpointWatch(file);
        ofLeftOver.deleteIfUsed();
        assertThat(file).hasContent("epoch 9");
        ofNothing.deleteIfUsed();
        assertThat(file).doesNotExist();
        Files.writeString(file, "epoch 10");
        ofLeftOver.deleteIfUsed();
        assertThat(file).doesNotExist();
    }
}
