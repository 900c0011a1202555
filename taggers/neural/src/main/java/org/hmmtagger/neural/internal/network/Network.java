package org.hmmtagger.neural.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.neural.internal.words.Lexicon;

/** The weights of a neural tagger: a word encoder, recurrent layers, a score for each tag and maybe a CRF layer. */
public final class Network {
    private static final double TABLE_RANGE = 0.1;

    final WordEncoder encoder;

    /** By layer, then direction. */
    final Recurrent[][] layers;

    final Linear output;

    private final Shape shape;
    private final int tags;
    private final List<Linear> linears = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();

    /** Asks the source for the weights in the order of {@link #parameters()}. */
    public Network(Shape shape, Lexicon lexicon, int tags, Parameter.Source source) {
        this.shape = shape;
        this.tags = tags;
        encoder = new WordEncoder(shape, lexicon, source);
        layers = new Recurrent[shape.layers()][shape.directions()];
        for (int layer = 0; layer < layers.length; layer++) {
            for (int direction = 0; direction < shape.directions(); direction++) {
                Recurrent recurrent = new Recurrent(shape, layer, direction, inputWidth(layer), source);
                layers[layer][direction] = recurrent;
                linears.add(recurrent.input);
                linears.add(recurrent.state);
            }
        }
        output = new Linear("tag scores", inputWidth(layers.length), tags, source);
        linears.add(output);
        parameters.addAll(encoder.parameters());
        linears.forEach(linear -> parameters.addAll(linear.parameters()));
        if (hasCrf()) {
            parameters.add(new Parameter("tag transitions", Parameter.Kind.OFFSET, tags + 2, tags, source));
        }
    }

    /** Returns an untrained network, with matrices drawn from Glorot's uniform range. */
    public static Network random(Shape shape, Lexicon lexicon, int tags, SplittableRandom random) {
        Network network = new Network(shape, lexicon, tags, (kind, rows, columns) -> {
            double range =
                    switch (kind) {
                        case MATRIX -> Math.sqrt(6.0 / (rows + columns));
                        case TABLE -> TABLE_RANGE;
                        case OFFSET -> 0;
                    };
            float[][] matrix = new float[rows][columns];
            for (float[] row : matrix) {
                for (int j = 0; j < columns; j++) {
                    row[j] = (float) (range * (2 * random.nextDouble() - 1));
                }
            }
            return matrix;
        });
        Arrays.stream(network.layers).flatMap(Arrays::stream).forEach(Recurrent::favourRemembering);
        return network;
    }

    public Shape shape() {
        return shape;
    }

    public int tags() {
        return tags;
    }

    public boolean hasCrf() {
        return shape.architecture() == Architecture.BILSTM_CRF;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns the CRF layer's scores as they are now; without that layer they are zero. */
    public Transitions transitions() {
        double[][] rows = new double[tags + 2][tags];
        if (hasCrf()) {
            float[][] weights = crf().weights();
            for (int row = 0; row < rows.length; row++) {
                for (int tag = 0; tag < tags; tag++) {
                    rows[row][tag] = weights[row][tag];
                }
            }
        }
        return Transitions.ofLogScores(rows[tags], Arrays.copyOf(rows, tags), rows[tags + 1]);
    }

    public void allocateGradients() {
        parameters.forEach(Parameter::allocateGradient);
    }

    /** Returns independent tasks that must run between a change of the weights and a backward pass. */
    public List<Runnable> preparationTasks() {
        return linears.stream().<Runnable>map(linear -> linear::transpose).toList();
    }

    /**
     * Returns independent tasks that add a batch's gradient after its backward pass, save the CRF layer's. Each sums
     * its own weights over all tokens in order, so the result is the same on any number of threads.
     */
    public List<Runnable> gradientTasks(Batch batch) {
        List<Runnable> tasks = new ArrayList<>();
        encoder.addGradientTasks(batch, tasks);
        for (Recurrent[] layer : layers) {
            for (Recurrent direction : layer) {
                direction.addGradientTasks(batch, tasks);
            }
        }
        RowPairs rows = new RowPairs();
        for (int i = 0; i < batch.start(batch.sentences()); i++) {
            rows.add(batch.token(i).inputs[layers.length], batch.token(i).dScores);
        }
        output.addGradientTasks(rows, tasks);
        return tasks;
    }

    /** Has a row for each from-tag, then one for starting and one for ending. */
    Parameter crf() {
        return parameters.get(parameters.size() - 1);
    }

    int inputWidth(int layer) {
        return layer == 0 ? encoder.width() : shape.directions() * shape.hidden();
    }
}
