package org.hmmtagger.app.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TagMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --map}, which always says what it did. */
public final class MapOption {
    private static final String BROWN_BASE = "brown-base";
    private static final int TAGS_NAMED = 20;
    private static final int TAGS_REMEMBERED = 20_000;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "Replace tags by a file of pairs, such as 'NN NOUN'; or brown-base, for Brown's base tags.")
    public @Nullable String name;

    private final Map<String, String> met = new HashMap<>();
    private @Nullable TagMap map;

    /** Returns the map, or null if none was asked for. */
    public @Nullable TagMap load(Console console) throws IOException {
        if (map == null && name != null) {
            map = name.equals(BROWN_BASE) ? TagMap.brownBase() : TagMap.read(Path.of(name), console);
        }
        return map;
    }

    /** Returns options that map the tags as they are read. Call {@link #report} after reading. */
    public ReadOptions applyTo(ReadOptions options, Console console) throws IOException {
        TagMap loaded = load(console);
        if (loaded == null) {
            return options;
        }
        return options.withTagMapping(
                tag -> met.size() < TAGS_REMEMBERED ? met.computeIfAbsent(tag, loaded::apply) : loaded.apply(tag));
    }

    /** Says what became of the corpus's tags. */
    public void report(Console console) {
        report("the corpus", List.copyOf(met.keySet()), console);
    }

    /** Says what becomes of some tags. */
    public void report(String owner, List<String> tags, Console console) {
        TagMap loaded = map;
        if (loaded == null) {
            return;
        }
        int targets = new HashSet<>(tags.stream().map(loaded::apply).toList()).size();
        console.err().println(name + " maps the " + tags.size() + " tags of " + owner + " to " + targets);
        List<String> unlisted =
                tags.stream().filter(tag -> !loaded.lists(tag)).sorted().toList();
        if (!unlisted.isEmpty()) {
            console.accept(name + " does not list these tags of " + owner + ", which stay as they are: "
                    + String.join(" ", unlisted.subList(0, Math.min(TAGS_NAMED, unlisted.size())))
                    + (unlisted.size() > TAGS_NAMED ? " and " + (unlisted.size() - TAGS_NAMED) + " more" : ""));
        }
    }
}
