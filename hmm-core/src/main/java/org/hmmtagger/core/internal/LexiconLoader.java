package org.hmmtagger.core.internal;

import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.PartLoader;

/** Reads a model's lexicon. */
public final class LexiconLoader implements PartLoader {
    @Override
    public String method() {
        return "lexicon";
    }

    @Override
    public Part read(ModelInput in) {
        return Lexicon.read(in);
    }
}
