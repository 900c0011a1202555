package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hmmtagger.app.Run;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.testing.Damage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code train --pipeline} and its models, on a language whose rules are known. */
class TreebankTest {
    private static final String TRAIN = ToyTreebank.of(250, 1);
    private static final String TEST = ToyTreebank.of(20, 2);

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void train() {
        model = folder.resolve("toy.model");
        Run.withInput(TRAIN, "train", "--pipeline", "-o", model).ok();
    }

    /** Returns CoNLL-U with some columns of its words, counted from 1, replaced. */
    private static String with(String conllu, String value, int... columns) {
        String changed = conllu;
        for (int column : columns) {
            changed = changed.replaceAll("(?m)^(\\d+(?:\t[^\t]*){" + (column - 2) + "}\t)[^\t\n]*", "$1" + value);
        }
        return changed;
    }

    private static String tagged(String text, Path by) {
        return Run.withInput(text, "tag", "-m", by, "--from", "text").ok().replaceAll("# (newpar|sent_id).*\n", "");
    }

    @Test
    void rebuildsATreebankOfUnseenWordsFromItsText() {
        assertThat(tagged(ToyTreebank.text(TEST), model)).isEqualTo(TEST);
    }

    @Test
    void learnsAScriptWithoutSpaces() {
        Path unspaced = folder.resolve("unspaced.model");
        Run.withInput(withoutSpaces(TRAIN), "train", "--pipeline", "-o", unspaced)
                .ok();
        Run run = Run.withInput(withoutSpaces(TEST), "eval", "-m", unspaced, "--raw", "--json");
        assertThat((double) ((Map<?, ?>) Json.parse(run.ok())).get("wordF1")).isGreaterThan(0.97);
    }

    private static String withoutSpaces(String conllu) {
        return conllu.replace(" ", "").replace("#text=", "# text = ");
    }

    @Test
    void fillsItsColumnsOfConlluAndKeepsTheRest() {
        String parsed = with(with(TEST, "0", 7), "dep", 8);
        assertThat(Run.withInput(with(parsed, "_", 3, 4, 5, 6), "tag", "-m", model)
                        .ok())
                .isEqualTo(parsed);
        String others = with(parsed, "Kept", 4, 5, 6);
        assertThat(Run.withInput(with(others, "_", 3), "tag", "-m", model, "--layers", "lemma")
                        .ok())
                .isEqualTo(others);
    }

    @Test
    void namingAColumnDoesNotPutTheTagsOverItsOwnLayer() {
        assertThat(Run.withInput(TEST, "tag", "-m", model, "--tags", "xpos").ok())
                .isEqualTo(TEST);
    }

    @Test
    void writesLayersAsJsonAndColumns() {
        String text = "U gatones bolik falava du miro durik.";
        Map<?, ?> json = (Map<?, ?>) Json.parse(
                Run.of("tag", "--text", text, "-m", model, "--to", "json").ok());
        assertThat(json.get("lemma")).asString().isEqualTo("[u, gato, bolik, falar, de, u, miro, durik, .]");
        assertThat(json.get("multiwords")).asString().isEqualTo("[{text=du, start=4, end=6}]");
        assertThat(Run.of("tag", "--text", text, "-m", model, "--to", "columns").ok())
                .contains("gatones\tNp\tNumber=Plur\tgato\tNOUN\n");
    }

    @Test
    void runsOnlyTheStagesThatTheLayersNeed() throws IOException {
        Model spoilt = ModelFile.read(model).withPart("feats", new Failing());
        Sentence sentence = Pipeline.of(spoilt)
                .withLayers(List.of("lemma"))
                .tag("U gatones bolik.")
                .get(0);
        assertThat(sentence.layerNames()).containsExactly("lemma");
    }

    private static final class Failing implements Stage, Part {
        @Override
        public String name() {
            return "feats";
        }

        @Override
        public Set<String> needs() {
            return Set.of();
        }

        @Override
        public Set<String> gives() {
            return Set.of("feats");
        }

        @Override
        public UnaryOperator<Sentence> newSession() {
            throw new AssertionError("nobody asked for features");
        }

        @Override
        public String method() {
            return "failing";
        }

        @Override
        public void writeTo(ModelOutput out) {
            throw new AssertionError("it is never saved");
        }
    }

    @Test
    void saysWhatItLeftOutAndRefusesThoseLayers() {
        String bare = with(TRAIN, "_", 3, 5, 10).replaceAll("# text.*\n", "");
        Path partial = folder.resolve("partial.model");
        assertThat(Run.withInput(bare, "train", "--pipeline", "-o", partial).err())
                .contains("left out the tokenizer", "left out xpos", "left out lemma")
                .doesNotContain("left out feats");
        Run refused = Run.of("tag", "--text", "U gato.", "-m", partial, "--layers", "lemma");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("no layer 'lemma'; it has upos, feats");
    }

