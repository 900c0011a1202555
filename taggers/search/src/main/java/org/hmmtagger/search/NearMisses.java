package org.hmmtagger.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.Spelling;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.query.Comparison;
import org.hmmtagger.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a value that no word of the input has, although it stands there in another way: cut into several words, with
 * other apostrophes, as signs that a regular expression obeys, or as one feature among others. Threads share one for one run.
 */
final class NearMisses {
    /** Each costs a look at every word, until it is found. */
    private static final int MOST_WATCHED = 8;

    private static final int LONGEST_WATCHED = 100;

    private final List<Watch> watches = new ArrayList<>();

    NearMisses(List<Comparison> comparisons) {
        for (Comparison comparison : comparisons) {
            if (List.of(Query.WORD, Layers.LEMMA, Layers.FEATS).contains(comparison.attribute())) {
                (comparison.literals().isEmpty() ? List.of(comparison.value()) : comparison.literals())
                        .stream()
                                .filter(value -> !value.isBlank() && value.length() <= LONGEST_WATCHED)
                                .limit(MOST_WATCHED - watches.size())
                                .forEach(value -> watches.add(new Watch(comparison, value)));
            }
        }
    }

    void add(Sentence sentence) {
        for (Watch watch : watches) {
            if (!watch.isFound) {
                watch.add(Query.values(sentence, watch.comparison.attribute()));
            }
        }
    }

    void finish(Consumer<String> warnings) {
        for (Watch watch : watches) {
            String guess = watch.guess.get();
            if (!watch.isFound && guess != null) {
                warnings.accept("the input has no " + watch.comparison.attribute() + " \""
                        + Suggestions.clip(watch.value) + "\"; did you mean " + guess + "?");
            }
        }
    }

    private static final class Watch {
        private final Comparison comparison;
        private final String value;
        private final String joined;
        private final boolean isFeatures;
        private final AtomicReference<@Nullable String> guess = new AtomicReference<>();
        private volatile boolean isFound;

        Watch(Comparison comparison, String value) {
            this.comparison = comparison;
            this.value = value;
            joined = value.replaceAll("(?U)\\s", "");
            isFeatures = comparison.attribute().equals(Layers.FEATS);
        }

        void add(List<String> values) {
            for (int i = 0; i < values.size(); i++) {
                String seen = values.get(i);
                if (isTheValue(seen)) {
                    isFound = true;
                    return;
                }
                String near = isFeatures ? amongOthers(seen) : spelledOut(values, i);
                if (near != null) {
                    // The least, so that the threads' timing does not choose.
                    guess.updateAndGet(old -> old != null && old.compareTo(near) <= 0 ? old : near);
                }
            }
        }

        /** The length rules out most words at no cost. Of a list, the other members match too. */
        private boolean isTheValue(String seen) {
            int listed = isFeatures ? 0 : comparison.literals().size();
            return (listed == 0 || seen.length() == value.length())
                    && comparison.matches(seen)
                    && (listed < 2 || Spelling.fold(seen).equals(Spelling.fold(value)));
        }

        private @Nullable String amongOthers(String features) {
            for (int from = 0, to; from < features.length(); from = to + 1) {
                int bar = features.indexOf('|', from);
                to = bar < 0 ? features.length() : bar;
                if (comparison.matches(features.substring(from, to))) {
                    return "feats contains \"" + Suggestions.clip(value) + "\"";
                }
            }
            return null;
        }

        /** Returns the pattern for the words from one on, if together they are the value. */
        private @Nullable String spelledOut(List<String> values, int from) {
            int to = from;
            for (int at = 0; at < joined.length(); at += values.get(to++).length()) {
                if (to == values.size() || !standsAt(at, values.get(to))) {
                    return null;
                }
            }
            return to == from
                    ? null
                    : values.subList(from, to).stream().map(this::written).collect(Collectors.joining(" "));
        }

        private boolean standsAt(int at, String word) {
            boolean same = !word.isEmpty() && at + word.length() <= joined.length();
            for (int i = 0; same && i < word.length(); i++) {
                same = straight(word.charAt(i)) == straight(joined.charAt(at + i));
            }
            return same;
        }

        private static char straight(char c) {
            return c == '’' ? '\'' : c;
        }

        private String written(String word) {
            String quoted = '"' + word.replaceAll("[\\\\.+*?()\\[\\]{}^$|\"]", "\\\\$0") + '"';
            return comparison.attribute().equals(Query.WORD)
                    ? quoted
                    : "[" + comparison.attribute() + "=" + quoted + "]";
        }
    }
}
