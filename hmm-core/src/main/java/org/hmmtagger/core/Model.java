package org.hmmtagger.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a model file holds: facts about its training, and named parts. Those are a tagger, for unspaced scripts a
 * segmenter, perhaps a {@link Tokenizer} of its own, and any {@link Stage}s. Immutable.
 */
public final class Model {
    /** The fact that names the corpus column that the tags came from, such as {@code upos}. */
    public static final String TAG_COLUMN = "tag column";

    /** The fact that gives the code of its language, such as {@code en}; text that looks foreign then draws a warning. */
    public static final String LANGUAGE = "language";

    /** The name of the part that tags words. */
    public static final String TAGGER = "tagger";

    /** The name of the part that tags characters to find words. */
    public static final String SEGMENTER = "segmenter";

    private final Map<String, Part> parts;
    private final Map<String, String> facts;

    private Model(Map<String, Part> parts, Map<String, String> facts) {
        this.parts = parts;
        this.facts = facts;
    }

    /** Returns a model with no facts and no other part. */
    public static Model of(Tagger tagger) {
        return new Model(Map.of(TAGGER, tagger), Map.of());
    }

    /** Returns this model with a tagger of characters, whose tags mark where words begin and end. */
    public Model withSegmenter(Tagger segmenter) {
        return withPart(SEGMENTER, segmenter);
    }

    /** Returns this model with a part added or replaced. {@link #TAGGER} and {@link #SEGMENTER} must be taggers. */
    public Model withPart(String name, Part part) {
        if ((name.equals(TAGGER) || name.equals(SEGMENTER)) && !(part instanceof Tagger)) {
            throw new IllegalArgumentException("the part '" + name + "' must be a tagger, not " + part.method());
        }
        return new Model(plus(parts, name, part), facts);
    }

    /** Returns this model with a fact added or replaced. */
    public Model withFact(String name, String value) {
        return new Model(parts, plus(facts, name, value));
    }

    private static <T> Map<String, T> plus(Map<String, T> map, String name, T value) {
        Map<String, T> more = new LinkedHashMap<>(map);
        more.put(name, value);
        return Collections.unmodifiableMap(more);
    }

    /** Returns the tagger of words. */
    public Tagger tagger() {
        return (Tagger) Objects.requireNonNull(parts.get(TAGGER));
    }

    /** Returns the tagger of characters, or null if there is none. */
    public @Nullable Tagger segmenter() {
        return (Tagger) parts.get(SEGMENTER);
    }

    /** Returns the parts by name, in the order they were added; the tagger is the first. */
    public Map<String, Part> parts() {
        return parts;
    }

    /** Returns the facts, such as settings, corpus size and licence, in the order they were added. */
    public Map<String, String> facts() {
        return facts;
    }
}
