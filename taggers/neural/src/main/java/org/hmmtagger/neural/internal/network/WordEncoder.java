package org.hmmtagger.neural.internal.network;

import java.util.Arrays;
import java.util.List;
import org.hmmtagger.neural.internal.words.Lexicon;
import org.hmmtagger.neural.internal.words.Word;

/** Makes a word a vector: its embedding, the sum of its affixes', its characters' filters and its pretrained vector. */
final class WordEncoder {
    private final Parameter words;
    private final Parameter affixes;
    private final Convolution convolution;
    private final int embedding;
    private final int vectorColumn;
    private final int width;

    WordEncoder(Shape shape, Lexicon lexicon, Parameter.Source source) {
        embedding = shape.embedding();
        vectorColumn = 2 * embedding + shape.filters();
        width = vectorColumn + lexicon.vectors().width();
        words = new Parameter("word embeddings", Parameter.Kind.TABLE, lexicon.wordIds(), embedding, source);
        affixes = new Parameter("affix embeddings", Parameter.Kind.TABLE, lexicon.affixIds(), embedding, source);
        convolution = new Convolution(lexicon.characterIds(), shape.filters(), source);
    }

    int width() {
        return width;
    }

    /** Returns the columns at which the four parts start, and the width. */
    int[] partBounds() {
        return new int[] {0, embedding, 2 * embedding, vectorColumn, width};
    }

    List<Parameter> parameters() {
        return List.of(words, affixes, convolution.table);
    }

    /** Fills a token's first input; the scratch rows are as wide as an embedding and as the filters. */
    void forward(Token token, float[] sum, float[] response) {
        Word word = token.word;
        float[] input = token.inputs[0];
        System.arraycopy(words.weights()[word.id()], 0, input, 0, embedding);
        Arrays.fill(sum, 0);
        for (int affix : word.affixes()) {
            Kernels.addScaled(sum, 1, affixes.weights()[affix]);
        }
        System.arraycopy(sum, 0, input, embedding, embedding);
        convolution.forward(token, 2 * embedding, response);
        System.arraycopy(word.vector(), 0, input, vectorColumn, width - vectorColumn);
    }

    void addGradientTasks(Batch batch, List<Runnable> tasks) {
        int tokens = batch.start(batch.sentences());
        tasks.add(() -> {
            for (int i = 0; i < tokens; i++) {
                convolution.addGradient(batch.token(i), 2 * embedding);
            }
        });
        tasks.add(() -> {
            float[] slope = new float[embedding];
            for (int i = 0; i < tokens; i++) {
                Token token = batch.token(i);
                Kernels.addScaled(words.touch(token.word.id()), 1, token.dInputs[0]);
                System.arraycopy(token.dInputs[0], embedding, slope, 0, embedding);
                for (int affix : token.word.affixes()) {
                    Kernels.addScaled(affixes.touch(affix), 1, slope);
                }
            }
        });
    }
}
