package org.hmmtagger.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.show;
import static org.hmmtagger.io.Corpora.tagged;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as editors save them and as they are downloaded. */
class SavedFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Samples.class)
    void everyWayOfSavingGivesTheCleanResult(Samples sample) throws IOException {
        String text = sample.text;
        Map<String, byte[]> saved = new LinkedHashMap<>();
        saved.put("clean", text.getBytes(UTF_8));
        saved.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
        saved.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
        saved.put("mark", ("\ufeff" + text).getBytes(UTF_8));
        saved.put("UTF-16LE with a mark", ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
        saved.put("UTF-16BE with a mark", ("\ufeff" + text).getBytes(UTF_16BE));
        saved.put("UTF-16LE", text.getBytes(UTF_16LE));
        saved.put("Windows-1252", text.getBytes(Charset.forName("windows-1252")));
        saved.put("no last newline", text.stripTrailing().getBytes(UTF_8));
        saved.put("blank lines", ("\n\n" + text.replace("\n\n", "\n\n \n\n") + "\n\n").getBytes(UTF_8));
        saved.put("trailing blanks", text.replace("\n", " \t\n").getBytes(UTF_8));
        if (sample != Samples.JSON) {
            saved.put("no-break spaces", text.replace(' ', '\u00a0').getBytes(UTF_8));
            saved.put("ideographic spaces", text.replace(' ', '\u3000').getBytes(UTF_8));
        }
        saved.put("gzip", Corpora.gzip(text.getBytes(UTF_8)));
        saved.forEach((how, bytes) -> {
            List<Entry> entries = read(bytes, tagged());
            assertThat(show(entries)).as(how).isEqualTo(Samples.SENTENCES);
            assertThat(entries.get(0).format()).as(how).isEqualTo(sample.format);
        });
    }

    @ParameterizedTest
    @CsvSource({"GBK, 我们/r 今天/t 学习/v 中文/n 。/w", "Big5, 我們/r 今天/t 學習/v 中文/n 。/w"})
    void detectsChineseEncodingsAndSaysSo(String encoding, String line) {
        byte[] bytes = line.getBytes(Charset.forName(encoding));
        assertThat(show(read(bytes, tagged().withWarnings(warnings::add)))).isEqualTo(line);
        assertThat(warnings).singleElement().asString().contains("name the file's encoding");
    }

    @Test
    void anEncodingInDoubtMustBeNamed() {
        Charset dos = Charset.forName("IBM850");
        byte[] bytes = "a/DT\ncafé/NN fermé/JJ\n".getBytes(dos);
        assertThatThrownBy(() -> read(bytes, tagged())).hasMessageContainingAll("in:2:", "name the file's encoding");
        assertThat(show(read(bytes, tagged().withEncoding(dos)))).endsWith("café/NN fermé/JJ");
    }

    @Test
    void noByteIsReplacedHoweverLateItComes() {
        byte[] bytes = ("caf\u00c3\u00a9/NN\n".repeat(20_000) + "caf\u00e9/NN\n").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> read(bytes, tagged())).hasMessageContaining("in:20001: byte 0xE9 is not valid UTF-8");
    }

    @Test
    void spellingIsKept() {
        String line = "cafe\u0301/NN café/NN “/`` \"/`` ’s/POS";
        assertThat(show(line)).isEqualTo(line);
    }

    @Test
    void aFolderIsReadInOrderAndSaysWhatItSkipped(@TempDir Path folder) throws IOException {
        Files.write(Files.createDirectory(folder.resolve("b")).resolve("c.gz"), Corpora.gzip("b/NN\n".getBytes(UTF_8)));
        Files.writeString(folder.resolve("a.txt"), "a/DT\n");
        Files.writeString(folder.resolve("README"), "About this/that.\n");
        Files.writeString(folder.resolve("notes.txt"), "These are some notes on the corpus.\n");
        Files.write(folder.resolve("picture.png"), new byte[] {1, 0, 0, 0, 2, 3});
        assertThat(CorpusReader.readAll(folder, tagged().withWarnings(warnings::add)))
                .hasToString("[a/DT, b/NN]");
        assertThat(warnings).hasSize(3);
        assertThat(String.join("\n", warnings)).contains("README: skipped", "notes.txt: skipped", "png: skipped");
    }

    @Test
    void rawTextBesideACorpusIsStillInputToATagger(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a"), "the/DT dog/NN\n");
        Files.writeString(folder.resolve("b"), "Some text\n");
        assertThat(CorpusReader.readAll(folder, Corpora.untagged())).hasToString("[the/DT dog/NN, Some text]");
    }

    @Test
    void namesWhatIsNotText() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0}, tagged()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("zip archive");
        assertThatThrownBy(() -> read(new byte[] {0x1f, (byte) 0x8b, 8, 0}, tagged()))
                .hasMessageContaining("gzip data is cut short");
    }
}
