package org.hmmtagger.neural;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Training;

/** Small corpora and small networks for tests. */
public final class Corpora {
    static final List<Sentence> ANIMALS =
            parse("the/DT dog/NN runs/VBZ ./.", "a/DT cat/NN sleeps/VBZ ./.", "the/DT bird/NN sings/VBZ ./.");

    private Corpora() {}

    public static List<Sentence> parse(String... lines) {
        List<Sentence> sentences = new ArrayList<>();
        for (String line : lines) {
            List<String[]> tokens =
                    Arrays.stream(line.split(" ")).map(t -> t.split("/")).toList();
            sentences.add(Sentence.of(tokens.stream().map(t -> t[0]).toList())
                    .withTags(tokens.stream().map(t -> t[1]).toList()));
        }
        return sentences;
    }

    static Sentence words(String text) {
        return Sentence.of(text.split(" "));
    }

    static Training small() {
        return Training.defaults()
                .withThreads(1)
                .with("hidden", "12")
                .with("embedding", "8")
                .with("filters", "8")
                .with("learning-rate", "0.02")
                .with("dropout", "0.1");
    }

    static Tagger train(String method, List<Sentence> corpus, Training training) {
        return Methods.trainer(method).train(corpus, training);
    }

    static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }

    static Tagger load(byte[] bytes) {
        return new ModelInput(ByteBuffer.wrap(bytes)).readTagger();
    }

    /** Keeps the lines that training reports. */
    static class Log implements Progress {
        final List<String> lines = new ArrayList<>();

        @Override
        public void update(String task, long done, long total, String note) {}

        @Override
        public void message(String line) {
            lines.add(line);
        }
    }
}
