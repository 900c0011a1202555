package org.hmmtagger.query;

import java.util.List;
import org.hmmtagger.core.Sentence;

/**
 * A run of words that a {@link Query} matched.
 *
 * @param start the index of the first word
 * @param end the index after the last word
 */
public record Hit(Sentence sentence, int start, int end) {
    /** Returns the matched words. */
    public List<String> words() {
        return values(Query.WORD);
    }

    /** Returns the matched words' values for an attribute, as {@link Query#values} reads them. */
    public List<String> values(String attribute) {
        return Query.values(sentence, attribute).subList(start, end);
    }

    /** Returns the matched words, separated by spaces. */
    @Override
    public String toString() {
        return String.join(" ", words());
    }
}
