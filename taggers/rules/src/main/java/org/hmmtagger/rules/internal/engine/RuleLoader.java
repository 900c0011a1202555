package org.hmmtagger.rules.internal.engine;

import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.rules.internal.lexicon.Lexicon;
import org.hmmtagger.rules.internal.syntax.Grammar;

/** Reads a rule tagger. Its rules are stored as text, so what runs is exactly what a person reads. */
public final class RuleLoader implements Loader {
    @Override
    public String method() {
        return CompiledTagger.METHOD;
    }

    @Override
    public Tagger read(ModelInput in) {
        Grammar grammar = Grammar.parse(in.readString(), "the model's rules");
        int source = in.readInt();
        if (source == Source.LEXICON) {
            return CompiledTagger.of(grammar, Lexicon.read(in));
        }
        in.require(source == Source.MODEL, "source of readings");
        double threshold = in.readDouble();
        in.require(threshold >= 0 && threshold <= 1, "threshold");
        return CompiledTagger.over(grammar, in.readTagger(), threshold);
    }
}
