package org.hmmtagger.neural;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.neural.Corpora.bytes;
import static org.hmmtagger.neural.Corpora.load;
import static org.hmmtagger.neural.Corpora.parse;
import static org.hmmtagger.neural.Corpora.small;
import static org.hmmtagger.neural.Corpora.train;
import static org.hmmtagger.neural.Corpora.words;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Training;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorsTest {
    /** Words of one letter each, whose spelling therefore says nothing. */
    private static final List<Sentence> CORPUS = parse("a/N", "b/N", "c/N", "d/V", "e/V", "f/V");

    private static final String GLOVE = """
            x 1.1 -0.9
            y -1 1e0
            a 1 -1
            b 0.9 -1
            c 1 -1.2
            d -1 1
            e -0.8 1
            f -1 1.1
            X -5 5
            . . . 0.1 0.1
            """;

    @TempDir
    Path folder;

    private Training with(byte[] file) throws IOException {
        return small().with(
                        "vectors", Files.write(folder.resolve("v.txt"), file).toString());
    }

    @Test
    void wordsOutsideTheCorpusAreTaggedByTheirVectors() throws IOException {
        Tagger tagger = load(bytes(train("bilstm", CORPUS, with(GLOVE.getBytes(UTF_8)))));
        assertThat(tagger.tag(words("x")).tags()).containsExactly("N");
        assertThat(tagger.tag(words("y")).tags()).containsExactly("V");
        assertThat(tagger.knows("x")).isFalse();
        assertThat(tagger.describe()).contains("pretrained vectors: 9 of width 2");
    }

    @Test
    void theCorpusWordsAreKeptBeyondTheLimit() throws IOException {
        Tagger tagger = train("rnn", CORPUS, with(GLOVE.getBytes(UTF_8)).with("extra-vectors", "1"));
        assertThat(tagger.describe()).contains("pretrained vectors: 7 of width 2");
    }

    @Test
    void allWaysOfSavingTheFileGiveOneModel() throws IOException {
        byte[] model = bytes(train("rnn", CORPUS, with(GLOVE.getBytes(UTF_8))));
        for (byte[] file : List.of(
                ("10 2\n" + GLOVE.replace("\n", " \n")).getBytes(UTF_8),
                ("\ufeff" + GLOVE.replace("\n", "\r\n\r\n")).getBytes(UTF_8),
                GLOVE.replace(' ', '\t').strip().getBytes(UTF_16))) {
            assertThat(bytes(train("rnn", CORPUS, with(file)))).isEqualTo(model);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a 1 2;b 1       | v.txt:2: expected a word and 2 numbers
            a 1 2;b 1.5 2 3 | v.txt:2: expected a word and 2 numbers
            a 1 2;b 1 NaN   | v.txt:2: value 2
            a 1,5 2         | v.txt:1: value 1
            a,1,2           | v.txt:1: expected a word
            5 999999        | v.txt:1: expected a word
            ;               | no vectors
            q 1 2           | no word of the corpus
            """)
    void namesTheFault(String file, String message) throws IOException {
        Training training = with(file.replace(';', '\n').getBytes(UTF_8));
        assertThatThrownBy(() -> train("rnn", CORPUS, training))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesAMissingFile() {
        assertThatThrownBy(() -> train("rnn", CORPUS, small().with("vectors", "absent.vec")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("absent.vec");
    }

    @ParameterizedTest
    @CsvSource({"0, café", "0, 北京", "9000, café"})
    void aWordOfBrokenUtf8IsLeftOutWithAWarning(int blankLines, String other) throws IOException {
        String good = other + " 1 1\n" + GLOVE + "          \n".repeat(blankLines);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(good.getBytes(UTF_8));
        file.write("上海".getBytes(UTF_8), 0, 5);
        file.writeBytes(" 2 2\nz 1 1\n".getBytes(UTF_8));
        Corpora.Log log = new Corpora.Log();
        byte[] model = bytes(train("rnn", CORPUS, with(file.toByteArray()).withProgress(log)));
        assertThat(log.lines.get(0)).contains("v.txt:" + (12 + blankLines), "not valid UTF-8");
        assertThat(model).isEqualTo(bytes(train("rnn", CORPUS, with((good + "z 1 1").getBytes(UTF_8)))));
    }

    @Test
    void aFileInAnotherEncodingLosesNoWord() throws IOException {
        String text = GLOVE + "café 1 1\ndéjà 1 2\nété 2 1\nfrançais 2 2\n";
        assertThat(bytes(train("rnn", CORPUS, with(text.getBytes(StandardCharsets.ISO_8859_1)))))
                .isEqualTo(bytes(train("rnn", CORPUS, with(text.getBytes(UTF_8)))));
    }
}
