package org.hmmtagger.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;

/**
 * A pattern of words in the language of CQP and Sketch Engine, such as {@code [upos="ADJ"]+ [lemma="service"]}. Its time is
 * linear in the length of a sentence and of each word. Immutable and safe to share between threads.
 */
public final class Query {
    /** The attribute that is the word itself. */
    public static final String WORD = "word";

    /** The attribute that is a sentence's tags, of whatever layer; where those are upos and it also has xpos, its xpos. */
    public static final String TAG = "tag";

    /** The attributes that a pattern may name, where {@code pos} is another name for {@link #TAG}. */
    public static final List<String> ATTRIBUTES =
            List.of(WORD, Layers.LEMMA, Layers.UPOS, Layers.XPOS, TAG, "pos", Layers.FEATS);

    private final String pattern;
    private final Automaton automaton;
    private final List<Comparison> comparisons;
    private final List<String> attributes;

    private Query(String pattern) {
        this.pattern = pattern;
        Parser parser = new Parser(pattern);
        automaton = new Automaton(parser.parse());
        comparisons = parser.comparisons();
        attributes = parser.attributes();
    }

    /**
     * Compiles a pattern.
     *
     * @throws QueryException with the place and cause, if it is not well formed or is too large
     */
    public static Query compile(String pattern) {
        return new Query(pattern);
    }

    /**
     * Returns the hits in a sentence, from left to right. A hit has at least one word. The one that starts first wins, and of
     * those the longest; the search goes on after it, so hits never overlap.
     *
     * @throws IllegalStateException if the sentence lacks one of the {@link #layers}
     */
    public List<Hit> find(Sentence sentence) {
        List<List<String>> columns = new ArrayList<>(attributes.size());
        for (String attribute : attributes) {
            columns.add(values(sentence, attribute));
        }
        int[] ends = automaton.longestEnds(columns, sentence.size());
        List<Hit> hits = new ArrayList<>();
        int start = 0;
        while (start < sentence.size()) {
            if (ends[start] > start) {
                hits.add(new Hit(sentence, start, ends[start]));
            }
            start = Math.max(start + 1, ends[start]);
        }
        return hits;
    }

    /** Returns the attributes other than the word that it asks about: names of {@link Layers}, and {@link #TAG}. */
    public Set<String> layers() {
        Set<String> layers = new LinkedHashSet<>(attributes);
        layers.remove(WORD);
        return Collections.unmodifiableSet(layers);
    }

    /** Returns the comparisons in the order they were written, so that they can be checked against a tag set. */
    public List<Comparison> comparisons() {
        return comparisons;
    }

    /** Tells whether a sentence has values for an attribute. Tags whose layer has no name serve as upos and as xpos. */
    public static boolean canRead(Sentence sentence, String attribute) {
        return attribute.equals(WORD)
                || meansTags(sentence, attribute)
                || sentence.hasLayer(attribute.equals(TAG) ? Layers.XPOS : attribute);
    }

    /**
     * Returns each word's value for an attribute, as a pattern sees it.
     *
     * @throws IllegalStateException unless it {@link #canRead} that attribute
     */
    public static List<String> values(Sentence sentence, String attribute) {
        if (attribute.equals(WORD)) {
            return sentence.words();
        }
        return meansTags(sentence, attribute)
                ? sentence.tags()
                : sentence.layer(attribute.equals(TAG) ? Layers.XPOS : attribute);
    }

    private static boolean meansTags(Sentence sentence, String attribute) {
        String tagLayer = sentence.tagLayer();
        if (!sentence.isTagged()) {
            return false;
        } else if (attribute.equals(TAG)) {
            return !Layers.UPOS.equals(tagLayer) || !sentence.hasLayer(Layers.XPOS);
        }
        return tagLayer == null
                && (attribute.equals(Layers.UPOS) || attribute.equals(Layers.XPOS))
                && !sentence.hasLayer(attribute);
    }

    /** Returns the pattern as it was written. */
    @Override
    public String toString() {
        return pattern;
    }
}
