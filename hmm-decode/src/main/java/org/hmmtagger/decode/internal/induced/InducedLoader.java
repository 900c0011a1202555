package org.hmmtagger.decode.internal.induced;

import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.ModelInput;

/** Reads the taggers of the method {@code unsupervised}. */
public final class InducedLoader implements Loader {
    @Override
    public String method() {
        return InducedTagger.METHOD;
    }

    @Override
    public Tagger read(ModelInput in) {
        return InducedTagger.read(in);
    }
}
