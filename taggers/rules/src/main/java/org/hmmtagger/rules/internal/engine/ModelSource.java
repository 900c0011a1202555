package org.hmmtagger.rules.internal.engine;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.jspecify.annotations.Nullable;

/** Readings from another tagger's lattice, which is decoded again once constraints have pruned it. */
record ModelSource(Tagger model, double threshold) implements Source {
    @Override
    public Vocabulary tagSet() {
        return model.tagSet();
    }

    @Override
    public boolean knows(String word) {
        return model.knows(word);
    }

    @Override
    public Run newRun(Program program) {
        return new ModelRun(program);
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeInt(MODEL);
        out.writeDouble(threshold);
        out.writeTagger(model);
    }

    @Override
    public @Nullable Tagger baseline() {
        return model.baseline();
    }

    @Override
    public String describe() {
        return "corrects a model of the method " + model.method()
                + (threshold < 1 ? " where its confidence is below " + threshold : "");
    }

    @Override
    public List<String> explain(Sentence sentence) {
        return model.explain(sentence);
    }

    private final class ModelRun extends Run {
        private final Guesser guesser = new Guesser(model);

        ModelRun(Program program) {
            super(program);
        }

        @Override
        void start(Sentence sentence) {
            cohorts.reset(sentence.size());
            fill(sentence, Constraints.none());
        }

        @Override
        void constrain(Sentence sentence) {
            if (Constrainer.apply(program, cohorts, true)) {
                fill(sentence, allowedWithin(Constraints.none()));
            }
        }

        private void fill(Sentence sentence, Constraints constraints) {
            Entry[] guesses = guesser.guess(sentence, constraints);
            for (int position = 0; position < guesses.length; position++) {
                long[] allowed = constraints.isEmpty() ? null : cohorts.allowed[position];
                cohorts.set(position, program.word(sentence.word(position), guesses[position]));
                cohorts.allowed[position] = allowed;
                cohorts.settled[position] = Guesser.isSettled(guesses[position], threshold);
            }
        }

        @Override
        public Lattice lattice(Sentence sentence, Constraints constraints) {
            constraints.requireWithin(sentence.size(), program.tagCount());
            return apply(sentence)
                    ? independentLattice(constraints)
                    : guesser.lattice(sentence, allowedWithin(constraints));
        }
    }
}
