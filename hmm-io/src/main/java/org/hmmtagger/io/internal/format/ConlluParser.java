package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads CoNLL-U and CoNLL-X. It checks what the words and tags depend on, and is no validator of the rest. */
final class ConlluParser extends Parser {
    private final int tagField;

    /** Where each field of the current line starts in the block, and one past the line's end. */
    private final int[] starts = new int[ConlluBlock.FIELDS + 1];

    private char[] block = new char[1 << 12];
    private int length;
    private int lastId;
    private boolean hasRows;

    /** Whether a word without a tag had one in the other of UPOS and XPOS. */
    private boolean otherHasTags;

    /** The values of the sentence under way, from LEMMA to FEATS; empty unless layers are read. */
    private final List<List<String>> layers = new ArrayList<>();

    private ConlluParser(Lines lines, Settings settings, int tagField) {
        super(Format.CONLLU, lines, settings);
        this.tagField = tagField;
        for (int field = ConlluBlock.LEMMA; settings.layers() && field <= ConlluBlock.FEATS; field++) {
            layers.add(new ArrayList<>());
        }
    }

    static Parser of(Lines lines, Settings settings) throws IOException {
        Column column = settings.tagColumn();
        int field = ConlluBlock.tagField(column.field());
        if (field < 0 && !column.field().isEmpty()) {
            throw column.notInConllu(lines.name());
        }
        if (field < 0) {
            field = settings.needsTags() && hasOnlyXpos(Sample.of(lines)) ? ConlluBlock.XPOS : ConlluBlock.UPOS;
        } else if (settings.layers()
                && settings.needsTags()
                && !column.demanded()
                && onlyOtherHasTags(field, Sample.of(lines))) {
            // Every column is read anyway, and the sentences name the one that their tags are from.
            field = otherField(field);
        }
        return new ConlluParser(lines, settings, field);
    }

