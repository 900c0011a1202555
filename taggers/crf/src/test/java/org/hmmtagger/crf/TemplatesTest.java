package org.hmmtagger.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.crf.Corpora.bytes;
import static org.hmmtagger.crf.Corpora.load;
import static org.hmmtagger.crf.Corpora.words;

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

class TemplatesTest {
    /** Registered as a service: marks a word that has stood earlier in the sentence. */
    public static class Repeats implements FeatureFunction {
        @Override
        public String name() {
            return "repeats";
        }

        @Override
        public void addFeatures(Sentence sentence, int position, Sink sink) {
            sink.add(sentence.words().indexOf(sentence.word(position)) < position ? "again" : "first");
        }
    }

    private static final List<Sentence> REPEATS = Corpora.times(5, Corpora.of("a/N b/N a/R", "c/N c/R d/N"));

    @Test
    void aRangeSeesAWordFarAway() {
        List<Sentence> corpus = Corpora.times(10, Corpora.of("from/O x/O city/FROM", "to/O x/O city/TO"));
        Tagger tagger = FeatureTrainer.crf()
                .withTemplates("word[0]\nword[0] word[..-1]")
                .train(corpus);
        assertThat(tagger.tag(words("to " + "y ".repeat(40) + "city")).tag(41)).isEqualTo("TO");
        assertThat(tagger.tag(words("from " + "y ".repeat(40) + "city")).tag(41))
                .isEqualTo("FROM");
        assertThat(tagger.explain(words("to x city")).get(2)).startsWith("word[..-1]=to word[0]=city +");
        assertThat(load(bytes(tagger)).describe()).anyMatch(line -> line.matches(" +TO +\\+.*word\\[..-1]=to.*"));
    }

    @Test
    void offsetsMayLeaveGaps() {
        List<Sentence> corpus = Corpora.times(10, Corpora.of("p/A x/O x/O y/P", "q/A x/O x/O y/Q"));
        Tagger tagger =
                FeatureTrainer.maxent().withTemplates("word[-3]\nword[0]").train(corpus);
        assertThat(corpus).allMatch(sentence -> tagger.tag(sentence).equals(sentence));
    }

    @Test
    void readsFurtherColumnsAndSaysWhenTheyAreMissing() {
        Sentence first = Corpora.of("x/A x/B").get(0).withColumns(List.of(List.of("p", "q")));
        Sentence second = Corpora.of("x/B x/A").get(0).withColumns(List.of(List.of("q", "p")));
        Tagger tagger = FeatureTrainer.maxent().withTemplates("column1[0]").train(List.of(first, second));
        assertThat(tagger.tag(second)).isEqualTo(second);
        assertThatThrownBy(() -> tagger.tag(words("x")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("column1");
    }

    @Test
    void aJavaFunctionIsFoundAgainByName() {
        Tagger tagger =
                load(bytes(FeatureTrainer.crf().withTemplates("@repeats").train(REPEATS)));
        assertThat(tagger.tag(words("p q r q p")).tags()).containsExactly("N", "N", "N", "R", "R");
        assertThat(tagger.describe()).anyMatch(line -> line.endsWith("@repeats:again"));
    }

    @Test
    void aFunctionThatIsNoServiceTrainsButDoesNotLoad() {
        FeatureFunction unregistered = new Repeats() {
            @Override
            public String name() {
                return "mine";
            }
        };
        Tagger tagger = FeatureTrainer.maxent()
                .withTemplates("")
                .withFunction(unregistered)
                .train(REPEATS);
        assertThat(tagger.tag(words("p p")).tags()).containsExactly("N", "R");
        assertThatThrownBy(() -> load(bytes(tagger))).hasMessageContainingAll("'mine'", "[repeats]");
    }

    @Test
    void aFileIsReadHoweverItWasSaved(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t"), "defaults # all\r\n\r\nword[3]\u00A0\r\n", StandardCharsets.UTF_16);
        Tagger fromFile =
                FeatureTrainer.crf().train(REPEATS, Training.defaults().with("templates", file.toString()));
        assertThat(bytes(fromFile))
                .isEqualTo(bytes(
                        FeatureTrainer.crf().withTemplates("defaults\nword[3]").train(REPEATS)));
        assertThat(fromFile.describe()).contains("  word[3]", "  suffix3[0]");
    }

    @Test
    void variantCharactersAreReadAsOne(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("v"), "发 發\n髮 发\n");
        Training training = Training.defaults().with("variants", file.toString());
        Tagger tagger = load(bytes(FeatureTrainer.crf().train(Corpora.of("头发/N 长/A"), training)));
        assertThat(List.of("头髮", "头發", "頭发")).filteredOn(tagger::knows).containsExactly("头髮", "头發");
    }

    @Test
    void l1MakesTheModelSmaller() {
        List<Sentence> corpus = Corpora.random(1, 200, false);
        assertThat(bytes(FeatureTrainer.crf().train(corpus, Training.defaults().with("l1", "2"))).length)
                .isLessThan(bytes(FeatureTrainer.crf()
                                        .train(corpus, Training.defaults().with("l1", "0")))
                                .length
                        / 2);
    }

    @ParameterizedTest
    @CsvSource({
        "wrod[0], unknown attribute 'wrod'",
        "suffix[0], unknown attribute",
        "word, with an offset",
        "word[x], not an offset",
        "word[9999], not an offset",
        "word[2..1], backwards",
        "word[1..] word[..-1], one range",
        "@nothing, no feature function"
    })
    void aBadLineIsNamed(String line, String cause) {
        assertThatThrownBy(() ->
                        FeatureTrainer.crf().withTemplates("bias\n" + line).train(REPEATS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("templates:2: ", cause);
    }
}
