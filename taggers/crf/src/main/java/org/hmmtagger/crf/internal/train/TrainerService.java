package org.hmmtagger.crf.internal.train;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.crf.internal.model.Kind;

/** The services that train feature models, one for each method. */
public abstract class TrainerService implements Trainer {
    private final Kind kind;

    TrainerService(Kind kind) {
        this.kind = kind;
    }

    @Override
    public String method() {
        return kind.method();
    }

    @Override
    public List<Setting> settings() {
        return Options.settings(kind);
    }

    @Override
    public boolean usesLexicon() {
        return true;
    }

    @Override
    public boolean prunes() {
        return true;
    }

    @Override
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        return new TrainingRun(kind, corpus, training, null, List.of()).train();
    }

    public static final class MaxEnt extends TrainerService {
        public MaxEnt() {
            super(Kind.MAXENT);
        }
    }

    public static final class Memm extends TrainerService {
        public Memm() {
            super(Kind.MEMM);
        }
    }

    public static final class Crf extends TrainerService {
        public Crf() {
            super(Kind.CRF);
        }
    }

    public static final class Perceptron extends TrainerService {
        public Perceptron() {
            super(Kind.PERCEPTRON);
        }
    }
}
