package org.hmmtagger.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.BrownTags;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.format.TagPairs;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Replaces tags by others, such as fine tags by coarse ones. A tag that it does not list stays. Immutable. */
public final class TagMap {
    private final Function<String, @Nullable String> targets;

    private TagMap(Function<String, @Nullable String> targets) {
        this.targets = targets;
    }

    /** Returns the map from each key to its value. */
    public static TagMap of(Map<String, String> pairs) {
        return new TagMap(new HashMap<>(pairs)::get);
    }

    /** Returns the map from Brown's tags to its base tags: {@code nn-tl} to {@code nn}, {@code ppss+md} to {@code ppss}. */
    public static TagMap brownBase() {
        return new TagMap(BrownTags::base);
    }

    /**
     * Reads a file with a tag and its replacement on each line, separated by a tab, blanks, a comma or a semicolon.
     *
     * @throws BadInputException naming the line, if one is no pair or contradicts another
     */
    public static TagMap read(Path file, Consumer<String> warnings) throws IOException {
        String text = TextFiles.readAll(file, Limits.TAG_MAP_CHARS, warnings);
        return of(TagPairs.read(new Lines(new StringReader(text), file.toString(), false)));
    }

    /** Tells whether the map says what becomes of a tag. */
    public boolean lists(String tag) {
        return targets.apply(tag) != null;
    }

    /** Returns a tag's replacement, or the tag itself. */
    public String apply(String tag) {
        String target = tag.equals(Sentence.NO_TAG) ? null : targets.apply(tag);
        return target == null ? tag : target;
    }

    /** Returns the sentence with its tags replaced, if it has any. */
    public Sentence apply(Sentence sentence) {
        if (!sentence.isTagged()) {
            return sentence;
        }
        List<String> tags = sentence.tags().stream().map(this::apply).toList();
        return sentence.withTags(tags);
    }
}
