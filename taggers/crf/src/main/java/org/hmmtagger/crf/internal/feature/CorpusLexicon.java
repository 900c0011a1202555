package org.hmmtagger.crf.internal.feature;

import java.util.List;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** What the training data says about words, their affixes and its spans. Immutable. */
public final class CorpusLexicon {
    static final int COUNT_LEVELS = 6;
    static final long WORDS = Attribute.shelf(Form.WORD, 0);
    static final long SPANS = Hashes.of("spans");
    static final int LONGEST_SPAN = 8;

    /** Whole words, apart from the rest because each token looks one up. Values are as in {@link #forms}. */
    final KeyTable words;

    /** From a shelf and a form to {@code COUNT_LEVELS * tag list + count level}. */
    final KeyTable forms;

    /** From the first words of a span to 0, and from all of its words to the index of its type plus 1. */
    final KeyTable spans;

    /** Tags separated by line breaks, the commonest first. */
    final List<String> tagLists;

    final List<String> spanTypes;

    CorpusLexicon(KeyTable words, KeyTable forms, KeyTable spans, List<String> tagLists, List<String> spanTypes) {
        this.words = words;
        this.forms = forms;
        this.spans = spans;
        this.tagLists = tagLists;
        this.spanTypes = spanTypes;
    }

    static long key(long shelf, long formHash) {
        return Hashes.key(Hashes.step(shelf, formHash));
    }

    /** Writes what an attribute says of the form with this hash; nothing if the form is new. */
    void write(Attribute attribute, long formHash, StringBuilder out) {
        out.setLength(0);
        long shelf = attribute.shelf();
        int entry = (shelf == WORDS ? words : forms).get(key(shelf, formHash));
        if (entry < 0) {
            return;
        }
        String tags = tagLists.get(entry / COUNT_LEVELS);
        if (attribute.source() == Attribute.Source.COUNT) {
            out.append(1 << (entry % COUNT_LEVELS));
        } else {
            int firstEnd = attribute.source() == Attribute.Source.TAG ? tags.indexOf('\n') : -1;
            out.append(tags, 0, firstEnd < 0 ? tags.length() : firstEnd);
        }
    }

    void writeTo(ModelOutput out) {
        out.writeStrings(tagLists);
        out.writeStrings(spanTypes);
        words.writeTo(out);
        forms.writeTo(out);
        spans.writeTo(out);
    }

    static CorpusLexicon read(ModelInput in) {
        List<String> tagLists = in.readStrings();
        List<String> spanTypes = in.readStrings();
        long entries = (long) COUNT_LEVELS * tagLists.size();
        KeyTable words = KeyTable.read(in, entries);
        KeyTable forms = KeyTable.read(in, entries);
        return new CorpusLexicon(words, forms, KeyTable.read(in, spanTypes.size() + 1L), tagLists, spanTypes);
    }
}
