package org.hmmtagger.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.format.Notices;
import org.hmmtagger.io.internal.format.Parsed;
import org.hmmtagger.io.internal.format.Printer;
import org.hmmtagger.io.internal.format.Provenance;
import org.hmmtagger.io.internal.format.RecordPrinter;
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
    private static final int BUFFER_CHARS = 1 << 15;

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
        return new CorpusWriter(format, style.withTags(tagSet));
    }

    /**
     * Returns this writer with a listener, which is told of tags that do not suit their column. Each warning comes once
     * for this writer and all that are made from it, so call this once and {@link #forTags} for each thread or model.
     */
    public CorpusWriter withWarnings(Consumer<String> warnings) {
        return new CorpusWriter(format, style.withNotices(new Notices(warnings)));
    }

    /**
     * Returns this writer with JSON's offsets counted in code points, as Python counts, rather than in {@code char}s. That
     * takes an entry read from raw text; other offsets are written as they are, with a warning.
     */
    public CorpusWriter withCodePointOffsets() {
        return new CorpusWriter(format, style.withCodePoints());
    }

    /** Returns a writer that gives every record, even an empty one, a column or key for each of these further layers. */
    public CorpusWriter forLayers(List<String> layers) {
        return new CorpusWriter(format, style.withLayers(layers));
    }

    /** Returns this writer with each result saying which file it came from, and on which line it starts. */
    public CorpusWriter withFileNames() {
        return new CorpusWriter(format, style.withFileNames());
    }

    /**
     * Writes all that a reader has as UTF-8, each part as soon as it has arrived. What comes before a fault is written.
     *
     * @return whether there was anything
     */
    public boolean convert(CorpusReader reader, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        List<Sentence> sentences = new ArrayList<>();
        boolean any = false;
        try {
            for (List<Entry> group = reader.nextGroup(); group != null; group = reader.nextGroup()) {
                sentences.clear();
                group.forEach(entry -> sentences.add(entry.sentence()));
                appendGroup(group, sentences, text);
                any = true;
                if (text.length() > BUFFER_CHARS || !reader.ready()) {
                    flush(text, out);
                }
            }
        } catch (BadInputException e) {
            flush(text, out);
            throw e;
        }
        flush(text, out);
        return any;
    }

    private static void flush(StringBuilder text, OutputStream out) throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }

    /**
     * Appends what {@link CorpusReader#nextGroup} returned, with any confidences that the sentences have. A record is written
     * whole as {@link Format#RECORDS}, and one of JSON also as {@link Format#JSON}.
     *
     * @param tagged a sentence for each entry
     */
    public void appendGroup(List<Entry> sources, List<Sentence> tagged, StringBuilder out) {
        Parsed first = sources.get(0).parsed();
        Records.Envelope envelope = first.envelope();
        if (envelope != null && (format == Format.RECORDS || (format == Format.JSON && envelope.takesJson()))) {
            (printer instanceof RecordPrinter own ? own : new RecordPrinter(style))
                    .printRecord(first, envelope, tagged, out);
        } else if (first.sentence().size() > 0) {
            for (int i = 0; i < sources.size(); i++) {
                append(sources.get(i), tagged.get(i), Scores.of(tagged.get(i), 0, 0), out);
            }
        } else if (envelope == null && format == Format.JSON) {
            printer.print(
                    first,
                    style.tagSet() == null ? first.sentence() : first.sentence().withTags(List.of()),
                    Scores.NONE,
                    out);
        } else if (first.format() == Format.TEXT && Provenance.isLineBased(format) && !style.namesFiles()) {
            out.append('\n');
        }
    }

    /**
     * Appends a sentence, keeping what else its source holds if that is in the same format.
     *
     * @throws BadInputException if the sentence would not read back the same; nothing is appended then
     */
    public void append(Entry source, Sentence tagged, StringBuilder out) {
        append(source, tagged, Scores.NONE, out);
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
            if (style.namesFiles() || source.record() > 0) {
                Provenance.insert(source.parsed(), format, style.namesFiles(), length, out);
            }
        } catch (BadInputException e) {
            out.setLength(length);
            throw e;
        }
    }
}
