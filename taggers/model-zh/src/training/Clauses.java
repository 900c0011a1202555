package org.hmmtagger.models.zh.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;

/** Makes short examples out of a corpus's clauses. */
final class Clauses {
    private Clauses() {}

    static boolean opensAt(Sentence sentence, int position) {
        return position == 0 || sentence.tag(position - 1).matches("[,.:]");
    }

    /** Returns the clause around some words, with others of one tag in their place. */
    static Sentence replaced(Sentence sentence, int from, int to, List<String> others, String tag) {
        int start = from;
        while (!opensAt(sentence, start)) {
            start--;
        }
        int end = to;
        while (end < sentence.size() && !opensAt(sentence, end)) {
            end++;
        }
        List<String> words = new ArrayList<>(sentence.words().subList(start, from));
        List<String> tags = new ArrayList<>(sentence.tags().subList(start, from));
        words.addAll(others);
        tags.addAll(Collections.nCopies(others.size(), tag));
        words.addAll(sentence.words().subList(to, end));
        tags.addAll(sentence.tags().subList(to, end));
        return Sentence.of(words).withTags(tags);
    }
}
