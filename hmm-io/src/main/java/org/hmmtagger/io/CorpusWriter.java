package org.hmmtagger.io;

import java.util.Collection;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Span;
import org.hmmtagger.io.internal.format.Printer;
import org.hmmtagger.io.internal.format.Registry;

/** Formats sentences. Stateless and safe to share between threads. Lines end in a line feed. */
public final class CorpusWriter {
    private static final Scores NO_SCORES = new Scores(null, 0, 0);

    private final Printer printer;

    private CorpusWriter(Printer printer) {
        this.printer = printer;
    }

    /**
     * Returns a writer.
     *
     * @param tagColumn where the tags go in CoNLL-U and in column files, named as for {@link ReadOptions#withTagColumn}
     * @throws IllegalArgumentException if the format is not writable
     */
    public static CorpusWriter of(Format format, String tagColumn) {
        Printer printer = Registry.printer(format, tagColumn);
        if (printer == null) {
            throw new IllegalArgumentException("the format " + format + " can be read but not written");
        }
        return new CorpusWriter(printer);
    }

    /** Returns a writer for a tagger with these tags. If they are BIO or BIOES, JSON also lists the spans they mark. */
    public CorpusWriter forTags(Collection<String> tagSet) {
        return Span.areMarkedBy(tagSet) ? new CorpusWriter(printer.withSpans()) : this;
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
        int length = out.length();
        try {
            printer.print(source.parsed(), tagged, scores, out);
        } catch (BadInputException e) {
            out.setLength(length);
            throw e;
        }
    }
}
