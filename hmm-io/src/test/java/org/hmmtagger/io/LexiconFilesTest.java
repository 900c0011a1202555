package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexiconFilesTest {
    @TempDir
    Path folder;

    private Lexicon read(String text, String encoding) throws IOException {
        Path file = Files.write(folder.resolve("words.txt"), text.getBytes(Charset.forName(encoding)));
        return LexiconFiles.read(List.of(file), warning -> {});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "云计算|云计算|0|''",
                "云计算 8 n|云计算|8|n",
                "云计算 nz 12 n 4|云计算|16|nz n",
                "云计算,nz,8|云计算|8|nz",
                "云计算, 8, nz|云计算|8|nz",
                "云计算，８，nz|云计算|8|nz",
                "云计算;8;nz|云计算|8|nz",
                "云计算/nz|云计算|0|nz",
                "and/or 8|and/or|8|''",
                "云计算 1,024 nz|云计算|1024|nz",
                "\"cloud nine\",\"2\",\"noun\"|cloud nine|2|noun",
                "cloud nine\tnoun\t2|cloud nine|2|noun"
            })
    void readsTheLinesOfOtherTools(String line, String word, double count, String tags) throws IOException {
        assertThat(read(line, "UTF-8").get(word)).isEqualTo(new Lexicon.Entry(count, tags));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileAsWindowsSavesIt(String encoding) throws IOException {
        Lexicon lexicon = read("\uFEFF# trees\r\n云杉 4 n \r\n\r\n水杉\u00A02\r\n", encoding);

        assertThat(lexicon.size()).isEqualTo(2);
        assertThat(lexicon.get("云杉")).isEqualTo(new Lexicon.Entry(4, "n"));
        assertThat(lexicon.get("水杉")).isEqualTo(new Lexicon.Entry(2, ""));
    }

    @Test
    void namesTheLineThatIsNoEntry() {
        assertThatThrownBy(() -> read("fir 3\nelm -4\n", "UTF-8"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("words.txt:2: the count of 'elm'");
        assertThatThrownBy(() -> read("\n", "UTF-8")).hasMessageContaining("no words");
        assertThatThrownBy(() -> read("  90 fir\n   4 elm\n", "UTF-8")).hasMessageContaining("start with a number");
        assertThatThrownBy(() -> read("{\"fir\": 3}\n", "UTF-8")).hasMessageContaining("or with markup");
    }
}
