package org.hmmtagger.io;

import java.util.List;
import org.hmmtagger.core.Document;

/** A document with a passage for each record, even an empty one, that can write its records again with results added. */
public interface Records extends Document {
    /** Returns the record that the last passage came from. */
    Envelope envelope();

    /** Returns what the records of another input must share to go into one output with these, such as a header row. */
    String layout();

    /** All of a record besides its results. Immutable. */
    interface Envelope {
        /** Returns its number in its file, from 1; or 0 for a header row, whose results are the names of the results. */
        long number();

        /** Returns the line on which it starts, from 1. */
        long line();

        /** Returns how many characters it holds. */
        int length();

        /** Tells whether it takes results as members of a JSON object, rather than as cells. */
        boolean takesJson();

        /** Returns the name of a result, changed if the record already has a use for it. */
        String nameFor(String result);

        /** Appends the record with results added: plain cells, or JSON of the form {@code "name":value}. */
        void append(List<String> results, StringBuilder out);
    }
}
