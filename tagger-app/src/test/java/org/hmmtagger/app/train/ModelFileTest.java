package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.pretrained.BuiltInModels;
import org.junit.jupiter.api.Test;

class ModelFileTest {
    private static byte[] bytes(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(model, out);
        return out.toByteArray();
    }

    private static byte[] small() throws IOException {
        return bytes(
                Model.of(Methods.trainer("hmm").train(List.of(Sentence.of("go").withTags(List.of("VB"))))));
    }

    private static void assertRefused(byte[] file, String cause) {
        assertThatThrownBy(() -> ModelFile.read(new ByteArrayInputStream(file), "m"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("m: ")
                .hasMessageContaining(cause);
    }

    private static byte[] withHeaderField(byte[] file, int offset, int value) {
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(offset, value);
        CRC32 checksum = new CRC32();
        checksum.update(file, 0, 20);
        return header.putInt(20, (int) checksum.getValue()).array();
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        byte[] file = small();
        assertRefused(new byte[0], "empty");
        assertRefused(Arrays.copyOf(file, file.length + 1), "after its end");
        assertRefused(withHeaderField(small(), 8, 3), "newer format, version 3;");
        assertRefused(withHeaderField(small(), 12, Integer.MAX_VALUE), "cut short");
        for (int i = 0; i < file.length; i++) {
            byte[] changed = file.clone();
            changed[i] ^= 0x10;
            assertRefused(changed, "corrupt");
            assertRefused(Arrays.copyOf(file, Math.max(i, 1)), "cut short");
        }
    }

    @Test
    void readsAStreamThatCannotTellItsLength() throws IOException {
        byte[] file = bytes(BuiltInModels.load("en"));
        ByteArrayInputStream pipe = new ByteArrayInputStream(file) {
            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertThat(bytes(ModelFile.read(pipe, "pipe"))).isEqualTo(file);
    }

    @Test
    void theEnglishModelsAreSmallAndCredited() throws IOException {
        for (String name : List.of("en", "en-upos")) {
            Model model = BuiltInModels.load(name);
            assertThat(bytes(model).length).isLessThan(7_500_000);
            assertThat(model.facts().get("licence")).contains("CC BY-SA 4.0");
            assertThat(model.facts().get("credit")).contains("English Web Treebank");
        }
    }
}
