package org.hmmtagger.crf.internal.feature;

/** Reads the attributes of one word at a time into a reused buffer. */
final class WordReader {
    private final Spelling spelling;
    private final StringBuilder word = new StringBuilder();
    private final StringBuilder lower = new StringBuilder();
    private final StringBuilder value = new StringBuilder();

    WordReader(Spelling spelling) {
        this.spelling = spelling;
    }

    void load(String spelled) {
        spelling.normalize(spelled, word);
        Form.lower(word, lower);
    }

    CharSequence form(Attribute attribute) {
        attribute.form().write(word, lower, attribute.size(), value);
        return value;
    }

    CharSequence value(Attribute attribute, Lexicon lexicon) {
        CharSequence form = form(attribute);
        if (attribute.readsLexicon()) {
            lexicon.write(attribute, Hashes.of(form), value);
        }
        return value;
    }
}
