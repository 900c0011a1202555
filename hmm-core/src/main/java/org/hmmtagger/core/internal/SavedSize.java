package org.hmmtagger.core.internal;

import org.hmmtagger.core.Part;
import org.hmmtagger.core.method.ModelOutput;

/** Measures a part by writing it. */
public final class SavedSize {
    private SavedSize() {}

    /** Returns the bytes that a part takes in a model file. */
    public static long of(Part part) {
        ModelOutput out = new ModelOutput();
        out.writePart(part);
        return out.toByteArray().length;
    }
}
