package org.hmmtagger.io.internal.format;

import java.util.Collection;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;

/** Chooses the CoNLL-U column for a sentence's tags. */
final class ConlluTarget {
    /** The tags so far fit UPOS and XPOS alike, so they go into both. */
    static final int BOTH = -2;

    private final Column column;
    private final int named;
    private final boolean fromTagger;

    /** Kept once it is known, so that a file's tags are all in one column. */
    private volatile int judged = BOTH;

    ConlluTarget(Style style) {
        column = style.column();
        named = ConlluBlock.tagField(column.field());
        Collection<String> tagSet = style.tagSet();
        fromTagger = tagSet != null;
        if (tagSet != null) {
            judged = fieldFor(tagSet);
        }
    }

    int field(Parsed source, Sentence tagged) {
        int field = namedField(source);
        // A column that has a layer of its own is filled from that.
        boolean isTaken = field >= 0 && tagged.hasOtherLayers() && tagged.hasLayer(ConlluBlock.NAMES.get(field));
        if (field >= 0 && column.demanded() && !(isTaken && tagged.tagLayer() != null)) {
            return field;
        }
        String layer = tagged.tagLayer();
        if (layer != null && Column.isField(layer)) {
            return ConlluBlock.tagField(layer);
        } else if (field >= 0) {
            return field;
        } else if (!fromTagger && Column.isField(source.tagColumn()) && keepsTags(source.sentence(), tagged)) {
            return ConlluBlock.tagField(source.tagColumn());
        }
        if (judged == BOTH && UniversalTags.isTelling(tagged.tags())) {
            judged = fieldFor(tagged.tags());
        }
        return judged;
    }

    /** Returns the field that the column names, or -1 if it names none, or a column of input in another format. */
    private int namedField(Parsed source) {
        boolean numbered = Strings.number(column.field()) >= 0;
        if (numbered && source.format() != Format.CONLLU) {
            // The second and third columns of a column file would be the word and the lemma here.
            return source.format() == Format.COLUMNS || named == ConlluBlock.LEMMA ? -1 : named;
        }
        boolean ofInput = source.format() == Format.COLUMNS
                || source.format() == Format.BNC
                || (source.format() == Format.JSON
                        && column.field().equals(source.tagColumn().isEmpty() ? "tags" : source.tagColumn()));
        if (named < 0 && !column.field().isEmpty() && !ofInput) {
            throw column.notInConllu(source.source());
        }
        return named;
    }

    private static boolean keepsTags(Sentence read, Sentence tagged) {
        return read.isTagged() && read.tags().equals(tagged.tags());
    }

    private static int fieldFor(Collection<String> tags) {
        return UniversalTags.fitAll(tags) ? ConlluBlock.UPOS : ConlluBlock.XPOS;
    }
}
