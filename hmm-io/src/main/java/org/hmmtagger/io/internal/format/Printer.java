package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Scores;

/** Writes one format. Implementations are safe to share between threads. */
public interface Printer {
    void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out);
}
