package org.hmmtagger.neural.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.TagLimit;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.neural.internal.network.Architecture;
import org.hmmtagger.neural.internal.network.Cell;
import org.hmmtagger.neural.internal.network.Network;
import org.hmmtagger.neural.internal.network.Parameter;
import org.hmmtagger.neural.internal.network.Shape;
import org.hmmtagger.neural.internal.words.Lexicon;

/** Reads what {@link NeuralTagger#writeTo} wrote. */
public abstract class NeuralLoader implements Loader {
    private final Architecture architecture;

    private NeuralLoader(Architecture architecture) {
        this.architecture = architecture;
    }

    @Override
    public String method() {
        return architecture.method();
    }

    @Override
    public Tagger read(ModelInput in) {
        int version = in.readInt();
        if (version > NeuralTagger.VERSION) {
            throw new BadInputException("the " + method() + " model is of a newer format; upgrade to read it");
        }
        in.require(version == NeuralTagger.VERSION, "version");
        Shape shape = new Shape(
                architecture,
                cell(in),
                size(in, Shape.MAX_LAYERS),
                size(in, Shape.MAX_WIDTH),
                size(in, Shape.MAX_WIDTH),
                size(in, Shape.MAX_WIDTH));
        Vocabulary tagSet = Vocabulary.of(in.readStrings());
        in.require(tagSet.size() >= 1 && tagSet.size() <= TagLimit.MOST, "number of tags");
        SpanTags spans = in.readInt() == 0 ? null : SpanTags.of(tagSet);
        Lexicon lexicon = Lexicon.read(in);
        Network network =
                new Network(shape, lexicon, tagSet.size(), (kind, rows, columns) -> matrix(in, rows, columns));
        return new NeuralTagger(network, lexicon, tagSet, spans);
    }

    private static Cell cell(ModelInput in) {
        String name = in.readString();
        in.require(Arrays.stream(Cell.values()).anyMatch(cell -> cell.name().equals(name)), "cell");
        return Cell.valueOf(name);
    }

    private static int size(ModelInput in, int max) {
        int size = in.readInt();
        in.require(size >= 1 && size <= max, "size of the network");
        return size;
    }

    private static float[][] matrix(ModelInput in, int rows, int columns) {
        float[][] matrix = new float[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = in.readFloats();
            in.require(matrix[row].length == columns, "row of weights");
        }
        in.require(Parameter.isSane(matrix), "weight");
        return matrix;
    }

    public static final class Rnn extends NeuralLoader {
        public Rnn() {
            super(Architecture.RNN);
        }
    }

    public static final class BiLstm extends NeuralLoader {
        public BiLstm() {
            super(Architecture.BILSTM);
        }
    }

    public static final class BiLstmCrf extends NeuralLoader {
        public BiLstmCrf() {
            super(Architecture.BILSTM_CRF);
        }
    }
}
