package org.hmmtagger.decode.internal.tagger;

import org.jspecify.annotations.Nullable;

/**
 * A workspace that lists what a word's spelling says about its tag: shape, affixes, and the tags of related words in the
 * lexicon. A clue is a hashed key with a strength, so no string is built. Nothing here knows any one language.
 */
public final class Clues {
    /** The strength of an ordinary clue. */
    public static final int FULL = 16;

    private static final int MAX_SUFFIX = 5;
    private static final int MAX_SHAPED_SUFFIX = 2;
    private static final int MAX_PREFIX = 3;
    private static final int MAX_ENDING = 4;
    private static final int MIN_STEM = 3;
    private static final int MAX_TAIL = 12;
    private static final int MAX_PATTERN = 5;
    private static final int MAX_IDEOGRAPHS = 6;
    private static final int MAX_CASING_TAGS = 6;
    private static final int MAX_LISTED_TAGS = 8;
    private static final int CAPACITY = 64;

    private static final int SHAPE = 1;
    private static final int PATTERN = 2;
    private static final int LENGTH = 3;
    private static final int SUFFIX = 4;
    private static final int PREFIX = 5;
    private static final int CASING = 6;
    private static final int NO_CASING = 7;
    private static final int STEM = 8;
    private static final int FIRST_PART = 9;
    private static final int LAST_PART = 10;
    private static final int TAIL = 11;
    private static final int IDEOGRAPH = 12;
    private static final int SHAPED_SUFFIX = 13;
    private static final int LISTED = 14;

    private final Lexicon lexicon;
    private final int[] keys = new int[CAPACITY];
    private final int[] strengths = new int[CAPACITY];
    final int[] scratch = new int[CAPACITY];
    private final int[] sources = new int[CAPACITY];
    private char[] recased = new char[32];
    private int size;
    private int otherCasing;

