package org.hmmtagger.app.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.app.Run;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.eval.Fold;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
    private static final String CORPUS = """
            the/DT dog/NN runs/VBZ ./.
            a/DT cat/NN sleeps/VBZ ./.
            the/DT bird/NN sings/VBZ ./.
            """;

    private static final String PARTLY_TAGGED = """
            1 dogs _ NOUN _ _ _ _ _ _
            2 bark _ _ _ _ _ _ _ _
            3 . _ PUNCT _ _ _ _ _ _

            1 dogs _ NOUN _ _ _ _ _ _
            2 bark _ VERB _ _ _ _ _ _
            3 . _ PUNCT _ _ _ _ _ _
            """.replace(' ', '\t');

    @TempDir
    Path folder;

    private Path train(String corpus, String method) {
        Path model = folder.resolve(method + ".model");
        Run.withInput(corpus, "train", "--method", method, "-o", model).ok();
        return model;
    }

    @Test
    void scoresKnownAndUnknownWordsBesideTheBaseline() {
        Path model = train(CORPUS, "hmm");
        String gold = "the/DT zorp/NN runs/NN ./.\n";
        Run run = Run.withInput(gold, "eval", "-m", model, "--json");
        assertThat(run.ok()).contains("\"tokens\":4,", "\"accuracy\":0.75,", "\"unknownAccuracy\":1.0,");
        assertThat(number(run.out(), "knownAccuracy")).isEqualTo(2.0 / 3);
        assertThat(number(run.out(), "baselineAccuracy")).isBetween(0.5, 0.75);
        assertThat(run.err()).isEmpty();
        assertThat(Run.withInput(gold, "eval", "-m", model).ok())
                .contains("75.00%", "95% interval", "the zorp [runs] .", "singular or mass noun");
    }

    @Test
    void aShareOfNothingIsNull() {
        assertThat(Run.withInput(CORPUS, "eval", "-m", train(CORPUS, "hmm"), "--json")
                        .ok())
                .contains("\"unknownAccuracy\":null");
    }

    @Test
    void scoresSpans() {
        Path model = train("Ann/B-PER Lee/I-PER saw/O Rome/B-LOC\n", "baseline");
        String json = Run.withInput("Ann/B-PER Lee/B-PER saw/O Rome/B-LOC\n", "eval", "-m", model, "--json")
                .ok();
        assertThat(json).contains("\"spanPrecision\":0.5,", "\"spanF1\":0.4,", "\"LOC\":{\"gold\":1");
    }

    @Test
    void mapsInducedStatesToTags() {
        String corpus = "p/X q/Y p/X q/Y\n".repeat(20);
        Path model = folder.resolve("model");
        Run.withInput(corpus, "train", "--method", "unsupervised", "--states", 2, "-o", model)
                .ok();
        Run run = Run.withInput(corpus, "eval", "-m", model, "--json");
        assertThat(run.ok()).contains("\"manyToOne\":1.0,\"oneToOne\":1.0");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void saysWhenItMakesUpTheRawText() {
        assertThat(Run.withInput(CORPUS, "eval", "--raw").err()).contains("no running text");
    }

    @Test
    void comparesTwoModels() {
        Path right = train("a/X b/Y\n", "hmm");
        Path wrong = train("a/Y b/Y c/X\n", "baseline");
        String json = Run.withInput("a/X b/Y\n".repeat(6), "eval", "-m", right, "--against", wrong, "--json")
                .ok();
        assertThat(number(json, "difference")).isEqualTo(0.5);
        assertThat(number(json, "pValue")).isEqualTo(2.0 / 64);
    }

    @Test
    void noFoldIsTestedOnWhatItWasTrainedOn() {
        String json = Run.withInput(CORPUS, "eval", "--folds", 3, "--against", "baseline", "--json")
                .ok();
        assertThat(json).contains("\"tokens\":12,\"unknownTokens\":7,", "\"folds\":[", "\"pValue\"");
        assertThat(Run.withInput(CORPUS, "eval", "--folds", 4).status()).isEqualTo(1);
    }

    @Test
    void foldsCanLearnRulesOverABuiltInModel() {
        String corpus = "the/DET dog/NOUN runs/VERB ./PUNCT\na/DET cat/NOUN sleeps/VERB ./PUNCT\n".repeat(2);
        Run run = Run.withInput(corpus, "eval", "--folds", 4, "--method", "tbl", "--base", "en-upos", "--json");
        assertThat(run.ok()).contains("\"folds\":[1.0,1.0,1.0,1.0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"eval -m en-upos --raw --json", "eval --folds 2 --json", "stats --json"})
    void aWordWithoutATagIsLeftOutAndCounted(String command) {
        Run run = Run.withInput(PARTLY_TAGGED, (Object[]) command.split(" "));
        assertThat(number(run.ok(), "tokens")).isEqualTo(5);
        assertThat(run.out()).doesNotContain("\"\"");
        assertThat(run.err()).contains("warning", "1 word");
    }

    @Test
    void aWordWithoutATagStaysOutOfALexicon() throws IOException {
        Path corpus = Files.writeString(folder.resolve("partly.conllu"), PARTLY_TAGGED);
        assertThat(Run.of("constrain", "--corpus", corpus, "--text", "dogs bark")
                        .ok())
                .isEqualTo("dogs/NOUN bark/VERB\n");
    }

    @Test
    void warnsOfAnotherTagSetAndMapsOnRequest() throws IOException {
        Path model = train(CORPUS, "hmm");
        String gold = "the/DET dog/NOUN runs/VERB ./.\n";
        assertThat(Run.withInput(gold, "eval", "-m", model).err()).contains("barely overlap", "75%", "--map");
        Path map = Files.writeString(folder.resolve("map"), "DT DET\nNN NOUN\nVBZ VERB\n");
        Run mapped = Run.withInput(gold, "eval", "-m", model, "--map", map, "--json");
        assertThat(number(mapped.ok(), "accuracy")).isEqualTo(1);
        assertThat(mapped.err()).contains("maps the 4 tags of " + model).doesNotContain("overlap");
    }

    @Test
    void corpusTextStaysTextInTheReport() throws IOException {
        Path page = folder.resolve("report.html");
        String gold = "the\tDT\n<script>x</script>\t\"><img>\n\u001b[2J\tNN\n";
        String text = Run.withInput(gold, "eval", "-m", train("the/DT\n", "hmm"), "--report", page)
                .ok();
        assertThat(Files.readString(page))
                .contains("&lt;script&gt;x", "title=\"&quot;&gt;&lt;img&gt; tagged DT\"")
                .doesNotContain("<script", "<img", "src=", "href=");
        assertThat(text).doesNotContain("\u001b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--folds 1", "--folds 2 -m en", "--method hmm", "--order 1", "-m a -m b -m c", "--folds 2 --raw"
            })
    void refusesOptionsThatMakeNoSense(String options) {
        assertThat(Run.of((Object[]) ("eval " + options).split(" ")).status()).isEqualTo(2);
    }

    @Test
    void refusesAnEmptyCorpus() {
        assertThat(Run.of("eval")).isEqualTo(new Run(1, "", "tagger: standard input: the corpus is empty\n"));
    }

    @Test
    void scoresRawEnglishAboveTheFloor() {
        String json = Run.of("eval", Shared.file("data/ewt/dev.conllu"), "--raw", "--json")
                .ok();
        assertThat(number(json, "tokens")).isEqualTo(25_147);
        assertThat(number(json, "wordF1")).isBetween(0.993, 0.999);
        assertThat(number(json, "tagF1")).isBetween(0.9365, number(json, "accuracy"));
    }

    @Test
    void theHmmReachesItsFloorOnPeoplesDaily() throws IOException {
        List<Sentence> corpus = CorpusReader.readAll(Shared.file("data/peoples-daily"), ReadOptions.tagged());
        Fold fold = Fold.interleaved(corpus, 9, 10);
        Evaluation evaluation = Evaluation.of(Methods.trainer("hmm").train(fold.training()), fold.test());
        assertThat(evaluation.accuracy().fraction()).isGreaterThan(0.9665);
    }
}
