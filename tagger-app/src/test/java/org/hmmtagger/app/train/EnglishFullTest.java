package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.train.TreebankFloorsTest.assertAtLeast;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hmmtagger.app.Run;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.pretrained.TextTagger;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishFullTest {
    private static final TextTagger FULL = TextTagger.builtIn("en-full");

    @Test
    void writesEveryLayerAndARangeLine() {
        assertThat(Run.of("tag", "-m", "en-full", "--text", "The geese didn't fly.")
                        .ok())
                .contains("2\tgeese\tgoose\tNOUN\tNNS\tNumber=Plur\t", "3-4\tdidn't\t_\t", "4\tn't\tnot\tPART\tRB\t");
    }

    @Test
    void knowsInflectionsThatTheTreebankLacks() {
        Sentence sentence = FULL.withLayers("lemma")
                .tag("The oxen had trodden on two cacti, and she wept.")
                .get(0);
        assertThat(sentence.layer("lemma")).contains("ox", "tread", "cactus", "weep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The heroes were shoving him.            | the hero be shove he .
            They paid 10,000,000 or 3,250,000 yen.  | they pay 10000000 or 3250000 yen .
            The NGOs and URLs ignore the pH.        | the NGO and URL ignore the pH .
            We flew to Cape Cod.                    | we fly to Cape Cod .
            """)
    void lemmasKeepTheirSpellingAndCapitals(String text, String lemmas) {
        assertThat(String.join(" ", FULL.tag(text).get(0).layer("lemma"))).isEqualTo(lemmas);
    }

    @Test
    void theLemmasOfAVerticalFileAreReadBack() {
        String vertical = Run.of("tag", "-m", "en-full", "--to", "vertical", "--text", "The geese left.")
                .ok();
        assertThat(vertical).contains("geese\tNNS\tgoose\tNOUN\t");
        assertThat(Run.withInput(vertical, "find", "[lemma=\"goose\"]").ok()).contains("geese");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "I’m sure Ann's cat won't've left. | I’m Ann's won't've",
                "We cannot stay, we're gonna go.   | cannot we're gonna",
                "The dogs' bowls say 'biscuits'.   | dogs'",
                "A well-known 3kg (big) fish.      | \"\""
            })
    void marksContractionsAndPossessives(String text, String tokens) {
        List<Multiword> found = FULL.tag(text).get(0).multiwords();
        assertThat(String.join(" ", found.stream().map(Multiword::text).toList()))
                .isEqualTo(tokens);
    }

    @Test
    void canBeSavedWhole(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("full.model");
        ModelFile.write(FULL.model(), file);
        String text = "The mice don't care.";
        assertThat(TextTagger.of(ModelFile.read(file)).tag(text)).isEqualTo(FULL.tag(text));
    }

    @Test
    void isAsAccurateAsTheModelsOfOneLayer() {
        Map<?, ?> layers = (Map<?, ?>) scores("en-full").get("layers");
        assertThat(layers.get("xpos")).isEqualTo(scores("en").get("accuracy"));
        assertAtLeast(layers, "upos", 100 * (double) scores("en-upos").get("accuracy") - 0.15);
        assertAtLeast(layers, "feats", 96.0);
        assertAtLeast(layers, "lemma", 97.2);
    }

    private static Map<?, ?> scores(String model) {
        return (Map<?, ?>) Json.parse(Run.of("eval", Shared.file("data/ewt/test.conllu"), "-m", model, "--json")
                .ok());
    }
}
