package org.hmmtagger.treebank.internal.edits;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;

/**
 * All that a lemma depends on.
 *
 * @param values the word's value in each given layer, and last whether it opens its sentence
 */
record Form(String word, List<String> values) {
    /** How many keys it has in the dictionary. */
    static final int LEVELS = 4;

    private static final int LONGEST_SUFFIX = 6;
    private static final int LONGEST_PREFIX = 3;

    static Form of(String word, String[] values) {
        return new Form(Spelling.composed(word), List.of(values));
    }

    /** Returns the columns that the values of a sentence's forms are read from. */
    static List<List<String>> columns(Sentence sentence, Evidence evidence) {
        List<String> opens = new ArrayList<>(sentence.size());
        boolean opened = false;
        for (int i = 0; i < sentence.size(); i++) {
            opens.add(opened ? "" : "first");
            opened = opened
                    || sentence.word(i).isEmpty()
                    || Character.isLetter(sentence.word(i).charAt(0));
        }
        List<List<String>> columns = evidence.valuesIn(sentence);
        columns.add(opens);
        return columns;
    }

    /** Returns the same form where it does not open its sentence. */
    Form insideSentence() {
        List<String> inside = new ArrayList<>(values);
        inside.set(inside.size() - 1, "");
        return new Form(word, inside);
    }

    int tag() {
        return Keys.of(values.get(0));
    }

    private int given() {
        int key = 0;
        for (int i = 0; i + 1 < values.size(); i++) {
            key = Keys.of(key, Keys.of(values.get(i)));
        }
        return key;
    }

    /** Returns a key in the dictionary: from the word as written with all its values, to in small letters with its tag. */
    int key(int level) {
        return Keys.of(level, Keys.of(level < 2 ? word : Spelling.lower(word)), level % 2 == 0 ? given() : tag());
    }

    Features features(Features scratch) {
        Features out = scratch.clear();
        int tag = tag();
        int given = given();
        int shape = Spelling.shape(word);
        out.add(1, 0);
        out.add(2, tag);
        out.add(3, given);
        out.add(4, shape, tag);
        out.add(5, shape, tag, Keys.of(values.get(values.size() - 1)));
        out.add(6, shape, Math.min(word.length(), LONGEST_SUFFIX), tag);
        for (int length = 1; length <= LONGEST_SUFFIX && length <= word.length(); length++) {
            int suffix = Spelling.suffix(word, length);
            out.add(8, suffix);
            out.add(9, suffix, tag);
            out.add(10, suffix, given);
        }
        for (int length = 1; length <= LONGEST_PREFIX; length++) {
            out.add(11, Spelling.prefix(word, length), tag);
        }
        return out;
    }
}
