package org.hmmtagger.decode.internal.tagger;

import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** What gives words their candidates: a lexicon, and a guesser for the words that it lacks. */
public record Words(Lexicon lexicon, Guesser guesser) {
    void writeTo(ModelOutput out) {
        lexicon.writeTo(out);
        guesser.writeTo(out);
    }

    static Words read(ModelInput in, int tags) {
        Words words = new Words(Lexicon.read(in, tags), Guesser.read(in));
        in.require(words.guesser.biases().length == tags, "number of tags");
        return words;
    }
}
