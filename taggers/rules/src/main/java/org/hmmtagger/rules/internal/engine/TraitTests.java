package org.hmmtagger.rules.internal.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.rules.internal.lexicon.Form;
import org.hmmtagger.rules.internal.syntax.Trait;

/** Numbers the lists of traits that rules ask for, and finds all that a word passes with a few look-ups. */
final class TraitTests {
    private static final int HASH_MASK = (1 << 13) - 1;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final Index[] byKind = new Index[Trait.Kind.values().length];

    private static final class Index {
        final Map<String, IntArrayList> testsByText = new HashMap<>();
        final BitSet lengths = new BitSet();
        /** The low bits of the texts' hash codes, which rule out most parts of a word before they are cut from it. */
        final long[] hashes = Bits.empty(HASH_MASK + 1);

        void mark(String word, int start, int end, long[] passed) {
            int hash = 0;
            for (int i = start; i < end; i++) {
                hash = 31 * hash + word.charAt(i);
            }
            if (Bits.has(hashes, hash & HASH_MASK)) {
                mark(word.substring(start, end), passed);
            }
        }

        void mark(String text, long[] passed) {
            IntArrayList tests = Bits.has(hashes, text.hashCode() & HASH_MASK) ? testsByText.get(text) : null;
            for (int i = 0; tests != null && i < tests.size(); i++) {
                Bits.add(passed, tests.getInt(i));
            }
        }
    }

    TraitTests() {
        for (int i = 0; i < byKind.length; i++) {
            byKind[i] = new Index();
        }
    }

    /** Returns the number of the test that a word passes by having any of the traits. */
    int number(List<Trait> traits) {
        String key = traits.toString();
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        int test = numbers.size();
        numbers.put(key, test);
        for (Trait trait : traits) {
            Index index = index(trait.kind());
            index.testsByText
                    .computeIfAbsent(trait.text(), text -> new IntArrayList(1))
                    .add(test);
            Bits.add(index.hashes, trait.text().hashCode() & HASH_MASK);
            index.lengths.set(trait.text().length());
        }
        return test;
    }

    int size() {
        return numbers.size();
    }

    long[] passedBy(Form form) {
        long[] passed = Bits.empty(size());
        String word = form.folded();
        index(Trait.Kind.WORD).mark(word, passed);
        index(Trait.Kind.SHAPE).mark(form.shape(), passed);
        index(Trait.Kind.LENGTH).mark(form.length(), passed);
        for (int i = 0; i < Trait.CLASSES.size(); i++) {
            if (form.isIn(i)) {
                index(Trait.Kind.CLASS).mark(Trait.CLASSES.get(i).text(), passed);
            }
        }
        markParts(index(Trait.Kind.PREFIX), word, true, false, passed);
        markParts(index(Trait.Kind.SUFFIX), word, false, true, passed);
        markParts(index(Trait.Kind.CONTAINS), word, false, false, passed);
        return passed;
    }

    private static void markParts(Index index, String word, boolean atStart, boolean atEnd, long[] passed) {
        for (int n = index.lengths.nextSetBit(0); n > 0 && n <= word.length(); n = index.lengths.nextSetBit(n + 1)) {
            int last = word.length() - n;
            for (int start = atEnd ? last : 0; start <= (atStart ? 0 : last); start++) {
                index.mark(word, start, start + n, passed);
            }
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private Index index(Trait.Kind kind) {
        return byKind[kind.ordinal()];
    }
}
