package org.hmmtagger.train.internal.tagger;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Training;

/** Small corpora, written out or drawn at random. */
final class Toy {
    static final List<Sentence> T =
            corpus("the/DT dog/NN runs/VBZ ./.", "a/DT cat/NN sleeps/VBZ ./.", "the/DT bird/NN sings/VBZ ./.");

    private Toy() {}

    static List<Sentence> corpus(String... lines) {
        return Arrays.stream(lines).map(Toy::sentence).toList();
    }

    private static Sentence sentence(String line) {
        List<String[]> pairs =
                Arrays.stream(line.split(" ")).map(pair -> pair.split("/")).toList();
        return Sentence.of(pairs.stream().map(pair -> pair[0]).toList())
                .withTags(pairs.stream().map(pair -> pair[1]).toList());
    }

    /** Ambiguous words of skewed frequency and mixed case, whose tags depend on the word and on the tag before. */
    static List<Sentence> random(long seed, int sentences, int words, int tags) {
        Random random = new Random(seed);
        List<Sentence> corpus = new ArrayList<>();
        for (int s = 0; s < sentences; s++) {
            List<String> forms = new ArrayList<>();
            List<String> labels = new ArrayList<>();
            int tag = 0;
            for (int i = random.nextInt(8); i >= 0; i--) {
                int word = (int) (words * Math.pow(random.nextDouble(), 3));
                tag = (word + (tag + random.nextInt(2)) % 3) % tags;
                forms.add((random.nextInt(6) == 0 ? "W" : "w") + letters(word));
                labels.add("T" + tag);
            }
            corpus.add(Sentence.of(forms).withTags(labels));
        }
        return corpus;
    }

    private static String letters(int number) {
        return (number < 26 ? "" : letters(number / 26)) + (char) ('a' + number % 26);
    }

    static Tagger hmm(List<Sentence> corpus, String... settings) {
        Training training = Training.defaults();
        for (int i = 0; i < settings.length; i += 2) {
            training = training.with(settings[i], settings[i + 1]);
        }
        return Methods.trainer("hmm").train(corpus, training);
    }

    static String tags(Tagger tagger, String words) {
        return String.join(" ", tagger.tag(Sentence.of(words.split(" "))).tags());
    }

    static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }

    static Tagger read(byte[] bytes) {
        return new ModelInput(ByteBuffer.wrap(bytes)).readTagger();
    }
}
