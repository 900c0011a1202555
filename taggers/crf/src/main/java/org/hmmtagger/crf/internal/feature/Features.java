package org.hmmtagger.crf.internal.feature;

import java.util.List;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** All that it takes to turn a sentence into feature keys. */
public record Features(Templates templates, Spelling spelling, Lexicon lexicon) {
    public boolean knows(String word) {
        return knows(spelling.hash(word));
    }

    boolean knows(long wordHash) {
        return lexicon.words.get(Lexicon.key(Lexicon.WORDS, wordHash)) >= 0;
    }

    public int knownWords() {
        return lexicon.words.size();
    }

    public void writeTo(ModelOutput out) {
        out.writeStrings(templates.lines());
        spelling.writeTo(out);
        lexicon.writeTo(out);
    }

    public static Features read(ModelInput in) {
        String lines = String.join("\n", in.readStrings());
        Templates templates = new Templates(lines, "the model's templates", "", List.of());
        return new Features(templates, Spelling.read(in), Lexicon.read(in));
    }
}
