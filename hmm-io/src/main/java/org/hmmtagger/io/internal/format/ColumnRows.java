package org.hmmtagger.io.internal.format;

/**
 * All the cells of a sentence that is to be tagged.
 *
 * @param notes the comment and document lines before the sentence
 * @param first whether this is the first sentence of its file, above which the header is written
 * @param cells the rows one after another, each of the layout's width
 */
record ColumnRows(ColumnLayout layout, String notes, boolean first, String[] cells) implements Original {
    String cell(int row, int column) {
        return cells[row * layout.width + column];
    }

    @Override
    public boolean startsParagraph() {
        return notes.contains(Table.DOCUMENT_START);
    }
}
