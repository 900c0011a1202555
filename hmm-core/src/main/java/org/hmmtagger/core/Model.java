package org.hmmtagger.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a model file holds: a tagger, facts about its training and, for unspaced scripts, a segmenter. Immutable. */
public final class Model {
    /** The fact that names the corpus column that the tags came from, such as {@code upos}. */
    public static final String TAG_COLUMN = "tag column";

    private final Tagger tagger;
    private final @Nullable Tagger segmenter;
    private final Map<String, String> facts;

    private Model(Tagger tagger, @Nullable Tagger segmenter, Map<String, String> facts) {
        this.tagger = tagger;
        this.segmenter = segmenter;
        this.facts = Collections.unmodifiableMap(facts);
    }

    /** Returns a model with no facts and no segmenter. */
    public static Model of(Tagger tagger) {
        return new Model(tagger, null, Map.of());
    }

    /** Returns this model with a tagger of characters, whose tags mark where words begin and end. */
    public Model withSegmenter(Tagger segmenter) {
        return new Model(tagger, segmenter, facts);
    }

    /** Returns this model with a fact added or replaced. */
    public Model withFact(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(facts);
        more.put(name, value);
        return new Model(tagger, segmenter, more);
    }

    /** Returns the tagger of words. */
    public Tagger tagger() {
        return tagger;
    }

    /** Returns the tagger of characters, or null if there is none. */
    public @Nullable Tagger segmenter() {
        return segmenter;
    }

    /** Returns the facts, such as settings, corpus size and licence, in the order they were added. */
    public Map<String, String> facts() {
        return facts;
    }
}
