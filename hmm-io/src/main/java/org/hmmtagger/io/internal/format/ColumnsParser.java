package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads a word a line. Every row must have the same columns, so that a missing cell never shifts another into place. */
final class ColumnsParser extends Parser {
    private final ColumnLayout layout;
    private final Cells cells;
    private final int tagColumn;
    private final String tagName;
    private final int lastSkipped;

    /** The end of the columns that are handed on with the words. */
    private final int featuresEnd;

    private final boolean keepsCells;
    private final boolean marksOpenTags;
    private final StringBuilder notes = new StringBuilder();
    private String[] kept = new String[256];
    private int keptCount;
    private int count;
    private String sentenceId = "";
    private boolean rowPending;
    private boolean first = true;
    private int widestRow;

    private ColumnsParser(Lines lines, Settings settings, ColumnLayout layout) {
        super(Format.COLUMNS, lines, settings);
        this.layout = layout;
        cells = layout.cells;
        tagColumn = resolveTagColumn(lines.name(), settings, layout);
        boolean named = tagColumn < layout.header.size()
                && !Table.key(layout.header.get(tagColumn)).isEmpty();
        String heading = named ? layout.header.get(tagColumn) : "";
        tagName = named && Table.isDefault(heading) ? Table.key(heading) : Integer.toString(tagColumn + 1);
        lastSkipped = layout.skipped.isEmpty() ? 0 : layout.skipped.get(layout.skipped.size() - 1);
        featuresEnd = settings.needsTags() ? Math.min(tagColumn, layout.width) : layout.dataWidth;
        keepsCells = !settings.needsTags() || featuresEnd > layout.wordColumn + 1;
        widestRow = layout.width;
        marksOpenTags = settings.untaggedWords() && OpenTags.areMarked(layout.firstCells(tagColumn));
    }

    static Parser of(Lines lines, Settings settings) throws IOException {
        Sample sample = Sample.of(lines);
        ColumnLayout layout = settings.needsTags()
                ? new ColumnLayout(sample, settings.tagColumn())
                : ColumnLayout.ofUntagged(sample, settings.tagColumn());
        ColumnsParser parser = new ColumnsParser(lines, settings, layout);
        for (int line : layout.skipped) {
            boolean header = line == parser.lastSkipped && !layout.header.isEmpty();
            parser.warn(line, header ? "skipped the header row" : "skipped the title line");
        }
        if (layout.doubtfulLine() > 0) {
            parser.warn(layout.doubtfulLine(), "read as a word and its tag; if it is a header or title, remove it");
        }
        if (layout.header.isEmpty() && layout.wordColumn > 0) {
            settings.warn(lines.name() + ": column 1 numbers the rows, so the words are taken from column 2");
        }
        return parser;
    }

    private static int resolveTagColumn(String name, Settings settings, ColumnLayout layout) {
        Column wanted = settings.tagColumn();
        int column = Table.find(layout.header, wanted.name());
        // A tagger may add a column after the last.
        int width = settings.needsTags() ? layout.width : layout.width + 1;
        if (column >= 0 && column != layout.wordColumn && column < width) {
            return column;
        } else if (wanted.isOptional() || (!settings.needsTags() && !wanted.demanded())) {
            return layout.defaultTagColumn();
        }
        throw new BadInputException(name + ": there is no tag column " + Strings.quote(wanted.name())
                        + "; the file has " + layout.width + " columns"
                        + (layout.header.isEmpty() ? "" : " " + layout.header) + ", with the words in column "
                        + (layout.wordColumn + 1))
                .withRemedy(Remedy.TAG_COLUMN, "");
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        if (rowPending) {
            rowPending = false;
            addRow();
        }
        while (nextLine()) {
            if (lines.number() <= lastSkipped || keepNote()) {
                continue;
            }
            boolean isRow = count != 0 && !isRepeatedHeader();
            if (count != layout.width || count > Limits.COLUMNS || layout.separator == ',') {
                checkWidth();
            }
            if (isRow && startsSentence() && size() > 0) {
                rowPending = true;
                break;
            } else if (isRow) {
                addRow();
            } else if (size() > 0) {
                break;
            }
        }
        return size() == 0 ? null : endSentence();
    }