    /** Makes a workspace that finds related words in a lexicon. */
    public Clues(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    /** Replaces the clues with those of a word. */
    public void gather(Spelling word) {
        size = 0;
        int shape = word.shape();
        add(SHAPE, 0, shape, FULL);
        add(PATTERN, 0, pattern(word), FULL);
        add(LENGTH, 0, Math.min(word.length, 10) * Spelling.SHAPES + shape, FULL);
        addAffixes(word);
        addCasings(word);
        addStems(word);
        addParts(word);
    }

    /** Adds the tags that a word list has for the word last gathered, or with null that the list lacks it. */
    public void addListed(@Nullable String tags, Spelling word) {
        add(LISTED, 0, mix(word.shape(), tags == null ? -1 : tags.hashCode()), FULL);
        String[] each = tags == null ? new String[0] : tags.split(" ", -1);
        for (int i = 0; i < Math.min(MAX_LISTED_TAGS, each.length); i++) {
            add(LISTED, 0, mix(mix(LISTED, word.shape()), each[i].hashCode()), FULL);
        }
    }

    /** Hashes the kinds of characters with repeats collapsed, so that "Type-C" and "Wi-F" agree. */
    private static int pattern(Spelling word) {
        int hash = 0;
        int runs = 0;
        int previous = -1;
        for (int i = 0; i < word.length && runs < MAX_PATTERN; i++) {
            char c = word.chars[i];
            int kind = c != word.lower[i] ? 'A' : Character.isLetter(c) ? 'a' : Character.isDigit(c) ? '0' : c;
            if (kind != previous) {
                hash = mix(hash, kind);
                runs++;
            }
            previous = kind;
        }
        return hash;
    }

    private void addAffixes(Spelling word) {
        char[] lower = word.lower;
        int hash = 0;
        for (int n = 1; n <= Math.min(MAX_SUFFIX, word.length); n++) {
            hash = mix(hash, lower[word.length - n]);
            add(SUFFIX, n, hash, FULL);
            if (n <= MAX_SHAPED_SUFFIX && word.shape() != Spelling.LOWER && word.shape() != Spelling.CASELESS) {
                add(SHAPED_SUFFIX, n, mix(hash, word.shape()), FULL);
            }
        }
        hash = 0;
        for (int n = 1; n <= Math.min(MAX_PREFIX, word.length); n++) {
            hash = mix(hash, lower[n - 1]);
            add(PREFIX, n, hash, FULL);
        }
        for (int i = 0; i < Math.min(MAX_IDEOGRAPHS, word.length); i++) {
            if (lower[i] >= 0x2E80 && Character.isIdeographic(lower[i])) {
                add(IDEOGRAPH, i, lower[i], FULL / 2);
            }
        }
    }

    private void addCasings(Spelling word) {
        int length = word.length;
        int shape = word.shape();
        otherCasing = Lexicon.ABSENT;
        if (length == 0 || shape == Spelling.NUMBER || shape == Spelling.PUNCTUATION || shape == Spelling.CASELESS) {
            return;
        }
        if (length > recased.length) {
            recased = new char[2 * length];
        }
        System.arraycopy(word.lower, 0, recased, 0, length);
        addCasing(word, Spelling.LOWER);
        recased[0] = Character.toUpperCase(recased[0]);
        addCasing(word, Spelling.CAPITALISED);
        if (otherCasing == Lexicon.ABSENT) {
            for (int i = 1; i < length; i++) {
                recased[i] = Character.toUpperCase(recased[i]);
            }
            addCasing(word, Spelling.CAPITALS);
        }
        if (otherCasing == Lexicon.ABSENT) {
            add(NO_CASING, 0, shape, FULL);
        }
    }

    private void addCasing(Spelling word, int casing) {
        int same = 0;
        while (same < word.length && recased[same] == word.chars[same]) {
            same++;
        }
        int listing = same == word.length ? Lexicon.ABSENT : lexicon.find(recased, 0, word.length);
        if (listing == Lexicon.ABSENT) {
            return;
        }
        otherCasing = otherCasing == Lexicon.ABSENT ? listing : otherCasing;
        for (int c = 0; c < Math.min(MAX_CASING_TAGS, Listing.size(lexicon.cells, listing)); c++) {
            int strength = Listing.rootShare(lexicon.cells, listing, c) * 2 * FULL / 255;
            if (strength > 0) {
                add(CASING, casing, mix(casing, lexicon.tag(listing, c)), strength);
            }
        }
    }

    /** A known word with an ending added: the pair of ending and stem's tag says much in any inflecting language. */
    private void addStems(Spelling word) {
        int hash = 0;
        for (int n = 1; n <= Math.min(MAX_ENDING, word.length - MIN_STEM); n++) {
            hash = mix(hash, word.lower[word.length - n]);
            int listing = lexicon.find(word.lower, 0, word.length - n, word.prefixHashes[word.length - n]);
            if (listing == Lexicon.ABSENT && word.chars[0] != word.lower[0]) {
                listing = lexicon.find(word.chars, 0, word.length - n);
            }
            if (listing != Lexicon.ABSENT) {
                add(STEM, n, mix(hash, lexicon.tag(listing, 0)), FULL);
            }
        }
    }

    private void addParts(Spelling word) {
        int first = -1;
        int last = -1;
        for (int i = 1; i < word.length - 1; i++) {
            if (word.lower[i] == '-' || word.lower[i] == ' ') {
                first = first < 0 ? i : first;
                last = i;
            }
        }
        if (first > 0) {
            addKnown(FIRST_PART, word, 0, first);
            addKnown(LAST_PART, word, last + 1, word.length);
        } else if (word.length > 1 && Character.isIdeographic(word.lower[0])) {
            addKnown(FIRST_PART, word, 0, word.length - 1);
            addKnown(LAST_PART, word, 1, word.length);
        } else {
            addLongestTail(word);
        }
    }

    private void addLongestTail(Spelling word) {
        int longest = Lexicon.ABSENT;
        int extent = 0;
        int hash = 0;
        int power = 1;
        for (int n = 1; n <= Math.min(MAX_TAIL, word.length - 2); n++) {
            hash += power * word.lower[word.length - n];
            power *= 31;
            int listing = n < MIN_STEM ? Lexicon.ABSENT : lexicon.find(word.lower, word.length - n, word.length, hash);
            if (listing != Lexicon.ABSENT) {
                longest = listing;
                extent = n;
            }
        }
        if (longest != Lexicon.ABSENT) {
            add(TAIL, extent, lexicon.tag(longest, 0), FULL);
        }
    }

    private void addKnown(int kind, Spelling word, int from, int to) {
        int listing = lexicon.find(word.lower, from, to);
        if (listing != Lexicon.ABSENT) {
            add(kind, to - from, lexicon.tag(listing, 0), FULL);
        }
    }

    private void add(int kind, int extent, int value, int strength) {
        keys[size] = mix(mix(0, kind), value);
        strengths[size] = strength;
        sources[size++] = extent << 4 | kind;
    }

    private static int mix(int hash, int value) {
        int mixed = (hash + value + 1) * 0x85EBCA6B;
        return mixed ^ mixed >>> 15;
    }

    /** Returns the number of clues. */
    public int size() {
        return size;
    }

    /** Returns the key of a clue. */
    public int key(int clue) {
        return keys[clue];
    }

    /** Returns the strength of a clue, in units of 1 / {@link #FULL}. */
    public int strength(int clue) {
        return strengths[clue];
    }

    /** Returns the listing of the word in another casing, or {@link Lexicon#ABSENT}. */
    int otherCasing() {
        return otherCasing;
    }

    /** Names a clue of the word last gathered. */
    String describe(int clue, Spelling word) {
        String lower = word.lowerCase();
        int extent = sources[clue] >> 4;
        int rest = lower.length() - extent;
        return switch (sources[clue] & 15) {
            case SUFFIX, SHAPED_SUFFIX -> "suffix -" + whole(lower, rest, lower.length());
            case PREFIX -> "prefix " + whole(lower, 0, extent) + "-";
            case CASING -> "other casing (" + Spelling.shapeName(extent) + ")";
            case STEM -> "stem " + whole(lower, 0, rest) + "-";
            case FIRST_PART -> "first part " + whole(lower, 0, extent);
            case LAST_PART, TAIL -> "last part " + whole(lower, rest, lower.length());
            case IDEOGRAPH -> "character " + lower.charAt(extent);
            default -> "shape (" + Spelling.shapeName(word.shape()) + ")";
        };
    }

    /** Returns a substring, widened so that it cuts no surrogate pair. */
    private static String whole(String text, int from, int to) {
        int start = from > 0 && Character.isLowSurrogate(text.charAt(from)) ? from - 1 : from;
        int end = to < text.length() && Character.isLowSurrogate(text.charAt(to)) ? to + 1 : to;
        return text.substring(start, end);
    }
}
