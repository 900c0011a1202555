package org.hmmtagger.query;

import java.util.List;

/** What stands in one pair of square brackets. */
interface Condition {
    /** Tests a word, given the sentence's values for each attribute of the query. */
    boolean holds(List<List<String>> columns, int word);

    record Compared(int column, Comparison comparison) implements Condition {
        @Override
        public boolean holds(List<List<String>> columns, int word) {
            return comparison.matches(columns.get(column).get(word));
        }
    }

    record Not(Condition negated) implements Condition {
        @Override
        public boolean holds(List<List<String>> columns, int word) {
            return !negated.holds(columns, word);
        }
    }

    /** Holds if all its parts do, or else if any does. All of none is any word. */
    record Joined(boolean all, List<Condition> parts) implements Condition {
        @Override
        public boolean holds(List<List<String>> columns, int word) {
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i).holds(columns, word) != all) {
                    return !all;
                }
            }
            return all;
        }
    }
}
