package org.hmmtagger.benchmarks;

import java.util.List;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.TrainingSet;
import smile.math.matrix.Matrix;
import smile.sequence.HMM;

/** The three problems of an HMM, as one library solves them on one thread. */
interface Contestant {
    double logProbability(int[] sequence);

    /** Returns the best path, which may be overwritten by the next. */
    int[] viterbi(int[] sequence);

    /** Runs one iteration of Baum–Welch over all sequences, and returns the first cell of the new transitions. */
    double reestimate();

    static Contestant named(String name, RandomHmm data) {
        return switch (name) {
            case "ours" -> new Ours(data);
            case "textbook" -> new Textbook(data);
            case "smile" -> new Smile(data);
            default -> throw new IllegalArgumentException(name);
        };
    }

    final class Ours implements Contestant {
        private final Hmm model;
        private final TrainingSet sequences;
        private final Decoder decoder = new Decoder();
        private final int[] path = new int[RandomHmm.LENGTH];

        Ours(RandomHmm data) {
            model = data.model();
            sequences = TrainingSet.of(List.of(data.sequences()));
        }

        @Override
        public double logProbability(int[] sequence) {
            return decoder.logSum(model.lattice(sequence));
        }

        @Override
        public int[] viterbi(int[] sequence) {
            decoder.viterbi(model.lattice(sequence), path);
            return path;
        }

        @Override
        public double reestimate() {
            return BaumWelch.defaults()
                    .maximise(model, sequences.expect(model, 1).counts())
                    .transition(0, 0);
        }
    }

    final class Smile implements Contestant {
        private final RandomHmm data;
        private final HMM model;

        Smile(RandomHmm data) {
            this.data = data;
            model = fresh(data);
        }

        private static HMM fresh(RandomHmm data) {
            return new HMM(data.start().clone(), Matrix.of(data.transition()), Matrix.of(data.emission()));
        }

        @Override
        public double logProbability(int[] sequence) {
            return model.logp(sequence);
        }

        @Override
        public int[] viterbi(int[] sequence) {
            return model.predict(sequence);
        }

        @Override
        public double reestimate() {
            HMM updated = fresh(data);
            updated.update(data.sequences(), 1);
            return updated.getStateTransitionProbabilities().get(0, 0);
        }
    }
}
