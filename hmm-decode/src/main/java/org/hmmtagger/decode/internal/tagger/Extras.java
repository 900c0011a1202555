package org.hmmtagger.decode.internal.tagger;

import java.util.List;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * What version 2 of the saved tagger adds.
 *
 * @param caseless what is needed where case says nothing
 * @param listedWords how many words of the lexicon come from a word list alone
 * @param runnersUp whether every word has at least two candidates
 * @param scripts the corpus's own scripts if the lexicon has {@link UnicodeClass} entries, or else none
 */
public record Extras(@Nullable Caseless caseless, int listedWords, boolean runnersUp, List<String> scripts) {
    /** The extras of version 1. */
    public static final Extras NONE = new Extras(null, 0, false, List.of());

    int formatVersion() {
        return caseless == null && listedWords == 0 && !runnersUp && scripts.isEmpty() ? 1 : 2;
    }

    void writeTo(ModelOutput out) {
        out.writeInt(caseless == null ? 0 : 1);
        if (caseless != null) {
            caseless.writeTo(out);
        }
        out.writeInt(listedWords);
        out.writeInt(runnersUp ? 1 : 0);
        out.writeStrings(scripts);
    }

    static Extras read(ModelInput in, int tags) {
        Caseless caseless = in.readInt() == 0 ? null : Caseless.read(in, tags);
        return new Extras(caseless, in.readInt(), in.readInt() != 0, in.readStrings());
    }
}
