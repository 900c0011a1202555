package org.hmmtagger.neural.internal.words;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** Numbers the words, affixes and characters that a network has weights for. Immutable. */
public final class Lexicon {
    /** The id of any word, shape or character that has none of its own. */
    public static final int UNKNOWN = 0;

    /** The id of the character beyond either end of a word. */
    public static final int EDGE = 1;

    private final Vocabulary spellings;
    private final Vocabulary words;
    private final Vocabulary affixes;
    private final Vocabulary characters;
    private final Vectors vectors;

    Lexicon(Vocabulary spellings, Vocabulary words, Vocabulary affixes, Vocabulary characters, Vectors vectors) {
        this.spellings = spellings;
        this.words = words;
        this.affixes = affixes;
        this.characters = characters;
        this.vectors = vectors;
    }

    public static Lexicon read(ModelInput in) {
        return new Lexicon(
                Vocabulary.of(in.readStrings()),
                Vocabulary.of(in.readStrings()),
                Vocabulary.of(in.readStrings()),
                Vocabulary.of(in.readStrings()),
                Vectors.read(in));
    }

    public void writeTo(ModelOutput out) {
        for (Vocabulary names : List.of(spellings, words, affixes, characters)) {
            out.writeStrings(names.names());
        }
        vectors.writeTo(out);
    }

    public Word word(String spelling) {
        String normalized = Spelling.normalize(spelling);
        String folded = Spelling.fold(normalized);
        int[] characterIds = Spelling.characters(folded);
        IntArrayList affixIds = new IntArrayList();
        for (String affix : Spelling.affixes(normalized, characterIds)) {
            int id = affixes.id(affix) + 1;
            // The first is the shape, which counts even if it is new.
            if (id != UNKNOWN || affixIds.isEmpty()) {
                affixIds.add(id);
            }
        }
        for (int i = 0; i < characterIds.length; i++) {
            int id = characters.id(Character.toString(characterIds[i]));
            characterIds[i] = id < 0 ? UNKNOWN : EDGE + 1 + id;
        }
        return new Word(words.id(folded) + 1, affixIds.toIntArray(), characterIds, vectors.of(folded));
    }

    public boolean knows(String spelling) {
        return spellings.id(spelling) >= 0;
    }

    public int wordIds() {
        return words.size() + 1;
    }

    public int affixIds() {
        return affixes.size() + 1;
    }

    public int characterIds() {
        return characters.size() + EDGE + 1;
    }

    public Vectors vectors() {
        return vectors;
    }
}
