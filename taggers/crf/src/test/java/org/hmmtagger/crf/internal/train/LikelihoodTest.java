package org.hmmtagger.crf.internal.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.crf.Corpora;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.decode.Decoder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LikelihoodTest {
    private static final String TEMPLATES = "bias\nword[0]\nsuffix1[0]\nword[-1] word[0]\nword[1..]";

    private static TrainingRun run(Kind kind, List<Sentence> corpus, Training training) {
        return new TrainingRun(kind, corpus, training, TEMPLATES, List.of());
    }

    /** Multiples of 1/256 add up exactly in single precision. */
    private static float[] randomWeights(int cells) {
        Random random = new Random(cells);
        float[] weights = new float[cells];
        for (int i = 0; i < cells; i++) {
            weights[i] = (random.nextInt(257) - 128) / 256f;
        }
        return weights;
    }

    @ParameterizedTest
    @CsvSource({"MAXENT, 0, false", "MEMM, 0, false", "MEMM, 1, true", "CRF, 0, false", "CRF, 1, true"})
    void theGradientMatchesFiniteDifferences(Kind kind, double margin, boolean spans) {
        TrainingRun run = run(kind, Corpora.random(1, 30, spans), Training.defaults());
        assertThat(run.encoded.bundles().members().size()).isPositive();
        try (Workers workers = new Workers(1)) {
            Likelihood loss = new Likelihood(kind, run.states, run.encoded, 0.3, margin, workers);
            float[] point = randomWeights(run.encoded.examples().layout().cells());
            float[] gradient = new float[point.length];
            loss.evaluate(point, gradient);
            float[] unused = new float[point.length];
            float step = 0x1p-10f;
            for (int i = 0; i < point.length; i++) {
                point[i] += step;
                double above = loss.evaluate(point, unused);
                point[i] -= 2 * step;
                double below = loss.evaluate(point, unused);
                point[i] += step;
                assertThat((double) gradient[i]).isCloseTo((above - below) / (2 * step), within(2e-4));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void theCrfLossMatchesEnumerationOfEveryPath(boolean spans) {
        TrainingRun run = run(Kind.CRF, Corpora.random(2, 12, spans), Training.defaults());
        TrainingRun unbundled = run(Kind.PERCEPTRON, Corpora.random(2, 12, spans), Training.defaults());
        Examples examples = unbundled.encoded.examples();
        float[] weights = randomWeights(examples.layout().cells());
        int states = run.states.size();
        double expected = 0;
        for (int sentence = 0; sentence < examples.sentences(); sentence++) {
            int length = examples.length(sentence);
            int first = examples.firstToken()[sentence];
            double partition = 0;
            for (int[] path : paths(length, states)) {
                partition += Math.exp(score(examples, first, path, weights));
            }
            int[] gold = Arrays.copyOfRange(examples.gold(), first, first + length);
            expected += Math.log(partition) - score(examples, first, gold, weights);
        }
        try (Workers workers = new Workers(2)) {
            Likelihood loss = new Likelihood(Kind.CRF, run.states, run.encoded, 0, 0, workers);
            assertThat(loss.evaluate(weights, new float[weights.length])).isCloseTo(expected, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MAXENT", "MEMM", "CRF"})
    void theTaggerGivesTheProbabilitiesThatTrainingMaximised(Kind kind) {
        List<Sentence> corpus = Corpora.random(3, 40, false);
        List<String> notes = new ArrayList<>();
        Training training = Training.defaults()
                .with("l1", "0")
                .with("l2", "0")
                .with("margin", "0")
                .with("prune", "0")
                .with("iterations", "3")
                .withProgress((task, done, total, note) -> notes.add(note));
        Tagger tagger = run(kind, corpus, training).train();
        Decoder decoder = new Decoder();
        double loss = 0;
        for (Sentence sentence : corpus) {
            Lattice lattice = tagger.newSession().lattice(sentence, Constraints.none());
            int[] gold = sentence.tags().stream().mapToInt(tagger.tagSet()::id).toArray();
            loss += decoder.logSum(lattice) - decoder.logScore(lattice, gold);
            if (kind == Kind.MEMM) {
                assertThat(decoder.logSum(lattice)).isCloseTo(0, within(1e-9));
            }
        }
        double reported = Double.parseDouble(notes.get(notes.size() - 1).substring("loss ".length()));
        assertThat(loss).isCloseTo(reported, within(0.01 * reported));
    }

    private static double score(Examples examples, int first, int[] path, float[] weights) {
        int states = examples.layout().states();
        double score = weights[states * states + path[0]] + weights[(states + 1) * states + path[path.length - 1]];
        for (int i = 0; i < path.length; i++) {
            double[] row = new double[states];
            examples.rows().addTo(row, 0, first + i, weights);
            score += row[path[i]] + (i == 0 ? 0 : weights[path[i - 1] * states + path[i]]);
        }
        return score;
    }

    private static List<int[]> paths(int length, int states) {
        List<int[]> paths = new ArrayList<>();
        for (int code = 0; code < Math.pow(states, length); code++) {
            int[] path = new int[length];
            for (int i = 0, rest = code; i < length; i++, rest /= states) {
                path[i] = rest % states;
            }
            paths.add(path);
        }
        return paths;
    }
}
