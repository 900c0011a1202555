package org.hmmtagger.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.io.Corpora.gzip;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.show;
import static org.hmmtagger.io.Corpora.tagged;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GzipTest {
    private final byte[] first = gzip("a/DT\n".getBytes(UTF_8));
    private final byte[] second = gzip("dog/NN\n".getBytes(UTF_8));

    GzipTest() throws IOException {}

    private static String joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return show(read(all.toByteArray(), tagged()));
    }

    @Test
    void membersAreJoinedWhateverTheirHeadersHold() throws IOException {
        byte[] header = {0x1f, (byte) 0x8b, 8, 4 | 8 | 16, 0, 0, 0, 0, 0, 3, 2, 0, 'x', 0, 'n', 0, 'c', 0};
        byte[] body = Arrays.copyOfRange(second, 10, second.length);
        assertThat(joined(first, gzip(new byte[0]), header, body, new byte[512]))
                .isEqualTo("a/DT | dog/NN");
    }

    @Test
    void aDamagedOrCutLaterMemberIsNamed() {
        String place = "in member 2, which starts at byte " + first.length;
        for (int at : new int[] {0, 1, 2, 3, 11, second.length - 6, second.length - 2}) {
            byte[] damaged = second.clone();
            damaged[at] = (byte) (at == 0 ? 0 : ~damaged[at]);
            assertThatThrownBy(() -> joined(first, damaged)).hasMessageContainingAll("in: the gzip data is", place);
        }
        for (int length = 1; length < second.length; length++) {
            byte[] cut = Arrays.copyOf(second, length);
            assertThatThrownBy(() -> joined(first, cut)).hasMessageContaining("cut short " + place);
        }
    }

    @Test
    void aFileNamedGzIsCompressedOnce(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("out.txt.gz");
        for (byte[] written : List.of("a/DT\n".getBytes(UTF_8), first)) {
            try (AtomicFile file = AtomicFile.open(path)) {
                file.stream().write(written);
                file.commit();
            }
            try (InputStream in = new GZIPInputStream(Files.newInputStream(path))) {
                assertThat(in).hasContent("a/DT\n");
            }
        }
    }
}
