package org.hmmtagger.crf.internal.feature;

import java.util.Objects;
import org.hmmtagger.core.Lexicon;
import org.jspecify.annotations.Nullable;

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

    CharSequence value(Attribute attribute, Features features) {
        CharSequence form = form(attribute);
        if (attribute.readsLexicon()) {
            features.lexicon().write(attribute, Hashes.of(form), value);
        } else if (attribute.readsListedWord()) {
            writeListed(
                    attribute.source(),
                    Objects.requireNonNull(features.listed()).get(form));
        }
        return value;
    }

    private void writeListed(Attribute.Source source, Lexicon.@Nullable Entry entry) {
        value.setLength(0);
        if (entry == null) {
            return;
        }
        String tags = entry.tags();
        if (source == Attribute.Source.LISTCOUNT) {
            value.append(ListedSpans.countLevel(entry));
        } else if (tags.isEmpty()) {
            value.append('+');
        } else {
            int firstEnd = source == Attribute.Source.LISTTAG ? tags.indexOf(' ') : -1;
            value.append(tags, 0, firstEnd < 0 ? tags.length() : firstEnd);
        }
    }
}