    private static List<List<String>> wordRows(Sample sample) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : sample.content) {
            List<String> row =
                    line.indexOf('\t') < 0 ? Blanks.split(line, ConlluBlock.FIELDS) : List.of(line.split("\t", -1));
            if (row.size() > ConlluBlock.FEATS && Strings.number(row.get(0)) >= 0) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static boolean onlyOtherHasTags(int field, Sample sample) {
        List<List<String>> rows = wordRows(sample);
        return isBlank(field, rows) && !isBlank(otherField(field), rows);
    }

    private static boolean isBlank(int field, List<List<String>> rows) {
        return rows.stream().allMatch(row -> OpenTags.isOpen(Blanks.trim(row.get(field))));
    }

    /** A writer puts its first tags in both columns while they fit both, so those do not count as UPOS. */
    private static boolean hasOnlyXpos(Sample sample) {
        boolean hasXpos = false;
        for (List<String> row : wordRows(sample)) {
            String upos = Blanks.trim(row.get(ConlluBlock.UPOS));
            String xpos = Blanks.trim(row.get(ConlluBlock.XPOS));
            if (OpenTags.isOpen(upos)) {
                hasXpos |= !OpenTags.isOpen(xpos);
            } else if (!upos.equals(xpos) || UniversalTags.isTelling(List.of(upos))) {
                return false;
            }
        }
        return hasXpos;
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        length = 0;
        lastId = 0;
        hasRows = false;
        while (lines.next()) {
            char[] chars = lines.chars();
            int start = Blanks.skip(chars, lines.start(), lines.end());
            if (start == lines.end()) {
                if (hasRows) {
                    break;
                } else if (length > 0) {
                    keep(chars, start, start);
                }
            } else if (chars[start] == '#') {
                checkColumnOrder(chars, start);
                keep(chars, start, lines.end());
            } else {
                readRow(chars, start, endOfRow(chars, start));
            }
        }
        if (size() > 0) {
            ConlluBlock original = new ConlluBlock(new String(block, 0, length));
            Sentence sentence = takeSentence();
            return parsed(
                    layers.isEmpty() ? sentence : original.withMultiwords(withLayers(sentence)),
                    ConlluBlock.NAMES.get(tagField),
                    original);
        } else if (hasRows) {
            throw lines.error("the sentence has ranges or empty nodes, but no words");
        } else if (length > 0) {
            warn(lines.number(), "skipped the comments at the end, which belong to no sentence");
        }
        return null;
    }

    private Sentence withLayers(Sentence plain) {
        Sentence sentence = plain.isTagged() ? plain.withTagLayer(ConlluBlock.NAMES.get(tagField)) : plain;
        for (int i = 0; i < layers.size(); i++) {
            List<String> values = layers.get(i);
            boolean isTags = plain.isTagged() && ConlluBlock.LEMMA + i == tagField;
            if (!isTags && Collections.frequency(values, Sentence.NO_TAG) < values.size()) {
                sentence = sentence.withLayer(ConlluBlock.NAMES.get(ConlluBlock.LEMMA + i), values);
            }
            values.clear();
        }
        return sentence;
    }

    /** Drops spaces and tabs, but not a no-break space, which may be the value of {@code SpacesAfter}. */
    private int endOfRow(char[] chars, int start) {
        int end = Blanks.trimEnd(chars, start, lines.end());
        while (end < lines.end() && chars[end] > ' ') {
            end++;
        }
        return end;
    }

    private void checkColumnOrder(char[] chars, int start) {
        if (lines.end() - start > 2 && chars[start + 2] == 'g' && lines.text().startsWith("# global.columns")) {
            String names = lines.text().substring(lines.text().indexOf('=') + 1).toLowerCase(Locale.ROOT);
            if (!Blanks.split(names, ConlluBlock.FIELDS + 1).equals(ConlluBlock.NAMES)) {
                throw lines.error(
                                "these are not the ten columns of CoNLL-U; name the tag column, and the format columns")
                        .withRemedy(Remedy.FORMAT, "columns");
            }
        }
    }

    private void keep(char[] chars, int start, int end) {
        int count = end - start;
        charge(count + 1);
        if (length + count >= block.length) {
            block = Arrays.copyOf(block, Math.min(2 * (length + count + 1), Limits.CHARS));
        }
        System.arraycopy(chars, start, block, length, count);
        length += count;
        block[length++] = '\n';
    }

    private void readRow(char[] chars, int start, int end) {
        hasRows = true;
        int rowStart = length;
        keep(chars, start, end);
        int fields = findFields(rowStart);
        if (fields == 1) {
            // An editor has turned the tabs into spaces.
            char[] row = String.join("\t", Blanks.split(lines.text(), Limits.COLUMNS))
                    .toCharArray();
            System.arraycopy(row, 0, block, rowStart, row.length);
            length = rowStart + row.length;
            block[length++] = '\n';
            fields = findFields(rowStart);
        }
        if (fields != ConlluBlock.FIELDS) {
            throw lines.error("CoNLL-U has 10 tab-separated columns, but this line has " + fields + ": "
                    + Strings.quote(lines.text()));
        }
        if (readId()) {
            readWord();
        }
    }

    private int findFields(int rowStart) {
        char[] chars = block;
        int fields = 1;
        starts[0] = rowStart;
        for (int i = rowStart; i < length; i++) {
            if (chars[i] == '\t') {
                starts[Math.min(fields++, ConlluBlock.FIELDS)] = i + 1;
            }
        }
        starts[ConlluBlock.FIELDS] = length;
        return fields;
    }

    /** Checks the id, and tells whether it is that of a word. */
    private boolean readId() {
        int id = 0;
        int i = starts[0];
        for (; Strings.isDigit(block[i]) && id <= Limits.SENTENCE_WORDS; i++) {
            id = 10 * id + block[i] - '0';
        }
        if (i > starts[0] && (block[i] == '-' || block[i] == '.')) {
            return false;
        }
        if (block[i] != '\t') {
            throw lines.error("the id " + Strings.quote(new String(block, starts[0], starts[1] - 1 - starts[0]))
                    + " is not a number, a range or an empty node");
        }
        if (id <= lastId) {
            throw lines.error("word " + id + " follows word " + lastId + "; is a blank line missing?");
        } else if (id > lastId + 1) {
            warn(lines.number(), "word " + (lastId + 1) + " of this sentence is missing");
        }
        lastId = id;
        return true;
    }

    private void readWord() {
        int formEnd = starts[ConlluBlock.FORM + 1] - 1;
        int formStart = Blanks.skip(block, starts[ConlluBlock.FORM], formEnd);
        if (formStart == formEnd) {
            throw lines.error("the word is empty");
        }
        String word = new String(block, formStart, Blanks.trimEnd(block, formStart, formEnd) - formStart);
        String tag = value(tagField, word);
        if (tag.isEmpty() && settings.needsTags()) {
            otherHasTags |= !value(otherField(tagField), word).isEmpty();
            if (!settings.untaggedWords()) {
                BadInputException fault = lines.error("the word " + Strings.quote(word) + " has no tag in the column "
                        + ConlluBlock.NAMES.get(tagField) + hint());
                throw withRemedy(fault);
            }
        }
        add(word, tag.isEmpty() && !settings.untaggedWords() ? null : tag);
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).add(value(ConlluBlock.LEMMA + i, word));
        }
    }

    /** Returns a field of the current word, or {@link Sentence#NO_TAG}. */
    private String value(int field, String word) {
        int end = starts[field + 1] - 1;
        int start = Blanks.skip(block, starts[field], end);
        end = Blanks.trimEnd(block, start, end);
        if (start == end || (end - start == 1 && block[start] == '_')) {
            boolean isValue = field == ConlluBlock.FEATS || (field == ConlluBlock.LEMMA && word.equals("_"));
            return isValue ? "_" : Sentence.NO_TAG;
        }
        return cache.get(block, start, end);
    }

    private static int otherField(int field) {
        return field == ConlluBlock.UPOS ? ConlluBlock.XPOS : ConlluBlock.UPOS;
    }

    /** The other column is recommended only where it has tags and this one has none. */
    private boolean otherIsBetter() {
        return otherHasTags && !hasMetTag();
    }

    private String hint() {
        return otherIsBetter() ? "; there are tags in " + ConlluBlock.NAMES.get(otherField(tagField)) : "";
    }

    private BadInputException withRemedy(BadInputException fault) {
        return otherIsBetter()
                ? fault.withRemedy(Remedy.TAG_COLUMN, ConlluBlock.NAMES.get(otherField(tagField)))
                : fault;
    }

    @Override
    BadInputException noTags() {
        String cause = "no word has a tag in the column " + ConlluBlock.NAMES.get(tagField) + hint();
        return withRemedy(BadInputException.at(lines.name(), firstUntaggedLine(), cause));
    }
}
