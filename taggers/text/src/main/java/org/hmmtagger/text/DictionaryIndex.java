package org.hmmtagger.text;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A trie of a user's words, filled once and then only read. The two widths of a character match each other, and a space
 * matches any white space short of a blank line.
 */
final class DictionaryIndex {
    private static final int ROOT = 0;

    /** From a node and a character to the next node. The root is nobody's child, so 0 means none. */
    private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();

    /** For each node: null if no word ends there, else the word's tag, which is empty if it has none. */
    private final List<@Nullable String> tags = new ArrayList<>();

    private boolean hasSpaces;

    DictionaryIndex() {
        tags.add(null);
    }

    void put(String word, String tag) {
        Text text = new Text(word);
        int node = ROOT;
        for (int i = 0; i < word.length(); i = after(text, i)) {
            hasSpaces |= isSpace(text, i);
            long edge = edge(node, text, i);
            if (children.putIfAbsent(edge, tags.size()) == ROOT) {
                tags.add(null);
            }
            node = children.get(edge);
        }
        if (tags.get(node) == null || !tag.isEmpty()) {
            tags.set(node, tag);
        }
    }

    boolean hasSpaces() {
        return hasSpaces;
    }

    /** Returns the end of the longest word at {@code start} whose end is acceptable, or {@code start}. */
    int longestMatch(Text text, int start, IntPredicate acceptable) {
        int longest = start;
        int node = ROOT;
        for (int i = start; i < text.length(); ) {
            node = children.get(edge(node, text, i));
            int next = node == ROOT ? i : after(text, i);
            if (node == ROOT || text.lineBreaks(i, next) > 1) {
                break;
            }
            i = next;
            if (tags.get(node) != null && acceptable.test(i)) {
                longest = i;
            }
        }
        return longest;
    }

    boolean has(String word) {
        return find(word) != null;
    }

    /** Returns the tag of a word; the empty string if it has none or is not listed. */
    String tag(String word) {
        String tag = find(word);
        return tag == null ? "" : tag;
    }

    private @Nullable String find(String word) {
        Text text = new Text(word);
        int node = ROOT;
        for (int i = 0; i < word.length(); i = after(text, i)) {
            node = children.get(edge(node, text, i));
            if (node == ROOT) {
                return null;
            }
        }
        return tags.get(node);
    }

    private static long edge(int node, Text text, int i) {
        char c = Widths.narrow(text.at(i));
        return (long) node << Character.SIZE | (isSpace(text, i) ? ' ' : c == '’' ? '\'' : c);
    }

    private static int after(Text text, int start) {
        int i = start + 1;
        while (i < text.length() && isSpace(text, start) && isSpace(text, i)) {
            i++;
        }
        return i;
    }

    private static boolean isSpace(Text text, int i) {
        char c = text.at(i);
        return c <= ' ' || (c >= 0x80 && !Units.isCommonHan(c) && Character.isSpaceChar(c));
    }
}
