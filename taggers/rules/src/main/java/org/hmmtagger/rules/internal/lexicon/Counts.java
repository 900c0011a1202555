package org.hmmtagger.rules.internal.lexicon;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.Spelling;

/** Collects how often each word has each tag, remembering the order in which words and tags came. */
public final class Counts {
    private final Vocabulary tagSet;
    private final Map<String, IntArrayList> pairsByWord = new LinkedHashMap<>();

    public Counts(Vocabulary tagSet) {
        this.tagSet = tagSet;
    }

    public void add(Sentence sentence) {
        for (int i = 0; i < sentence.size(); i++) {
            add(sentence.word(i), tagSet.id(sentence.tag(i)), 1);
        }
    }

    public void add(String word, int tag, int count) {
        add(pairsByWord.computeIfAbsent(Spelling.normalize(word), key -> new IntArrayList(2)), tag, count);
    }

    /** Adds to a list in which tags and their counts alternate. */
    static void add(IntArrayList pairs, int tag, int count) {
        for (int i = 0; i < pairs.size(); i += 2) {
            if (pairs.getInt(i) == tag) {
                pairs.set(i + 1, (int) Math.min(Integer.MAX_VALUE, (long) pairs.getInt(i + 1) + count));
                return;
            }
        }
        pairs.add(tag);
        pairs.add(count);
    }

    Vocabulary tagSet() {
        return tagSet;
    }

    Map<String, IntArrayList> pairsByWord() {
        return pairsByWord;
    }
}
