package org.hmmtagger.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.testing.Shared;

/** Sentences for the tests. */
public final class Corpora {
    private Corpora() {}

    public static Sentence words(String text) {
        return Sentence.of(text.split(" "));
    }

    public static List<Sentence> tagged(String... lines) {
        List<Sentence> corpus = new ArrayList<>();
        for (String line : lines) {
            List<String> tokens = Arrays.asList(line.split(" "));
            corpus.add(Sentence.of(tokens.stream()
                            .map(token -> token.substring(0, token.lastIndexOf('/')))
                            .toList())
                    .withTags(tokens.stream()
                            .map(token -> token.substring(token.lastIndexOf('/') + 1))
                            .toList()));
        }
        return corpus;
    }

    /** Returns ambiguous sentences in which a tag depends, with noise, on the word and on the tag before. */
    public static List<Sentence> random(long seed, int sentences) {
        Random random = new Random(seed);
        List<Sentence> corpus = new ArrayList<>();
        for (int s = 0; s < sentences; s++) {
            List<String> words = new ArrayList<>();
            List<String> tags = new ArrayList<>();
            int tag = 0;
            for (int i = 1 + random.nextInt(8); i > 0; i--) {
                int stem = random.nextInt(5) == 0 ? random.nextInt(500) : random.nextInt(6);
                tag = random.nextInt(8) == 0 ? random.nextInt(4) : (stem + tag % 2) % 4;
                words.add((stem % 3 == 0 ? "W" : "w") + stem + "abcd".charAt(stem % 4));
                tags.add("ABCD".substring(tag, tag + 1));
            }
            corpus.add(Sentence.of(words).withTags(tags));
        }
        return corpus;
    }

    public static List<Sentence> shared(String file) throws IOException {
        return CorpusReader.readAll(Shared.file("data/" + file), ReadOptions.tagged());
    }

    public static long right(Tagger tagger, List<Sentence> gold) {
        long right = 0;
        for (Sentence sentence : gold) {
            Sentence tagged = tagger.tag(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                right += tagged.tag(i).equals(sentence.tag(i)) ? 1 : 0;
            }
        }
        return right;
    }

    public static double accuracy(Tagger tagger, List<Sentence> gold) {
        return 100.0
                * right(tagger, gold)
                / gold.stream().mapToInt(Sentence::size).sum();
    }

    public static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }
}
