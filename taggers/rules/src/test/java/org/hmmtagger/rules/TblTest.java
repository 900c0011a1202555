package org.hmmtagger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.testing.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TblTest {
    private static final Trainer TBL = Methods.trainer("tbl");
    private static final List<Sentence> TRAIN = Corpora.random(1, 300);
    private static final List<Sentence> TEST = Corpora.random(2, 200);
    private static final Tagger TAGGER = TBL.train(TRAIN);

    private static Tagger load(byte[] bytes) {
        return new ModelInput(ByteBuffer.wrap(bytes)).readTagger();
    }

    @Test
    void aTinyCorpusTagsUnknownWordsAndOtherCasings() {
        List<Sentence> tiny = Corpora.tagged(
                "the/DT dog/NN runs/VBZ ./.", "a/DT cat/NN sleeps/VBZ ./.", "the/DT bird/NN sings/VBZ ./.");
        for (String text : List.of("the zorp runs .", "The Dog Runs .", "THE DOG RUNS .")) {
            assertThat(TBL.train(tiny).tag(Corpora.words(text)).tags()).containsExactly("DT", "NN", "VBZ", ".");
        }
        assertThat(TBL.train(Corpora.tagged("go/VB"))
                        .tag(Corpora.words("Zed 42"))
                        .tags())
                .containsExactly("VB", "VB");
    }

    @Test
    void theEndOfTheSentenceCounts() {
        Tagger tagger = TBL.train(Corpora.tagged("a/X", "a/X", "a/Y b/Z", "a/Y b/Z", "a/Y b/Z"));
        assertThat(tagger.tag(Corpora.words("a")).tags()).containsExactly("X");
        assertThat(tagger.tag(Corpora.words("a b")).tags()).containsExactly("Y", "Z");
    }

    @Test
    void unfitCorporaAreRefused() {
        assertThatThrownBy(() -> TBL.train(List.of())).isInstanceOf(BadInputException.class);
        String[] swapped = IntStream.range(0, 2000).mapToObj(i -> "NN/w" + i).toArray(String[]::new);
        assertThatThrownBy(() -> TBL.train(Corpora.tagged(swapped))).hasMessageContaining("swapped");
    }

    @Test
    void theModelIsTheSameAtAnyThreadCountAndAfterLoading() {
        byte[] bytes = Corpora.bytes(TAGGER);
        assertThat(Corpora.bytes(TBL.train(TRAIN, Training.defaults().withThreads(7))))
                .isEqualTo(bytes);
        Tagger loaded = load(bytes);
        assertThat(Corpora.bytes(loaded)).isEqualTo(bytes);
        assertThat(TEST.parallelStream().map(loaded::tag).toList())
                .isEqualTo(TEST.stream().map(TAGGER::tag).toList());
    }

    @Test
    void printedRulesLoadAgainWithTheirEdits(@TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>(TAGGER.describe());
        assertThat(lines).anyMatch(line -> line.matches("change .* # gain \\d+: fixed \\d+, broke \\d+"));
        lines.add("change any to C if 0 \"edited\"");
        Path file = Files.write(folder.resolve("edited.rules"), lines);
        Tagger edited = TBL.train(TRAIN, Training.defaults().with("load-rules", file.toString()));
        assertThat(TEST).allMatch(sentence -> edited.tag(sentence).equals(TAGGER.tag(sentence)));
        assertThat(TAGGER.tag(Corpora.words("edited")).tag(0)).isNotEqualTo("C");
        assertThat(edited.tag(Corpora.words("edited")).tag(0)).isEqualTo("C");
    }

    @Test
    void maxRulesLimitsTheList() {
        Tagger few = TBL.train(TRAIN, Training.defaults().with("max-rules", "4"));
        assertThat(few.describe()).filteredOn(line -> line.startsWith("change")).hasSize(4);
    }

    @Test
    void theLatticeAgreesWithTheTagsAndObeysConstraints() {
        Tagger.Session session = TAGGER.newSession();
        Decoder decoder = new Decoder();
        for (Sentence sentence : TEST) {
            int[] best = decoder.viterbi(session.lattice(sentence, Constraints.none()))
                    .labels();
            assertThat(sentence.withTags(TAGGER.tagSet(), best)).isEqualTo(TAGGER.tag(sentence));
            int other = (best[0] + 1) % 4;
            Constraints held = Constraints.builder().hold(0, other).build();
            assertThat(decoder.viterbi(session.lattice(sentence, held)).labels()[0])
                    .isEqualTo(other);
        }
    }

    @Test
    void taggingKnownWordsAllocatesNothing() {
        List<String> words = new ArrayList<>();
        TRAIN.forEach(sentence -> words.addAll(sentence.words()));
        Collections.shuffle(words, new Random(1));
        Sentence sentence = Sentence.of(words);
        Tagger.Session session = TAGGER.newSession();
        int[] tags = new int[sentence.size()];
        assertThat(Allocation.warmBytes(() -> session.tag(sentence, tags))).isZero();
    }

    @Test
    void aMutatedModelIsRefusedOrWorks() {
        byte[] bytes = Corpora.bytes(TBL.train(Corpora.random(3, 40)));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] mutated = bytes.clone();
            mutated[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertThat(load(mutated).tag(TEST.get(trial % 200)).isTagged()).isTrue();
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(200, 1900);
    }
}
