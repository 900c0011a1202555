package org.hmmtagger.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.rules.Rules;
import org.junit.jupiter.api.Test;

class PipelineTest {
    private static final Pipeline PIPELINE = Pipeline.of(Toy.MODEL);
    private static final Sentence AMBIGUOUS = Sentence.of("they", "can", "fish", ".");

    @Test
    void aResultIsWalkedTokenByToken() {
        Token fish = PIPELINE.tag(" the  fish swim.").get(0).tokens().get(1);
        assertThat(List.of(fish.index(), fish.text(), fish.start(), fish.end(), fish.tag(), fish.layer(Layers.UPOS)))
                .containsExactly(1, "fish", 6, 10, "NOUN", "NOUN");
        assertThatThrownBy(fish::confidence).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aConfidenceIsTheSumOfTheTaggingsThatHaveTheTag() {
        List<Tagging> all =
                PIPELINE.best("they can fish .", Pipeline.MOST_TAGGINGS).get(0);
        assertThat(all.size()).isBetween(2, Pipeline.MOST_TAGGINGS - 1);
        Sentence best = PIPELINE.withConfidence().newAnnotator().tag(AMBIGUOUS);
        List<Map<String, Double>> alternatives = PIPELINE.newAnnotator().alternatives(AMBIGUOUS, Map.of());
        assertThat(all.get(0).sentence().tags()).isEqualTo(best.tags());
        for (Token token : best.tokens()) {
            double sum = all.stream()
                    .filter(tagging -> tagging.sentence().tag(token.index()).equals(token.tag()))
                    .mapToDouble(Tagging::probability)
                    .sum();
            assertThat(token.confidence()).isCloseTo(sum, within(1e-9));
            assertThat(alternatives.get(token.index()).get(token.tag())).isCloseTo(sum, within(1e-9));
        }
    }

    @Test
    void aHeldTagMovesItsNeighbourAndABadOneIsNamed() {
        Annotator annotator = PIPELINE.newAnnotator();
        assertThat(annotator.tag(AMBIGUOUS, Map.of(1, "AUX")).tag(2)).isEqualTo("VERB");
        assertThat(annotator.tag(AMBIGUOUS, Map.of(1, "VERB")).tag(2)).isEqualTo("NOUN");
        assertThatThrownBy(() -> annotator.tag(AMBIGUOUS, Map.of(1, "VREB"))).hasMessageContaining("'VREB'");
        assertThatThrownBy(() -> annotator.tag(AMBIGUOUS, Map.of(4, "VERB"))).hasMessageContaining("word 4");
        assertThatThrownBy(() -> annotator.tag(AMBIGUOUS, Map.of(-1, "VERB"))).hasMessageContaining("word -1");
    }

    @Test
    void aDictionaryAndRulesEachTakeOneCall() {
        List<String> warnings = new ArrayList<>();
        Pipeline worded = PIPELINE.withDictionary("fish cans\tTIN\n", "words").withWarnings(warnings::add);
        assertThat(worded.tag("the fish cans rust").get(0)).hasToString("the/DET fish cans/TIN rust/VERB");
        assertThat(warnings).containsExactly("words: tags that the model lacks are written as given: TIN");
        for (String tag : List.of("VERB", "NOUN")) {
            Rules rules = Rules.parse("select " + tag + " if -1 \"can\"", "rules");
            assertThat(PIPELINE.withRules(rules).newAnnotator().tag(AMBIGUOUS).tag(2))
                    .isEqualTo(tag);
        }
    }

    @Test
    void rulesHoldForTheLanguageWhoseTagsTheyName() {
        Model chinese =
                Model.of(Methods.trainer("hmm").train(List.of(Sentence.of("鱼").withTags(List.of("NN")))));
        List<String> warnings = new ArrayList<>();
        Pipeline both = Pipeline.byLanguage(language -> language.equals("en") ? Toy.MODEL : chinese)
                .withWarnings(warnings::add);
        for (String tag : List.of("VERB", "NOUN")) {
            warnings.clear();
            Annotator annotator = both.withRules(Rules.parse("select " + tag + " if -1 \"can\"", "rules"))
                    .newAnnotator();
            assertThat(annotator.tag(Sentence.of("鱼"))).hasToString("鱼/NN");
            assertThat(annotator.tag(AMBIGUOUS).tag(2)).isEqualTo(tag);
            assertThat(warnings).singleElement().asString().startsWith("Chinese sentences are tagged without");
        }
        assertThatThrownBy(() -> both.withRules(Rules.parse("select VREB if -1 \"can\"", "rules"))
                        .tag("they"))
                .hasMessageContaining("unknown tag 'VREB'");
    }

    @Test
    void aLanguageIsLoadedOnlyWhenNeededAndOnlyOnce() {
        List<String> asked = new ArrayList<>();
        Pipeline pipeline = Pipeline.byLanguage(language -> {
            asked.add(language);
            return Toy.MODEL;
        });
        pipeline.tag("they swim 😀.");
        pipeline.withConfidence().tag("they like 北京烤鸭.");
        assertThat(asked).containsExactly("en");
    }

    @Test
    void aBatchKeepsItsOrderAndWritesWhatCameBeforeAFault() throws IOException {
        String lines =
                IntStream.range(0, 20_000).mapToObj(i -> "fish" + i + " swim\n").collect(Collectors.joining());
        ReadOptions options = ReadOptions.untagged(PIPELINE.tokenizer()).withFormat(Format.TOKENS);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Batch.of(PIPELINE).withThreads(4).run(CorpusReader.of(lines, "in", options), Format.TOKENS, out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(lines);

        out.reset();
        CorpusReader broken =
                CorpusReader.of("{\"words\":[\"the\"]}\n{\"words\":[", "in", options.withFormat(Format.JSON));
        assertThatThrownBy(() -> Batch.of(PIPELINE).run(broken, Format.SLASH, out))
                .hasMessageStartingWith("in:2:");
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("the/DET\n");
    }

    @Test
    void trainingRecordsItsFactsAndRefusesAnotherMethodsSetting() throws IOException {
        Trainer hmm = Methods.trainer("hmm");
        CorpusReader corpus = CorpusReader.of("a/X b/Y\nb/Y\n", "in", ModelTrainer.readOptions(hmm));
        assertThat(ModelTrainer.of(hmm, Training.defaults().withSeed(7))
                        .train(corpus, "in")
                        .facts())
                .containsAllEntriesOf(Map.of("seed", "7", "sentences", "2", "tokens", "3"));
        assertThatThrownBy(() -> ModelTrainer.of(hmm, Training.defaults().with("states", "3")))
                .hasMessageContaining("'states' is no setting of the method hmm");
    }
}
