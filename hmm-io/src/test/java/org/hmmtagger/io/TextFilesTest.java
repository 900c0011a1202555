package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hmmtagger.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
    @TempDir
    Path folder;

    @Test
    void aSmallFileIsReadUpToItsLimit() throws IOException {
        Path file = Files.writeString(folder.resolve("words"), "\ufeffcafé\n");
        assertThat(TextFiles.readAll(file, 5, warning -> {})).isEqualTo("café\n");
        assertThatThrownBy(() -> TextFiles.readAll(file, 4, warning -> {}))
                .hasMessageContaining("limit of 4 characters");
    }

    @Test
    void itsEncodingCannotBeNamedSoTheAdviceIsToSaveItAgain() throws IOException {
        Path file = Files.write(folder.resolve("words"), new byte[] {(byte) 0xef, (byte) 0xbb, (byte) 0xbf, 'a', -1});
        BadInputException fault =
                catchThrowableOfType(BadInputException.class, () -> TextFiles.readAll(file, 9, warning -> {}));
        assertThat(fault).hasMessageContainingAll("words:1:", "save the file as UTF-8");
        assertThat(fault.remedy()).isNull();
    }
}
