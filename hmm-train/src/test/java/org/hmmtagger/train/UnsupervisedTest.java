package org.hmmtagger.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.Decoder;
import org.junit.jupiter.api.Test;

class UnsupervisedTest {
    private static final Trainer TRAINER = Methods.trainer("unsupervised");
    private static final Training FOUR = Training.defaults().with("states", "4");
    private static final List<Sentence> TINY =
            List.of(sentence("the dog runs ."), sentence("a cat sleeps ."), sentence("the bird sings ."));

    private static Sentence sentence(String line) {
        return Sentence.of(line.split(" "));
    }

    /** Determiner, noun, verb and perhaps an object. Half the verbs occur once and end in -ed. */
    private static List<Sentence> corpus() {
        SplittableRandom random = new SplittableRandom(1);
        List<Sentence> corpus = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            String rare = Integer.toString(i)
                            .chars()
                            .collect(
                                    StringBuilder::new,
                                    (b, c) -> b.append((char) (c + 'a' - '0')),
                                    StringBuilder::append)
                    + "ed";
            String verb = random.nextBoolean() ? pick(random, "sees", "hears", "likes") : "z" + rare;
            corpus.add(
                    sentence(phrase(random) + " " + verb + (random.nextBoolean() ? " " + phrase(random) : "") + " ."));
        }
        return corpus;
    }

    private static String phrase(SplittableRandom random) {
        return pick(random, "the", "a") + " " + pick(random, "dog", "cat", "bird", "fish");
    }

    private static String pick(SplittableRandom random, String... words) {
        return words[random.nextInt(words.length)];
    }

    private static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }

    private static Tagger load(byte[] bytes) {
        return new ModelInput(ByteBuffer.wrap(bytes)).readTagger();
    }

    @Test
    void findsTheWordClassesOfAGrammar() {
        Tagger tagger = load(bytes(TRAINER.train(corpus(), FOUR)));
        List<String> tags = tagger.tag(sentence("the dog sees .")).tags();
        assertThat(tags).doesNotHaveDuplicates();
        assertThat(tagger.tag(sentence("A fish zorbed .")).tags()).isEqualTo(tags);
        assertThat(tagger.explain(sentence("A fish zorbed ."))).contains("read as 'a'", "read as rare word in -bed");
        assertThat(tagger.describe()).hasSize(5);
        assertThat(List.of("dog", "zorbed")).filteredOn(tagger::knows).containsExactly("dog");
    }

    @Test
    void aTinyCorpusKeepsItsWordsAndAnySentenceHasTags() {
        Tagger tagger = TRAINER.train(TINY, FOUR);
        assertThat(tagger.tag(sentence("the cat sings .")).tags()).doesNotHaveDuplicates();
        Constraints held = Constraints.builder().hold(1, 3).build();
        assertThat(new Decoder().best(tagger.newSession().lattice(sentence("𠮷 42 . . Zed"), held), 3))
                .hasSize(3)
                .allMatch(path -> path.labels()[1] == 3);
    }

    @Test
    void tagsAndThreadsChangeNoByte() {
        List<Sentence> tagged = corpus().stream()
                .map(sentence -> sentence.withTags(sentence.words()))
                .toList();
        assertThat(bytes(TRAINER.train(tagged, FOUR.withThreads(3))))
                .isEqualTo(bytes(TRAINER.train(corpus(), FOUR.withThreads(1))))
                .isNotEqualTo(bytes(TRAINER.train(corpus(), FOUR.withSeed(2))));
    }

    @Test
    void anEmptyCorpusAndBadSettingsAreRefused() {
        assertThatThrownBy(() -> TRAINER.train(List.of())).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> TRAINER.train(TINY, FOUR.with("states", "0"))).hasMessageContaining("states must be");
    }

    @Test
    void aChangedByteGivesOurErrorOrAWorkingTagger() {
        byte[] good = bytes(TRAINER.train(TINY, FOUR.with("start", "random")));
        int refused = 0;
        for (int at = 0; at < good.length; at++) {
            byte[] bytes = good.clone();
            bytes[at] ^= (byte) (1 << at % 7);
            try {
                assertThat(load(bytes).tag(sentence("the Zed runs")).tags()).hasSize(3);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, good.length - 1);
    }
}
