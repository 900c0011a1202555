package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads TreeTagger's output and CWB's input. A sentence is complete only at the next word, as end tags belong to it. */
final class VerticalParser extends Parser {
    private static final int LEMMA = 2;
    private static final List<String> BLOCKS = List.of("s", "p", "text", "doc", "head", "u");

    private final int tagColumn;
    private final StringBuilder pending = new StringBuilder();
    private List<String> markup = new ArrayList<>();
    private List<List<String>> rows = new ArrayList<>();
    private boolean hasSentenceMarks;
    private boolean isXml;
    private boolean ended;
    private boolean rowPending;
    private int width;

    /** How much of the pending markup closes the sentence under way. */
    private int closing;

    private VerticalParser(Lines lines, Settings settings) {
        super(Format.VERTICAL, lines, settings);
        Column wanted = settings.tagColumn();
        int number = wanted.name().equals(Layers.LEMMA) ? LEMMA + 1 : Strings.number(wanted.name());
        if (number < 2 && !wanted.isOptional() && !wanted.name().equals("pos") && settings.needsTags()) {
            throw new BadInputException(lines.name() + ": there is no tag column " + Strings.quote(wanted.name())
                            + "; choose pos, lemma or a number from 2")
                    .withRemedy(Remedy.TAG_COLUMN, "");
        }
        tagColumn = Math.max(number, 2) - 1;
    }

    static Parser of(Lines lines, Settings settings) {
        return new VerticalParser(lines, settings);
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        while (rowPending || lines.next()) {
            rowPending = false;
            String line = Blanks.trim(lines.text());
            charge(line.length() + 1);
            if (line.isEmpty() || Vertical.isMarkup(line) || Sample.isComment(line)) {
                addMarkup(line);
            } else if (ended && size() > 0) {
                rowPending = true;
                return endSentence();
            } else {
                addRow(line);
            }
        }
        closing = pending.length();
        return size() == 0 ? null : endSentence();
    }

    private void addMarkup(String line) {
        boolean closes = line.isEmpty() || line.startsWith("</");
        boolean follows = closing == pending.length();
        pending.append(line).append('\n');
        closing = closes && follows ? pending.length() : closing;
        isXml |= line.startsWith("<");
        hasSentenceMarks |= Vertical.opensSentence(line);
        ended |= line.isEmpty() ? !hasSentenceMarks : BLOCKS.contains(line.replaceAll("^</?([^ />]*).*", "$1"));
    }

    private void addRow(String line) {
        List<String> cells = new ArrayList<>(List.of(line.split("\t", Limits.COLUMNS + 1)));
        cells.replaceAll(Blanks::trim);
        width = width == 0 ? cells.size() : width;
        if (cells.size() > Limits.COLUMNS) {
            throw lines.error("the line has more than the limit of " + Limits.COLUMNS + " columns");
        } else if (cells.size() != width) {
            throw lines.error(Strings.quote(line) + " has " + cells.size()
                    + " columns between tabs, but the first word has " + width);
        } else if ((long) width * size() > Limits.SENTENCE_CELLS) {
            throw tooLong(Limits.SENTENCE_CELLS + " cells");
        }
        String tag = tagColumn < width ? decoded(cells.get(tagColumn)) : "";
        boolean open = settings.untaggedWords() && tag.equals(OpenTags.MARK);
        add(decoded(cells.get(0)), open ? Sentence.NO_TAG : tag.isEmpty() ? null : tag);
        rows.add(cells);
        markup.add(takePending(pending.length()));
        ended = !hasSentenceMarks
                && width > 1
                && (cells.get(1).equals(Vertical.SENTENCE_TAG) || cells.get(1).equals("$."));
    }

    private String decoded(String cell) {
        return isXml ? Entities.decode(cell, UnaryOperator.identity()) : cell;
    }

    private String takePending(int length) {
        String taken = length == 0 ? "" : pending.substring(0, length);
        pending.delete(0, length);
        closing = 0;
        return taken;
    }

    private Parsed endSentence() {
        Sentence sentence = takeSentence();
        if (settings.layers() && width > LEMMA && tagColumn != LEMMA) {
            sentence = sentence.withLayer(
                    Layers.LEMMA,
                    rows.stream()
                            .map(row -> row.get(LEMMA).equals("<unknown>") ? Sentence.NO_TAG : decoded(row.get(LEMMA)))
                            .toList());
        }
        markup.add(takePending(closing));
        Vertical original = new Vertical(markup, rows);
        markup = new ArrayList<>();
        rows = new ArrayList<>();
        return parsed(sentence, Integer.toString(tagColumn + 1), original);
    }
}
