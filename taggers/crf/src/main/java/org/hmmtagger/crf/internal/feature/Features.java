package org.hmmtagger.crf.internal.feature;

import java.util.List;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/** All that it takes to turn a sentence into feature keys. Version 2 of its format adds the lexicon. */
public record Features(
        Templates templates,
        Spelling spelling,
        CorpusLexicon lexicon,
        @Nullable Lexicon listed) {
    public boolean knows(String word) {
        return knows(spelling.hash(word));
    }

    boolean knows(long wordHash) {
        return lexicon.words.get(CorpusLexicon.key(CorpusLexicon.WORDS, wordHash)) >= 0;
    }

    public int knownWords() {
        return lexicon.words.size();
    }

    public void writeTo(ModelOutput out) {
        out.writeStrings(templates.lines());
        spelling.writeTo(out);
        lexicon.writeTo(out);
        if (listed != null) {
            out.writePart(listed);
        }
    }

    public static Features read(ModelInput in) {
        String lines = String.join("\n", in.readStrings());
        Templates templates = new Templates(lines, "the model's templates", "", List.of());
        Spelling spelling = Spelling.read(in);
        CorpusLexicon lexicon = CorpusLexicon.read(in);
        Lexicon listed = in.formatVersion() > 1 ? in.readPart(Lexicon.class) : null;
        in.require(listed != null || !templates.readLexicon(), "templates");
        return new Features(templates, spelling, lexicon, listed);
    }
}
