package org.hmmtagger.io;

import java.util.Collection;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.format.Notices;
import org.hmmtagger.io.internal.format.Printer;
import org.hmmtagger.io.internal.format.Registry;
import org.hmmtagger.io.internal.format.Style;

/**
 * Formats sentences, with all their layers where the format has room. Safe to share between threads. Lines end in a line feed.
 *
 * <p>In CoNLL-U the tags go into the column that a user named; else into that of the sentence's tag layer, the model or the
 * input. Failing these they go into UPOS if they are universal and into XPOS if not, as judged by {@link #forTags} or else
 * by the first sentence.
 */
public final class CorpusWriter {
    private static final Scores NO_SCORES = new Scores(null, 0, 0);

    private final Format format;
    private final Style style;
    private final Printer printer;

    private CorpusWriter(Format format, Style style) {
        Printer found = Registry.printer(format, style);
        if (found == null) {
            throw new IllegalArgumentException("the format " + format + " can be read but not written");
        }
        this.format = format;
        this.style = style;
        this.printer = found;
    }

    /**
     * Returns a writer.
     *
     * @param tagColumn where the tags go in CoNLL-U and in column files
     * @throws IllegalArgumentException if the format is not writable
     */
    public static CorpusWriter of(Format format, TagColumn tagColumn) {
        return new CorpusWriter(format, Style.of(tagColumn.column()));
    }

    /** Returns a writer for the column that {@link TagColumn#parse} makes of a text. */
    public static CorpusWriter of(Format format, String tagColumn) {
        return of(format, TagColumn.parse(tagColumn));
    }

    /** Returns a writer for a tagger with these tags. If they are BIO or BIOES, JSON also lists the spans they mark. */
    public CorpusWriter forTags(Collection<String> tagSet) {
        return new CorpusWriter(format, new Style(style.column(), tagSet, style.codePoints(), style.notices()));
    }

    /**
     * Returns this writer with a listener, which is told of tags that do not suit their column. Each warning comes once
     * for this writer and all that are made from it, so call this once and {@link #forTags} for each thread or model.
     */
    public CorpusWriter withWarnings(Consumer<String> warnings) {
        return new CorpusWriter(
                format, new Style(style.column(), style.tagSet(), style.codePoints(), new Notices(warnings)));
    }

    /**
     * Returns this writer with JSON's offsets counted in code points, as Python counts, rather than in {@code char}s. That
     * takes an entry read from raw text; other offsets are written as they are, with a warning.
     */
    public CorpusWriter withCodePointOffsets() {
        return new CorpusWriter(format, new Style(style.column(), style.tagSet(), true, style.notices()));
    }

    /**
     * Appends a sentence, keeping what else its source holds if that is in the same format.
     *
     * @throws BadInputException if the sentence would not read back the same; nothing is appended then
     */
    public void append(Entry source, Sentence tagged, StringBuilder out) {
        append(source, tagged, NO_SCORES, out);
    }

    /** Appends a sentence with its scores, and otherwise as {@link #append(Entry, Sentence, StringBuilder)} does. */
    public void append(Entry source, Sentence tagged, Scores scores, StringBuilder out) {
        double[] confidence = scores.confidence();
        if (confidence != null && confidence.length < tagged.size()) {
            throw new IllegalArgumentException(confidence.length + " confidences for " + tagged.size() + " words");
        }
        if (tagged.size() == 0) {
            return;
        }
        style.notices().checkUsed(style.column(), source.parsed(), format);
        int length = out.length();
        try {
            printer.print(source.parsed(), tagged, scores, out);
        } catch (BadInputException e) {
            out.setLength(length);
            throw e;
        }
    }
}
