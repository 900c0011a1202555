package org.hmmtagger.io;

import java.util.Arrays;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.format.Original;
import org.hmmtagger.io.internal.format.Parsed;
import org.hmmtagger.io.internal.format.TextSpan;
import org.jspecify.annotations.Nullable;

/** A sentence together with where it was read. Immutable. */
public final class Entry {
    private final Parsed parsed;

    Entry(Parsed parsed) {
        this.parsed = parsed;
    }

    /** Returns an entry for a sentence that comes from no file: its format is {@code tokens} and its line 1. */
    public static Entry of(Sentence sentence) {
        return new Entry(new Parsed(sentence, "sentence", 1, Format.TOKENS, "", 0, null));
    }

    /**
     * Does as {@link #of(Sentence)} for one of a series of sentences, so that CoNLL-U can number it.
     *
     * @param number its place in the series, from 1
     * @param text what its offsets point into, which shows paragraphs and spacing; or null
     */
    public static Entry of(Sentence sentence, long number, @Nullable String text) {
        Original span = text == null ? null : TextSpan.of(sentence, text);
        return new Entry(new Parsed(sentence, "sentence", 1, Format.TOKENS, "", 0, span, number, false));
    }

    /** Returns the words, with their tags if the input has one for each. */
    public Sentence sentence() {
        return parsed.sentence();
    }

    /** Returns the name of the file or stream. */
    public String source() {
        return parsed.source();
    }

    /** Returns the line on which the sentence starts, counted from 1. */
    public long line() {
        return parsed.line();
    }

    /** Returns the line of each word. In a corpus or a record, that is {@link #line()} for all. */
    public long[] wordLines() {
        long[] lines = new long[sentence().size()];
        Original original = parsed.original();
        TextSpan span = original == null || original.envelope() != null ? null : original.span();
        long line = line();
        int word = 0;
        if (span != null && lines.length > 1) {
            String text = span.chunk();
            int last = sentence().start(lines.length - 1);
            for (int at = sentence().start(0); at < last; at++) {
                if (text.charAt(at) <= '\r' && span.lineEnds(at, at + 1) > 0) {
                    while (sentence().start(word) <= at) {
                        lines[word++] = line;
                    }
                    line++;
                }
            }
        }
        Arrays.fill(lines, word, lines.length, line);
        return lines;
    }

    /** Returns the format that the sentence was read in. */
    public Format format() {
        return parsed.format();
    }

    /** Returns the column of the tags, such as {@code upos} or {@code 3}; empty if the format has no columns. */
    public String tagColumn() {
        return parsed.tagColumn();
    }

    /** Returns what to add to the sentence's offsets to get {@code char} offsets in the whole decoded input, or in the field of a record. */
    public long origin() {
        return parsed.origin();
    }

    /**
     * Returns the start and end of each word in the whole decoded input, or in the field of a record; none for a corpus.
     *
     * @param codePoints whether to count code points rather than {@code char}s
     */
    public long[] offsets(boolean codePoints) {
        return parsed.offsets(sentence(), codePoints);
    }

    /** Returns the number of characters in the sentence's whole record, or 0 if it is in none. */
    public int recordLength() {
        Records.Envelope envelope = parsed.envelope();
        return envelope == null ? 0 : envelope.length();
    }

    /** Returns all the text in the field of the sentence's record, or null if it is in none. */
    public @Nullable String field() {
        Original original = parsed.original();
        TextSpan span = original == null || original.envelope() == null ? null : original.span();
        return span == null ? null : span.chunk();
    }

    /** Returns the sentence as running text, if it was read from raw text, a document or CoNLL-U. */
    public @Nullable String text() {
        Original original = parsed.original();
        return original == null ? null : original.text();
    }

    /** Tells whether {@link #text()} stands in the input, and was not put together from tokens and their spacing. */
    public boolean quotesText() {
        Original original = parsed.original();
        return original != null && original.quotesText();
    }

    /** Tells whether the input marks the start of a paragraph or document here. */
    public boolean startsParagraph() {
        Original original = parsed.original();
        return original != null && original.startsParagraph();
    }

    /** Returns the number of the sentence's record in its file, from 1; or 0 if it is in none. */
    public long record() {
        return parsed.record();
    }

    boolean isContinued() {
        Original original = parsed.original();
        return original != null && original.isContinued();
    }

    Parsed parsed() {
        return parsed;
    }
}
