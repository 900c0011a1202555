package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Scores;

/** Writes one format. Implementations are stateless. */
public interface Printer {
    void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out);

    /** Returns a printer that also lists the spans that the tags mark, if the format has a place for them. */
    default Printer withSpans() {
        return this;
    }
}
