package org.hmmtagger.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hmmtagger.io.internal.BrownTags;
import org.jspecify.annotations.Nullable;

/** A well-known tag set, with a short description of each tag. */
public enum TagSet {
    /** The parts of speech of Universal Dependencies. */
    UPOS("Universal Dependencies"),
    /** The Penn Treebank's tags, with those added for web text. */
    PENN("Penn Treebank"),
    /** The Brown Corpus's tags in either case, with their combinations and suffixes. */
    BROWN("Brown"),
    /** The British National Corpus's tags, with those that leave two readings open. */
    C5("CLAWS C5"),
    /** Peking University's tags for Chinese. */
    PKU("Peking University"),
    /** The Penn-like tags of the Chinese GSD treebank, which the built-in model {@code zh} gives. */
    GSD("Chinese GSD");

    private final String title;

    TagSet(String title) {
        this.title = title;
    }

    /** Returns the set that describes most of these tags, or null if none describes four in five of them. */
    public static @Nullable TagSet recognise(Collection<String> tags) {
        TagSet best = null;
        int most = 0;
        for (TagSet set : values()) {
            int described = set.describe(tags).size();
            if (described > most) {
                best = set;
                most = described;
            }
        }
        return 5 * most >= 4 * tags.size() ? best : null;
    }

    /** Returns the descriptions of these tags in the set that they are {@linkplain #recognise recognised} as, if any. */
    public static Map<String, String> descriptions(Collection<String> tags) {
        TagSet set = recognise(tags);
        return set == null ? Map.of() : set.describe(tags);
    }

    /** Returns the name that people know the set by. */
    public String title() {
        return title;
    }

    /** Returns a description for each of the tags that is in this set. */
    public Map<String, String> describe(Collection<String> tags) {
        Map<String, String> table = load();
        Map<String, String> descriptions = new HashMap<>();
        for (String tag : tags) {
            String description = this == BROWN ? BrownTags.describe(tag, table) : table.get(tag);
            if (description == null && this == C5 && tag.length() == 7 && tag.charAt(3) == '-') {
                String first = table.get(tag.substring(0, 3));
                String second = table.get(tag.substring(4));
                description = first == null || second == null ? null : first + ", or else " + second;
            }
            if (description != null) {
                descriptions.put(tag, description);
            }
        }
        return Map.copyOf(descriptions);
    }

    private Map<String, String> load() {
        String resource = "tagsets/" + name().toLowerCase(Locale.ROOT) + ".tsv";
        try (InputStream in = Objects.requireNonNull(TagSet.class.getResourceAsStream(resource), resource)) {
            Map<String, String> table = new HashMap<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                int tab = line.indexOf('\t');
                if (tab > 0) {
                    table.put(line.substring(0, tab), line.substring(tab + 1).strip());
                }
            }
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
