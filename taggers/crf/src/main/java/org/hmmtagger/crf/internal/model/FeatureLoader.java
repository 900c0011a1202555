package org.hmmtagger.crf.internal.model;

import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.ModelInput;

/** The services that read feature models, one for each method. */
public abstract class FeatureLoader implements Loader {
    private final Kind kind;

    FeatureLoader(Kind kind) {
        this.kind = kind;
    }

    @Override
    public String method() {
        return kind.method();
    }

    @Override
    public int formatVersion() {
        return 2;
    }

    @Override
    public Tagger read(ModelInput in) {
        return FeatureTagger.read(kind, in);
    }

    public static final class MaxEnt extends FeatureLoader {
        public MaxEnt() {
            super(Kind.MAXENT);
        }
    }

    public static final class Memm extends FeatureLoader {
        public Memm() {
            super(Kind.MEMM);
        }
    }

    public static final class Crf extends FeatureLoader {
        public Crf() {
            super(Kind.CRF);
        }
    }

    public static final class Perceptron extends FeatureLoader {
        public Perceptron() {
            super(Kind.PERCEPTRON);
        }
    }
}
