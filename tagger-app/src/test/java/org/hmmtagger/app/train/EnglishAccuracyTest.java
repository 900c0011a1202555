package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.pretrained.BuiltInModels;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the figures of docs/english.md for the built-in models, and holds each within 0.15 of its floor. */
class EnglishAccuracyTest {
    private static final Tagger PENN = BuiltInModels.load("en").tagger();
    private static final Tagger UNIVERSAL = BuiltInModels.load("en-upos").tagger();

    private static List<Sentence> read(String name, String column) throws IOException {
        return CorpusReader.readAll(
                Shared.file("data/" + name), ReadOptions.tagged().withTagColumn(column));
    }

    private static void check(String name, double percent, double floor) {
        System.out.printf(Locale.ROOT, "%s: %.2f%%%n", name, percent);
        assertThat(percent).isGreaterThanOrEqualTo(floor);
    }

    private static double percent(Tagger tagger, List<Sentence> gold) {
        return 100 * Evaluation.of(tagger, gold).accuracy().fraction();
    }

    @ParameterizedTest
    @CsvSource({
        "ewt/test.conllu, xpos, 95.8",
        "ewt/test.conllu, upos, 96.05",
        "ewt/dev.conllu, xpos, 95.45",
        "ewt/dev.conllu, upos, 95.85",
        "english/ctetex/test.conllu.gz, upos, 89.0",
        "english/atis/dev.conllu.gz, upos, 91.8"
    })
    void treebanks(String name, String column, double floor) throws IOException {
        check(name + " " + column, percent(column.equals("xpos") ? PENN : UNIVERSAL, read(name, column)), floor);
    }

    @ParameterizedTest
    @CsvSource({"small, 94.9", "capitals, 94.9", "title, 94.9"})
    void anyCase(String style, double floor) throws IOException {
        UnaryOperator<String> recased = word -> switch (style) {
            case "small" -> word.toLowerCase(Locale.ROOT);
            case "capitals" -> word.toUpperCase(Locale.ROOT);
            default -> Character.toUpperCase(word.charAt(0)) + word.substring(1);
        };
        List<Sentence> gold = read("ewt/dev.conllu", "xpos").stream()
                .map(s -> Sentence.of(s.words().stream().map(recased).toList()).withTags(s.tags()))
                .toList();
        check("ewt/dev.conllu xpos, " + style, percent(PENN, gold), floor);
    }

    /** MASC tags {@code to}, punctuation and words with hyphens by other conventions, so those are not scored. */
    @Test
    void theDocumentsOfMascThatWereHeldOut() throws IOException {
        Path file = Shared.file("data/english/masc/masc.conllu.gz");
        StringBuilder heldOut = new StringBuilder();
        try (BufferedReader in = new BufferedReader(TextFiles.read(file, "masc", StandardCharsets.UTF_8, w -> {}))) {
            int document = -1;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                document += line.startsWith("# newdoc") ? 1 : 0;
                heldOut.append(document % 10 == 5 ? line + "\n" : "");
            }
        }
        List<Boolean> outcomes = new ArrayList<>();
        try (CorpusReader reader =
                CorpusReader.of(heldOut.toString(), "masc", ReadOptions.tagged().withTagColumn("xpos"))) {
            for (var entry = reader.next(); entry != null; entry = reader.next()) {
                Sentence gold = entry.sentence();
                Sentence tagged = PENN.tag(gold);
                IntStream.range(0, gold.size())
                        .filter(i -> gold.word(i).matches("(?i)(?!to$)\\p{L}+"))
                        .forEach(i -> outcomes.add(tagged.tag(i).equals(gold.tag(i))));
            }
        }
        check("masc", 100.0 * outcomes.stream().filter(right -> right).count() / outcomes.size(), 94.85);
    }

    @ParameterizedTest
    @CsvSource({"en, xpos", "en-upos, upos"})
    void confidenceIsCalibratedAndNeverCertain(String model, String column) throws IOException {
        var annotator = Pipeline.load(model).withConfidence().newAnnotator();
        double[] excess = new double[20];
        int tokens = 0;
        for (Sentence gold : read("ewt/test.conllu", column)) {
            Sentence tagged = annotator.tag(gold);
            for (int i = 0; i < gold.size(); i++, tokens++) {
                double confidence = tagged.confidence(i);
                excess[(int) (confidence * (excess.length - 1e-9))] +=
                        confidence - (tagged.tag(i).equals(gold.tag(i)) ? 1 : 0);
            }
        }
        double error = Arrays.stream(excess).map(Math::abs).sum() / tokens;
        System.out.printf(Locale.ROOT, "%s: calibration error %.4f%n", model, error);
        assertThat(error).isLessThan(0.01);
        assertThat(annotator.alternatives(Sentence.of("We", "thank", "the", "committee", "."), Map.of()))
                .allMatch(tags -> tags.size() > 1);
    }

    @Test
    void thePlainSearchDiffersFromTheWideOneOnUnderOneSentenceInForty() throws IOException {
        List<Sentence> dev = read("ewt/dev.conllu", "xpos");
        Tagger.Session session = PENN.newSession();
        Decoder decoder = new Decoder();
        assertThat(dev.stream().filter(s -> {
                    int[] wide = decoder.viterbi(session.lattice(s, Constraints.none()))
                            .labels();
                    return !PENN.tag(s)
                            .tags()
                            .equals(s.withTags(PENN.tagSet(), wide).tags());
                }))
                .hasSizeLessThan(dev.size() / 40);
    }
}
