package org.hmmtagger.crf;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** Small corpora, and saving and loading, for tests. */
public final class Corpora {
    public static final List<Sentence> ANIMALS =
            of("the/DT dog/NN runs/VBZ ./.", "a/DT cat/NN sleeps/VBZ ./.", "the/DT bird/NN sings/VBZ ./.");

    private Corpora() {}

    public static List<Sentence> of(String... lines) {
        List<Sentence> corpus = new ArrayList<>();
        for (String line : lines) {
            List<String> tokens = List.of(line.split(" "));
            corpus.add(Sentence.of(tokens.stream().map(t -> t.split("/")[0]).toList())
                    .withTags(tokens.stream().map(t -> t.split("/")[1]).toList()));
        }
        return corpus;
    }

    public static List<Sentence> times(int copies, List<Sentence> corpus) {
        return Collections.nCopies(copies, corpus).stream()
                .flatMap(List::stream)
                .toList();
    }

    public static Sentence words(String line) {
        return Sentence.of(line.split(" "));
    }

    /** Returns sentences of one to five words, common and rare, whose tags are A, B and C or else valid BIO. */
    public static List<Sentence> random(long seed, int sentences, boolean spans) {
        Random random = new Random(seed);
        List<Sentence> corpus = new ArrayList<>();
        while (corpus.size() < sentences) {
            List<String> words = new ArrayList<>();
            List<String> tags = new ArrayList<>();
            String tag = "O";
            for (int left = random.nextInt(5); left >= 0; left--) {
                int word = random.nextInt(1 + random.nextInt(20));
                int choice = (word + random.nextInt(2)) % 3;
                String inside = tag.equals("O") ? "B-Y" : "I" + tag.substring(1);
                tag = (spans ? List.of("O", "B-X", inside) : List.of("A", "B", "C")).get(choice);
                words.add("w" + (char) ('a' + word));
                tags.add(tag);
            }
            corpus.add(Sentence.of(words).withTags(tags));
        }
        return corpus;
    }

    public static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }

    public static Tagger load(byte[] bytes) {
        return new ModelInput(ByteBuffer.wrap(bytes)).readTagger();
    }
}