    @Test
    void learnsBoundariesFromSpacingAlone() {
        Path spaced = folder.resolve("spaced.model");
        Run run = Run.withInput(TRAIN.replaceAll("# text.*\n", ""), "train", "--pipeline", "-o", spaced);
        assertThat(run.err()).contains("SpaceAfter alone");
        assertThat(tagged(ToyTreebank.text(TEST), spaced)).isEqualTo(TEST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"upos", "xpos"})
    void takesAnotherMethodOnEitherColumn(String column) throws IOException {
        Path other = folder.resolve(column + ".model");
        Run.withInput(TRAIN, "train", "--pipeline", "--method", "perceptron", "--tags", column, "-o", other)
                .ok();
        assertThat(ModelFile.read(other).tagger().method()).isEqualTo("perceptron");
        assertThat(tagged(ToyTreebank.text(TEST), other)).isEqualTo(TEST);
    }

    @Test
    void theSameCorpusGivesTheSameBytes() {
        Path again = folder.resolve("again.model");
        Run.withInput(TRAIN, "train", "--pipeline", "--threads", 1, "-o", again).ok();
        assertThat(again).hasSameBinaryContentAs(model);
    }

    @Test
    void scoresEachLayerAndWhicheverTagsTheCorpusHas() {
        String gold = with(TEST, "_", 4).replace("Tense=Past", "Tense=Pres");
        Run run = Run.withInput(gold, "eval", "-m", model, "--raw", "--json");
        Map<?, ?> json = (Map<?, ?>) Json.parse(run.ok());
        double words = ((Number) json.get("tokens")).doubleValue();
        assertThat(run.err()).isEmpty();
        assertThat(List.of(json.get("accuracy"), json.get("tagF1"))).allMatch(x -> ((Number) x).doubleValue() == 1);
        for (String key : List.of("layers", "rawLayers")) {
            Map<?, ?> layers = (Map<?, ?>) json.get(key);
            assertThat(layers.get("upos")).isNull();
            assertThat(((Number) layers.get("lemma")).doubleValue()).isEqualTo(1);
            assertThat(Math.round(words * (double) layers.get("feats"))).isEqualTo((long) words - 20);
        }
    }

    @Test
    void punctuationInAnotherStyleIsStillPunctuation() {
        assertThat(tagged("U gato bolik… falava du miro durik！", model)).contains("\t…\t…\tPUNCT\t", "\t！\t！\tPUNCT\t");
    }

    @Test
    void aDictionaryKeepsItsWordsWhole() throws IOException {
        Path words = Files.writeString(folder.resolve("words.txt"), "gato bolik\tNOUN\n");
        assertThat(Run.of("tag", "--text", "U gato bolik falava.", "-m", model, "--dictionary", words)
                        .ok())
                .containsPattern("\n2\tgato bolik\t[^\t]+\tNOUN\t");
    }

    @Test
    void everyVisibleCharacterIsInOneTokenOfAnyText() throws IOException {
        String[] pieces = {
            " ", " ", "\n", "\n\n", "\t", "\u00a0", ".", "-se", "du", "DU", "por ke", "ava", "İ", "e\u0301", "😀", "北",
            "42", "a@b.cd", "_"
        };
        Pipeline pipeline = Pipeline.of(ModelFile.read(model));
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(25), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            StringBuilder covered = new StringBuilder();
            for (Sentence sentence : pipeline.tag(text.toString())) {
                List<String> tokens = new ArrayList<>(sentence.words());
                for (Multiword token : sentence.multiwords()) {
                    assertThat(text.substring(sentence.start(token.start()), sentence.end(token.end() - 1)))
                            .isEqualTo(token.text());
                    for (int i = token.start(); i < token.end(); i++) {
                        tokens.set(i, i == token.start() ? token.text() : "");
                    }
                }
                tokens.forEach(covered::append);
                assertThat(sentence.layer("lemma")).noneMatch(String::isBlank);
            }
            assertThat(covered.toString().replaceAll("[\\h\n]", ""))
                    .isEqualTo(text.toString().replaceAll("[\\h\n]", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tokenizer", "multiwords", "feats", "lemma"})
    void aDamagedPartIsRefusedOrStillRuns(String name) throws IOException {
        Model whole = ModelFile.read(model);
        ModelOutput out = new ModelOutput();
        out.writePart(whole.parts().get(name));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 50; round++) {
            try {
                ByteBuffer damaged = ByteBuffer.wrap(Damage.mutate(out.toByteArray(), random));
                Part part = new ModelInput(damaged).readPart(Part.class);
                assertThat(Pipeline.of(whole.withPart(name, part)).tag(ToyTreebank.text(TEST)))
                        .isNotEmpty();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
