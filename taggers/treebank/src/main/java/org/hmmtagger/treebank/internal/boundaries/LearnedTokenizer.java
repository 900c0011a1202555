package org.hmmtagger.treebank.internal.boundaries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.PartLoader;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Weights;

/** Cuts text into sentences and tokens as a treebank does, in any script. Time is linear in the length of the text. */
public final class LearnedTokenizer implements Tokenizer, Part {
    private static final String METHOD = "tokenizer";

    private record Classifier(Weights weights) implements Cutter.Judge {
        @Override
        public boolean cuts(Features features, int unit) {
            return weights.accepts(features);
        }
    }

    private final Writing writing;
    private final TokenList list;
    private final Classifier tokenEnds;
    private final Classifier sentenceEnds;

    LearnedTokenizer(Writing writing, TokenList list, Weights tokenEnds, Weights sentenceEnds) {
        this.writing = writing;
        this.list = list;
        this.tokenEnds = new Classifier(tokenEnds);
        this.sentenceEnds = new Classifier(sentenceEnds);
    }

    @Override
    public List<Sentence> tokenize(String text) {
        Units units = new Units(text, writing.unspaced());
        Cutter cutter = new Cutter(writing, list, units);
        List<Sentence> sentences = new ArrayList<>();
        for (int next = units.read(0); units.size() > 0; next = units.read(next)) {
            cutter.cutTokens(tokenEnds);
            cutter.cutSentences(sentenceEnds);
            for (int i = 1; i < cutter.sentences.size(); i++) {
                sentences.add(sentence(text, cutter, cutter.sentences.getInt(i - 1), cutter.sentences.getInt(i)));
            }
        }
        return Collections.unmodifiableList(sentences);
    }

    private static Sentence sentence(String text, Cutter cutter, int first, int end) {
        String[] words = new String[end - first];
        int[] offsets = new int[2 * words.length];
        for (int i = 0; i < words.length; i++) {
            offsets[2 * i] = cutter.start(first + i);
            offsets[2 * i + 1] = cutter.end(first + i);
            words[i] = text.substring(offsets[2 * i], offsets[2 * i + 1]);
        }
        return Sentence.of(words).withOffsets(offsets);
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public List<String> describe() {
        return List.of(
                tokenEnds.weights.size() + " weights for tokens, " + sentenceEnds.weights.size() + " for sentences");
    }

    @Override
    public void writeTo(ModelOutput out) {
        writing.writeTo(out);
        Keys.write(list.levels(), out);
        tokenEnds.weights.writeTo(out);
        sentenceEnds.weights.writeTo(out);
    }

    public static final class Loader implements PartLoader {
        @Override
        public String method() {
            return METHOD;
        }

        @Override
        public Part read(ModelInput in) {
            return new LearnedTokenizer(
                    Writing.read(in),
                    new TokenList(Keys.read(in, TokenList.HIGHEST_LEVEL + 1)),
                    Weights.read(in, 1),
                    Weights.read(in, 1));
        }
    }
}
