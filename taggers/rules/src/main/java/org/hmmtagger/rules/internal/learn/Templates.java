package org.hmmtagger.rules.internal.learn;

import java.util.List;

/** The forms that learned rules can take. Of rules with equal gain, the one whose form is listed first wins. */
final class Templates {
    static final List<Template> UNKNOWN_WORDS = List.of(
            of(wordClass(0)),
            of(shape(0)),
            of(suffix(0)),
            of(character(0)),
            of(prefix(0)),
            of(length(0)),
            fromAny(wordClass(0)),
            fromAny(shape(0)),
            fromAny(suffix(0)),
            fromAny(character(0)),
            fromAny(prefix(0)),
            of(wordClass(0), suffix(0)),
            of(wordClass(0), wordClass(0)),
            of(wordClass(0), word(-1)),
            of(wordClass(0), word(1)),
            of(word(-1)),
            of(word(1)),
            of(wordClass(0), wordClass(-1)),
            of(wordClass(0), wordClass(1)),
            fromAny(wordClass(0), suffix(0)));

    static final List<Template> CONTEXT = List.of(
            of(tag(-1)),
            of(tag(1)),
            of(tag(-2)),
            of(tag(2)),
            of(tag(-2, -1)),
            of(tag(1, 2)),
            of(tag(-3, -1)),
            of(tag(1, 3)),
            of(word(0)),
            of(wordClass(0)),
            of(word(-1)),
            of(word(1)),
            of(word(-2)),
            of(word(2)),
            of(word(-2, -1)),
            of(word(1, 2)),
            of(word(-3, -1)),
            of(wordClass(-1)),
            of(wordClass(1)),
            of(reading(1)),
            of(reading(-1)),
            of(tag(-1), tag(1)),
            of(tag(-1), tag(-2)),
            of(tag(1), tag(2)),
            of(word(0), tag(-1)),
            of(word(0), tag(1)),
            of(word(0), tag(2)),
            of(word(0), tag(-2)),
            of(word(0), word(-1)),
            of(word(0), word(1)),
            of(word(0), tag(1, 2)),
            of(word(0), tag(-2, -1)),
            of(word(0), tag(1, 3)),
            of(word(0), tag(-3, -1)),
            of(suffix(0)),
            of(suffix(1)),
            of(suffix(-1)),
            of(wordClass(0), tag(-1)),
            of(wordClass(0), tag(1)),
            of(wordClass(0), wordClass(-1)),
            of(wordClass(0), wordClass(1)),
            of(wordClass(0), word(-1)),
            of(wordClass(0), word(1)),
            of(suffix(0), tag(-1)),
            of(suffix(0), tag(1)),
            of(word(-1), tag(1)),
            of(tag(-1), word(1)),
            of(word(-1), tag(-2)),
            of(word(1), tag(2)),
            of(wordClass(0), tag(-1), tag(1)),
            of(word(0), tag(-1), tag(1)),
            of(word(0), tag(1), tag(2)),
            of(word(0), tag(-1), tag(-2)),
            of(tag(-1), tag(1), tag(2)),
            of(tag(-2), tag(-1), tag(1)),
            of(likely(0), tag(-1)),
            of(likely(0), tag(1)),
            of(likely(0)),
            of(likely(1)),
            of(likely(-1)),
            of(word(0), likely(1)),
            of(likely(0), tag(-1), tag(1)),
            of(likely(0), tag(1, 2)),
            of(likely(0), tag(-2, -1)));

    static final List<Template> CORRECTIONS = List.of(
            of(tag(-1)),
            of(tag(1)),
            of(tag(-2)),
            of(tag(2)),
            of(tag(-2, -1)),
            of(tag(1, 2)),
            of(tag(-3, -1)),
            of(tag(1, 3)),
            of(tag(1, 4)),
            of(tag(-4, -1)),
            of(word(0)),
            of(wordClass(0)),
            of(word(-1)),
            of(word(1)),
            of(word(-2, -1)),
            of(word(1, 2)),
            of(wordClass(-1)),
            of(wordClass(1)),
            of(word(0), tag(1)),
            of(word(0), tag(2)),
            of(word(0), tag(1, 2)),
            of(word(0), tag(1, 3)),
            of(word(0), tag(1, 4)),
            of(word(0), tag(-3, -1)),
            of(word(0), word(1)),
            of(word(0), word(-1)),
            of(word(0), word(2)),
            of(word(0), word(-3, -1)),
            of(wordClass(0), wordClass(-1)),
            of(wordClass(0), wordClass(1)),
            of(wordClass(0), tag(1)),
            of(wordClass(0), tag(-1)),
            of(tag(-1), tag(1)),
            of(tag(1), tag(2)));

    private Templates() {}

    private static Template of(Slot... slots) {
        return new Template(false, List.of(slots));
    }

    private static Template fromAny(Slot... slots) {
        return new Template(true, List.of(slots));
    }

    private static Slot tag(int offset) {
        return new Slot(Attribute.TAG, offset, offset);
    }

    private static Slot reading(int offset) {
        return new Slot(Attribute.READING, offset, offset);
    }

    private static Slot word(int offset) {
        return new Slot(Attribute.WORD, offset, offset);
    }

    private static Slot suffix(int offset) {
        return new Slot(Attribute.SUFFIX, offset, offset);
    }

    private static Slot prefix(int offset) {
        return new Slot(Attribute.PREFIX, offset, offset);
    }

    private static Slot character(int offset) {
        return new Slot(Attribute.CHARACTER, offset, offset);
    }

    private static Slot shape(int offset) {
        return new Slot(Attribute.SHAPE, offset, offset);
    }

    private static Slot length(int offset) {
        return new Slot(Attribute.LENGTH, offset, offset);
    }

    private static Slot wordClass(int offset) {
        return new Slot(Attribute.CLASS, offset, offset);
    }

    private static Slot likely(int offset) {
        return new Slot(Attribute.LIKELY_READING, offset, offset);
    }

    private static Slot tag(int low, int high) {
        return new Slot(Attribute.TAG, low, high);
    }

    private static Slot word(int low, int high) {
        return new Slot(Attribute.WORD, low, high);
    }
}
