package org.hmmtagger.rules.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.rules.Corpora;
import org.hmmtagger.rules.RuleTagger;
import org.hmmtagger.rules.internal.engine.CompiledTagger;
import org.hmmtagger.rules.internal.learn.Learner.Learned;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Lexicon;
import org.hmmtagger.rules.internal.syntax.Grammar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnerTest {
    private static final List<Function<Sample, Stage>> STAGES = List.of(Stage::unknownWords, Stage::context);

    private static Sample sample(Lexicon lexicon, List<Sentence> corpus) {
        List<Entry[]> starts = corpus.stream()
                .map(sentence -> sentence.words().stream().map(lexicon::entry).toArray(Entry[]::new))
                .toList();
        return new Sample(lexicon.tagSet(), corpus, starts);
    }

    private static List<Learned> learn(Sample sample) {
        List<Learned> rules = new ArrayList<>();
        for (Function<Sample, Stage> stage : STAGES) {
            Learner learner = new Learner(stage.apply(sample), 1);
            for (Learned next = learner.next(); next != null; next = learner.next()) {
                rules.add(next);
            }
        }
        return rules;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void incrementalScoresPickTheSameRulesAsRescoringEverything(long seed) {
        Lexicon lexicon = Lexicon.of(TaggedCorpus.read(Corpora.random(-seed, 40), Lexicon.MAX_TAGS), true);
        List<Sentence> corpus = Corpora.random(seed, 50);
        Sample slow = sample(lexicon, corpus);
        List<Learned> expected = new ArrayList<>();
        for (Function<Sample, Stage> makeStage : STAGES) {
            Stage stage = makeStage.apply(slow);
            for (Learned next = rescoreAndApply(stage); next != null; next = rescoreAndApply(stage)) {
                expected.add(next);
            }
        }
        assertThat(learn(sample(lexicon, corpus))).hasSizeGreaterThan(20).isEqualTo(expected);
    }

    /** Tries every filling of every template that touches a wrong tag, with every new tag, on every word. */
    private static Learned rescoreAndApply(Stage stage) {
        Sample sample = stage.sample();
        int[] targets = stage.targets().stream().toArray();
        Learned best = null;
        List<Integer> bestPlaces = List.of();
        int bestTag = -1;
        for (Template template : stage.templates()) {
            Contexts contexts = new Contexts(sample, template);
            TreeSet<Long> all = new TreeSet<>();
            LongArrayList keys = new LongArrayList();
            for (int position : targets) {
                if (sample.tags[position] != sample.gold[position]) {
                    contexts.at(position, keys);
                    all.addAll(keys);
                }
            }
            for (long key : all) {
                int[] digits = contexts.unpack(key);
                for (int tag = 0; tag < sample.tagSet.size(); tag++) {
                    List<Integer> places = new ArrayList<>();
                    int fixed = 0;
                    int broke = 0;
                    for (int at : targets) {
                        if (sample.tags[at] != tag && contexts.holds(digits, at) && stage.permits(at, tag)) {
                            places.add(at);
                            fixed += sample.gold[at] == tag ? 1 : 0;
                            broke += sample.gold[at] == sample.tags[at] ? 1 : 0;
                        }
                    }
                    if (fixed - broke > (best == null ? 0 : best.gain())) {
                        best = new Learned(stage.rule(template, digits, tag), fixed, broke);
                        bestPlaces = places;
                        bestTag = tag;
                    }
                }
            }
        }
        for (int at : bestPlaces) {
            sample.tags[at] = bestTag;
        }
        return best;
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5, 6})
    void printedRulesFixAndBreakInTheTaggerExactlyWhatTheLearnerCounted(long seed) {
        Lexicon lexicon = Lexicon.of(TaggedCorpus.read(Corpora.random(-seed, 100), Lexicon.MAX_TAGS), true);
        List<Sentence> corpus = Corpora.random(seed, 600);
        List<Learned> learned = learn(sample(lexicon, corpus));
        StringBuilder text = new StringBuilder();
        learned.forEach(rule -> text.append(rule.rule()).append('\n'));
        List<RuleTagger.Effect> effects =
                CompiledTagger.of(Grammar.parse(text.toString(), "r"), lexicon).effects(corpus);
        assertThat(effects.stream().map(effect -> effect.fixed() + "-" + effect.broke()))
                .hasSizeGreaterThan(128)
                .isEqualTo(learned.stream()
                        .map(rule -> rule.fixed() + "-" + rule.broke())
                        .toList());
    }
}
