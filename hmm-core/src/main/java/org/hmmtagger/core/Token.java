package org.hmmtagger.core;

/** A view of one word of a {@link Sentence}. Asking for what the sentence lacks is an {@link IllegalStateException}. */
public final class Token {
    private final Sentence sentence;
    private final int index;

    Token(Sentence sentence, int index) {
        this.sentence = sentence;
        this.index = index;
    }

    /** Returns the word's place in its sentence, from 0. */
    public int index() {
        return index;
    }

    /** Returns the word, spelled as in the input. */
    public String text() {
        return sentence.word(index);
    }

    /** Returns where the word starts in the text, in {@code char}s. */
    public int start() {
        return sentence.start(index);
    }

    /** Returns the offset just past the word's last {@code char}. */
    public int end() {
        return sentence.end(index);
    }

    /** Returns the tag. */
    public String tag() {
        return sentence.tag(index);
    }

    /** Returns the probability of the tag. */
    public double confidence() {
        return sentence.confidence(index);
    }

    /** Returns the word's value in a layer, such as {@link Layers#LEMMA}. */
    public String layer(String name) {
        return sentence.layer(name).get(index);
    }

    /** Returns the word, as {@code word/TAG} when tagged. */
    @Override
    public String toString() {
        return sentence.hasTag(index) ? text() + "/" + tag() : text();
    }
}
