package org.hmmtagger.io;

import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.internal.format.Column;
import org.hmmtagger.io.internal.format.UniversalTags;
import org.jspecify.annotations.Nullable;

/** Where a corpus has its tags, and where a tagger's tags go. Immutable. */
public final class TagColumn {
    /**
     * Reads the last column of a column file, and UPOS in CoNLL-U unless only XPOS has tags. Writes UPOS or XPOS, whichever
     * the tags fit.
     */
    public static final TagColumn DEFAULT = new TagColumn(Column.DEFAULT, Layers.UPOS);

    private final Column column;
    private final String layer;

    private TagColumn(Column column, String layer) {
        this.column = column;
        this.layer = layer;
    }

    /**
     * Returns the column that a user names. Readers and writers refuse, or warn, where there is no such column.
     *
     * @param text a CoNLL-U column such as {@code xpos}, a number counted from 1, a heading or a JSON key. The empty string
     *     means the default. A pair such as {@code 2,xpos} means the first in a column file that has it, and otherwise the
     *     second.
     */
    public static TagColumn parse(String text) {
        String name = text.strip();
        int comma = name.indexOf(',');
        Column column = comma < 0
                ? new Column(name, name, !name.isEmpty())
                : new Column(name.substring(0, comma), name.substring(comma + 1), false);
        return new TagColumn(column, column.layer());
    }

    /**
     * Returns the column that a model's tags belong in: the one that it was trained on. In CoNLL-U, a model that was trained
     * on another format is judged by its tags. Induced tags belong to no column, so they read as {@link #DEFAULT} does.
     */
    public static TagColumn of(Model model) {
        if (model.tagger().isInduced()) {
            return new TagColumn(Column.DEFAULT, Layers.XPOS);
        }
        String trained = model.facts().get(Model.TAG_COLUMN);
        String field = trained;
        if (field == null || !Column.isField(field)) {
            field = UniversalTags.fitAll(model.tagger().tagSet().names()) ? Layers.UPOS : Layers.XPOS;
        }
        Column column = new Column(trained == null ? field : trained, field, false);
        return new TagColumn(column, column.layer());
    }

    /** Returns this column as a mere preference, like a model's own: a format that has no columns draws no warning. */
    public TagColumn wherePresent() {
        return new TagColumn(new Column(column.name(), column.field(), false), layer);
    }

    /** Returns the name of the layer that these tags are, as {@code Sentence.withTagLayer} takes it. */
    public String layer() {
        return layer;
    }

    Column column() {
        return column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TagColumn that && column.equals(that.column) && layer.equals(that.layer);
    }

    @Override
    public int hashCode() {
        return column.hashCode();
    }

    /** Returns the column as {@link #parse} takes it. */
    @Override
    public String toString() {
        return column.name().equals(column.field()) ? column.name() : column.name() + "," + column.field();
    }
}
