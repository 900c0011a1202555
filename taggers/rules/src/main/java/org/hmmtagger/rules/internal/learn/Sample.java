package org.hmmtagger.rules.internal.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Form;
import org.hmmtagger.rules.internal.syntax.Condition;
import org.hmmtagger.rules.internal.syntax.Pattern;
import org.hmmtagger.rules.internal.syntax.Pattern.Mode;
import org.hmmtagger.rules.internal.syntax.Trait;

/**
 * The corpus that rules are learned on, as one row of positions with their right and current tags. Sentences are kept
 * apart by {@link Slot#REACH} boundary positions, so that no slot needs a bounds check.
 */
final class Sample {
    /** The value of a boundary for attributes that are not tags. Among tags it is the size of the tag set. */
    private static final int BOUNDARY = 0;

    private static final int LONGEST_SUFFIX = 4;
    private static final int LONGEST_PREFIX = 3;

    final Vocabulary tagSet;
    final int[] gold;
    final int[] tags;

    private final Entry[] entries;
    private final int[][][] values;
    private final List<Trait> traits = new ArrayList<>(List.of(Trait.START));
    private final Object2IntOpenHashMap<Trait> traitIds = new Object2IntOpenHashMap<>();

    /** Starts each word with the first tag of its entry; {@code starts} has the entries of each sentence. */
    Sample(Vocabulary tagSet, List<Sentence> corpus, List<Entry[]> starts) {
        this.tagSet = tagSet;
        int size = Slot.REACH
                + corpus.stream().mapToInt(s -> s.size() + Slot.REACH).sum();
        gold = new int[size];
        tags = new int[size];
        entries = new Entry[size];
        values = new int[Attribute.values().length][size][];
        Arrays.fill(tags, tagSet.size());
        for (Attribute attribute : Attribute.values()) {
            Arrays.fill(values[attribute.index()], attribute == Attribute.WORD ? new int[] {BOUNDARY} : new int[0]);
        }
        Map<String, int[][]> described = new HashMap<>();
        int position = Slot.REACH;
        for (int s = 0; s < corpus.size(); s++, position += Slot.REACH) {
            Sentence sentence = corpus.get(s);
            for (int i = 0; i < sentence.size(); i++, position++) {
                Entry entry = starts.get(s)[i];
                String word = sentence.word(i);
                int[][] own = described.computeIfAbsent(
                        (char) entry.familiarity() + word, key -> describe(Form.of(word, entry.familiarity())));
                for (int attribute = 0; attribute < own.length; attribute++) {
                    values[attribute][position] = own[attribute];
                }
                values[Attribute.READING.index()][position] = entry.tags();
                int likely = entry.likelyCount();
                values[Attribute.LIKELY_READING.index()][position] =
                        likely == entry.tags().length ? entry.tags() : Arrays.copyOf(entry.tags(), likely);
                entries[position] = entry;
                tags[position] = entry.tags()[0];
                gold[position] = tagSet.id(sentence.tag(i));
            }
        }
    }

    BitSet wordsWhere(Predicate<Entry> test) {
        BitSet positions = new BitSet(entries.length);
        for (int position = 0; position < entries.length; position++) {
            positions.set(position, entries[position] != null && test.test(entries[position]));
        }
        return positions;
    }

    /** Returns the values of an attribute other than the current tag, at each position. */
    int[][] values(Attribute attribute) {
        return values[attribute.index()];
    }

    int valueCount(Attribute attribute) {
        return attribute.hasTagValues() ? tagSet.size() + 1 : traits.size();
    }

    /** Tells whether any position from {@code low} to {@code high} has a value. */
    boolean occurs(Attribute attribute, int value, int low, int high) {
        for (int at = low; at <= high; at++) {
            if (attribute == Attribute.TAG ? tags[at] == value : contains(values(attribute)[at], value)) {
                return true;
            }
        }
        return false;
    }

    /** Puts a slot and its value into the rule language. */
    Condition condition(Slot slot, int value) {
        Attribute attribute = slot.attribute();
        boolean leftwards = slot.low() < 0;
        Pattern pattern;
        if (value == (attribute.hasTagValues() ? tagSet.size() : BOUNDARY)) {
            pattern = Pattern.of(leftwards ? Trait.START : Trait.END);
        } else if (attribute.hasTagValues()) {
            Mode mode = attribute == Attribute.READING ? Mode.CAN : Mode.LIKELY;
            pattern = Pattern.of(attribute == Attribute.TAG ? Mode.CURRENT : mode, tagSet.name(value));
        } else {
            pattern = Pattern.of(traits.get(value));
        }
        return leftwards
                ? Condition.at(slot.high(), slot.low(), pattern)
                : Condition.at(slot.low(), slot.high(), pattern);
    }

    private static boolean contains(int[] values, int value) {
        for (int candidate : values) {
            if (candidate == value) {
                return true;
            }
        }
        return false;
    }

    private int[][] describe(Form form) {
        int[] chars = form.folded().codePoints().toArray();
        IntArrayList suffixes = new IntArrayList();
        IntArrayList prefixes = new IntArrayList();
        IntArrayList characters = new IntArrayList();
        IntArrayList classes = new IntArrayList();
        for (int n = 1; n <= Math.min(LONGEST_SUFFIX, chars.length); n++) {
            suffixes.add(id(Trait.Kind.SUFFIX, new String(chars, chars.length - n, n)));
        }
        for (int n = 1; n <= Math.min(LONGEST_PREFIX, chars.length); n++) {
            prefixes.add(id(Trait.Kind.PREFIX, new String(chars, 0, n)));
        }
        // A letter of an alphabet says little wherever it stands; a hyphen or a Chinese character says much.
        Arrays.stream(chars)
                .filter(c -> !Character.isLowerCase(c) && !Character.isDigit(c))
                .distinct()
                .forEach(c -> characters.add(id(Trait.Kind.CONTAINS, Character.toString(c))));
        for (int i = 0; i < Trait.CLASSES.size(); i++) {
            if (form.isIn(i)) {
                classes.add(id(Trait.Kind.CLASS, Trait.CLASSES.get(i).text()));
            }
        }
        int[][] own = new int[values.length][];
        own[Attribute.WORD.index()] = new int[] {id(Trait.Kind.WORD, form.folded())};
        own[Attribute.SUFFIX.index()] = suffixes.toIntArray();
        own[Attribute.PREFIX.index()] = prefixes.toIntArray();
        own[Attribute.CHARACTER.index()] = characters.toIntArray();
        own[Attribute.SHAPE.index()] = new int[] {id(Trait.Kind.SHAPE, form.shape())};
        own[Attribute.LENGTH.index()] = new int[] {id(Trait.Kind.LENGTH, form.length())};
        own[Attribute.CLASS.index()] = classes.toIntArray();
        return own;
    }

    private int id(Trait.Kind kind, String text) {
        Trait trait = new Trait(kind, text);
        int id = traitIds.getInt(trait);
        if (id == BOUNDARY) {
            id = traits.size();
            traits.add(trait);
            traitIds.put(trait, id);
        }
        return id;
    }
}
