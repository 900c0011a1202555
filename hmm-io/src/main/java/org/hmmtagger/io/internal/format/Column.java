package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;

/**
 * The contents of a {@code TagColumn}. An empty name means the default.
 *
 * @param name the number, heading or key in a column file or JSON
 * @param field the number or name in CoNLL-U
 * @param demanded whether someone asked for it, and so must be told if it is not there
 */
public record Column(String name, String field, boolean demanded) {
    public static final Column DEFAULT = new Column("", "", false);

    /** Tells whether a name is that of a CoNLL-U column that can hold tags. */
    public static boolean isField(String name) {
        return Strings.number(name) < 0 && ConlluBlock.tagField(name) >= 0;
    }

    /** Tells whether a column file that lacks this column may give its default one. */
    public boolean isOptional() {
        return Table.isDefault(name) || (!name.equals(field) && Table.isDefault(field));
    }

    /** Returns the name of the layer that holds these tags. */
    public String layer() {
        int index = field.isEmpty() ? ConlluBlock.UPOS : ConlluBlock.tagField(field);
        if (index < 0 && Strings.number(field) < 0) {
            return field;
        }
        return ConlluBlock.NAMES.get(index < 0 ? ConlluBlock.XPOS : index);
    }

    BadInputException notInConllu(String source) {
        return new BadInputException(source + ": CoNLL-U has no tag column " + Strings.quote(field)
                        + "; choose one of upos, xpos, feats, lemma, head, deprel and deps")
                .withRemedy(Remedy.TAG_COLUMN, "");
    }
}
