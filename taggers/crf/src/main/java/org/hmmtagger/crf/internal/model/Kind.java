package org.hmmtagger.crf.internal.model;

import java.util.Locale;

/** The four methods. All score a tag by the summed weights of features; they differ in what is normalised. */
public enum Kind {
    /** P(tag | words), each position alone. */
    MAXENT,
    /** P(tag | previous tag, words), normalised at each position. */
    MEMM,
    /** P(tags | words), normalised over the whole sentence. */
    CRF,
    /** Scored like a CRF, but trained from the best path alone. */
    PERCEPTRON;

    public String method() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isGlobal() {
        return this == CRF || this == PERCEPTRON;
    }
}
