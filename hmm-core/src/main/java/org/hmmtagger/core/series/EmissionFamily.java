package org.hmmtagger.core.series;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A kind of {@link Emission}. It is a service, found by name through the thread's context class loader. */
public interface EmissionFamily {
    /** Returns the name that JSON and the command line know it by. */
    String name();

    /** Returns the names of the settings that {@link #start} takes, with their defaults. */
    default Map<String, String> settings() {
        return Map.of();
    }

    /** Returns why no emission of the family gives a number, such as "is negative", or null if one can. */
    default @Nullable String refusal(double value) {
        return null;
    }

    /**
     * Returns the emission that tables describe.
     *
     * @throws BadInputException naming the table and the state, if they describe none
     */
    Emission read(EmissionTables tables, Vocabulary states, Vocabulary columns);

    /**
     * Returns an emission for Baum–Welch to start from.
     *
     * @param groups for each state, at least one row that it should fit; no cell is missing
     * @param settings a value for each of {@link #settings}
     * @param floors for each column, a positive number that no variance should be below
     * @throws IllegalArgumentException if a setting's value is none that the family takes
     */
    Emission start(List<Series> groups, Map<String, String> settings, double[] floors, RandomGenerator random);

    /**
     * Returns the family of a name.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is none
     */
    static EmissionFamily named(String name) {
        Set<String> names = new TreeSet<>();
        for (EmissionFamily family : ServiceLoader.load(EmissionFamily.class)) {
            if (family.name().equals(name)) {
                return family;
            }
            names.add(family.name());
        }
        throw new IllegalArgumentException(
                "unknown emission family '" + name + "'; those for numbers are " + String.join(", ", names));
    }
}
