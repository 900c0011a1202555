package org.hmmtagger.core;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The prose of a page, a table or the like, passage by passage. No sentence runs from one into the next. */
public interface Document {
    /**
     * Returns the next passage, or null at the end.
     *
     * @throws BadInputException naming the line, if the source is damaged or past a limit
     */
    @Nullable
    Passage next() throws IOException;
}
