package org.hmmtagger.neural.internal.words;

import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/**
 * Pretrained vectors of folded words. Training leaves them as they are, so that those of words outside the corpus stay
 * comparable. Immutable.
 */
public final class Vectors {
    public static final Vectors NONE = new Vectors(Vocabulary.of(), new float[0][]);

    static final int MAX_WIDTH = 2048;

    /** The largest size of a number. */
    static final float LIMIT = 100;

    private final Vocabulary words;
    private final float[][] rows;
    private final float[] zeros;

    Vectors(Vocabulary words, float[][] rows) {
        this.words = words;
        this.rows = rows;
        this.zeros = new float[rows.length == 0 ? 0 : rows[0].length];
    }

    static Vectors read(ModelInput in) {
        Vocabulary words = Vocabulary.of(in.readStrings());
        float[][] rows = new float[words.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = in.readFloats();
            in.require(rows[i].length == rows[0].length && rows[i].length <= MAX_WIDTH, "width of a word vector");
            for (float value : rows[i]) {
                in.require(Math.abs(value) <= LIMIT, "word vector");
            }
        }
        return new Vectors(words, rows);
    }

    void writeTo(ModelOutput out) {
        out.writeStrings(words.names());
        for (float[] row : rows) {
            out.writeFloats(row);
        }
    }

    public int size() {
        return rows.length;
    }

    public int width() {
        return zeros.length;
    }

    float[] of(String folded) {
        int id = words.id(folded);
        return id < 0 ? zeros : rows[id];
    }
}
