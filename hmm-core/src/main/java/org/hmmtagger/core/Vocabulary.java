package org.hmmtagger.core;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list of distinct names (tags, states, symbols), each identified by its index. */
public final class Vocabulary {
    private final List<String> names;
    private final Object2IntOpenHashMap<String> ids;

    private Vocabulary(List<String> names) {
        this.names = names;
        this.ids = new Object2IntOpenHashMap<>(names.size(), 0.5f);
        ids.defaultReturnValue(-1);
        for (int id = 0; id < names.size(); id++) {
            if (ids.put(names.get(id), id) >= 0) {
                throw new BadInputException("'" + names.get(id) + "' is listed twice");
            }
        }
    }

    /**
     * Numbers the names in iteration order.
     *
     * @throws BadInputException if a name occurs twice
     */
    public static Vocabulary of(Collection<String> names) {
        return new Vocabulary(List.copyOf(names));
    }

    /** Numbers the names in the order given. */
    public static Vocabulary of(String... names) {
        return new Vocabulary(List.of(names));
    }

    /** Returns the number of names. */
    public int size() {
        return names.size();
    }

    /** Returns the id of a name, or -1 if it is not listed. */
    public int id(String name) {
        return ids.getInt(name);
    }

    /** Returns the name with this id. */
    public String name(int id) {
        return names.get(id);
    }

    /** Returns all names in id order, unmodifiable. */
    public List<String> names() {
        return names;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vocabulary that && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return names.hashCode();
    }

    @Override
    public String toString() {
        return names.toString();
    }
}