    /** Moves to the next line and cuts it into {@link #count} cells. */
    private boolean nextLine() throws IOException {
        int end = cells.splitPlain(lines.chars(), lines.nextStart(), lines.limit());
        if (end >= 0) {
            lines.nextEndingAt(end);
            count = cells.written();
        } else if (lines.next()) {
            count = cells.split(lines.chars(), lines.start(), lines.end());
        } else {
            return false;
        }
        return true;
    }

    private boolean keepNote() {
        char c = lines.start() < lines.end() ? lines.chars()[lines.start()] : ' ';
        if ((c != '#' && c != '%' && c != '-') || !Table.isNote(Blanks.trim(lines.text()), layout.separator)) {
            return false;
        }
        if (!settings.needsTags()) {
            charge(lines.end() - lines.start());
            notes.append(Blanks.trim(lines.text())).append(c == '-' ? "\n\n" : "\n");
        }
        return true;
    }

    private boolean isRepeatedHeader() {
        for (int i = 0; i < layout.header.size(); i++) {
            if (!layout.header.get(i).equals(cells.get(i))) {
                return false;
            }
        }
        return !layout.header.isEmpty();
    }

    private void checkWidth() {
        if (count < 0) {
            throw lines.error("a quote is not closed on this line: " + Strings.quote(lines.text()));
        } else if (count > Limits.COLUMNS) {
            throw lines.error("the line has more than the limit of " + Limits.COLUMNS + " columns");
        } else if (count == 0) {
            if (layout.separator == ',' && size() > 0 && cells.written() > widestRow) {
                throw lines.error("a row of nothing but commas; a comma that is a word must be in quotes");
            }
        } else if (count > layout.width || (count < layout.width && layout.header.isEmpty())) {
            throw lines.error(Strings.quote(lines.text()) + " has " + count + (count == 1 ? " column" : " columns")
                    + ", but the other lines have " + layout.width + (count == 1 ? "; is its tag missing?" : ""));
        } else if (count < layout.width && layout.separator == ' ') {
            throw lines.error(Strings.quote(lines.text()) + " has fewer columns than the header");
        } else {
            widestRow = Math.max(widestRow, cells.written());
        }
    }

    private boolean startsSentence() {
        String id = layout.sentenceColumn < 0 ? "" : cells.get(layout.sentenceColumn);
        if (id.isEmpty() || id.equals(sentenceId)) {
            return false;
        }
        sentenceId = id;
        return true;
    }

    private void addRow() {
        String word = cells.get(layout.wordColumn);
        if (word.isEmpty()) {
            throw lines.error("the word, in column " + (layout.wordColumn + 1) + ", is empty");
        }
        String tag = cells.get(tagColumn);
        boolean open = marksOpenTags && tag.equals(OpenTags.MARK) && !word.equals(tag);
        add(word, open ? Sentence.NO_TAG : tag.isEmpty() ? null : tag);
        charge(lines.end() - lines.start());
        if (keepsCells) {
            keepCells();
        }
    }

    private void keepCells() {
        int needed = keptCount + layout.width;
        if (needed > Limits.SENTENCE_CELLS) {
            throw tooLong(Limits.SENTENCE_CELLS + " cells");
        } else if (needed > kept.length) {
            kept = Arrays.copyOf(kept, 2 * needed);
        }
        for (int i = 0; i < layout.width; i++) {
            kept[keptCount++] = cells.get(i);
        }
    }

    private Parsed endSentence() {
        Sentence sentence = takeSentence();
        if (!keepsCells) {
            return parsed(sentence, tagName, null);
        }
        List<List<String>> features = new ArrayList<>();
        for (int column = layout.wordColumn + 1; column < featuresEnd; column++) {
            String[] values = new String[sentence.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = kept[i * layout.width + column];
            }
            features.add(List.of(values));
        }
        Original rows = settings.needsTags()
                ? null
                : new ColumnRows(layout, notes.toString(), first, Arrays.copyOf(kept, keptCount));
        keptCount = 0;
        notes.setLength(0);
        first = false;
        return parsed(features.isEmpty() ? sentence : sentence.withColumns(features), tagName, rows);
    }
}
