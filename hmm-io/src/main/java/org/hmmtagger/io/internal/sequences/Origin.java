package org.hmmtagger.io.internal.sequences;

import org.hmmtagger.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a sequence starts.
 *
 * @param number counts the sequences from 1
 * @param name that of a FASTA record or of a table's group of rows
 */
public record Origin(
        String source, long line, int number, @Nullable String name) {
    /** Returns the name, or else the number. */
    public String title() {
        return name == null ? String.valueOf(number) : name;
    }

    /** Returns the file and line. */
    public String place() {
        return source + ":" + line;
    }

    public BadInputException fault(String cause) {
        return BadInputException.at(source, line, cause);
    }
}
