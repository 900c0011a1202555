package org.hmmtagger.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The words of a {@link Lexicon} while it is being built. */
final class LexiconWords {
    private static final int MOST_TAGS_OF_WORD = 8;

    private final Folding folding;
    private final Map<String, Lexicon.Entry> words = new HashMap<>();

    LexiconWords(Folding folding) {
        this.folding = folding;
    }

    void add(String word, double count, List<String> tags) {
        char[] folded = Normalizer.normalize(word, Normalizer.Form.NFC).toCharArray();
        if (folded.length == 0 || folded.length > Lexicon.LONGEST_WORD) {
            throw new IllegalArgumentException("a word must have from 1 to " + Lexicon.LONGEST_WORD + " characters");
        }
        if (!(count >= 0 && count <= Long.MAX_VALUE)) {
            throw new IllegalArgumentException("the count of '" + word + "' cannot be " + count);
        }
        for (int i = 0; i < folded.length; i++) {
            folded[i] = folding.of(folded[i]);
        }
        String key = new String(folded);
        Lexicon.Entry earlier = words.getOrDefault(key, new Lexicon.Entry(0, ""));
        List<String> all = new ArrayList<>(
                earlier.tags().isEmpty() ? List.of() : List.of(earlier.tags().split(" ")));
        for (String tag : tags) {
            if (tag.isEmpty() || tag.indexOf(' ') >= 0) {
                throw new IllegalArgumentException("'" + tag + "' is no tag, since it is empty or has a space");
            }
            if (!all.contains(tag) && all.size() < MOST_TAGS_OF_WORD) {
                all.add(tag);
            }
        }
        words.put(key, new Lexicon.Entry(Math.max(earlier.count(), rounded(count)), String.join(" ", all)));
    }

    private static double rounded(double count) {
        double halfOctaves = Math.rint(2 * StrictMath.log(Math.max(1, count)) / StrictMath.log(2));
        return count == 0 ? 0 : StrictMath.pow(2, halfOctaves / 2);
    }

    /** A node is the range of sorted words that share a prefix, and its children are that range's parts. */
    Lexicon compile() {
        String[] sorted = words.keySet().toArray(new String[0]);
        Arrays.sort(sorted);
        StringBuilder labels = new StringBuilder("\0");
        StringBuilder entryIds = new StringBuilder();
        IntArrayList firstChildren = new IntArrayList();
        IntArrayList ranges = IntArrayList.of(0, sorted.length, 0);
        Map<Lexicon.Entry, Character> ids = new HashMap<>();
        Lexicon.@Nullable Entry[] entries = new Lexicon.Entry[Character.MAX_VALUE + 1];
        double total = 0;
        for (int node = 0; node < labels.length(); node++) {
            int from = ranges.getInt(3 * node);
            int to = ranges.getInt(3 * node + 1);
            int depth = ranges.getInt(3 * node + 2);
            char id = 0;
            if (from < to && sorted[from].length() == depth) {
                Lexicon.Entry entry = Objects.requireNonNull(words.get(sorted[from++]));
                if (ids.size() == Character.MAX_VALUE && !ids.containsKey(entry)) {
                    throw new BadInputException(
                            "a lexicon can have " + ids.size() + " different lists of tags and counts");
                }
                id = ids.computeIfAbsent(entry, unseen -> (char) (ids.size() + 1));
                entries[id] = entry;
                total += Math.max(1, entry.count());
            }
            entryIds.append(id);
            firstChildren.add(labels.length());
            for (int end = from; from < to; from = end) {
                char label = sorted[from].charAt(depth);
                while (end < to && sorted[end].charAt(depth) == label) {
                    end++;
                }
                labels.append(label);
                ranges.addElements(ranges.size(), new int[] {from, end, depth + 1});
            }
        }
        firstChildren.add(labels.length());
        return new Lexicon(
                folding,
                labels.toString().toCharArray(),
                entryIds.toString().toCharArray(),
                firstChildren.toIntArray(),
                entries,
                Math.max(1, total),
                sorted.length);
    }
}
