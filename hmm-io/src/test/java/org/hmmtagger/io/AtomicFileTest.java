package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void theOldFileStaysUnlessTheNewOneIsCommitted() throws IOException {
        Path path = Files.writeString(folder.resolve("out"), "old");
        try (AtomicFile file = AtomicFile.open(path)) {
            file.stream().write(new byte[200_000]);
        }
        assertThat(path).hasContent("old");
        try (AtomicFile file = AtomicFile.open(path)) {
            file.stream().write('n');
            file.commit();
        }
        assertThat(path).hasContent("n");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void aBadPathIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> AtomicFile.open(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFile.open(folder.resolve("a/b"))).hasMessageContaining("there is no folder");
    }
}
