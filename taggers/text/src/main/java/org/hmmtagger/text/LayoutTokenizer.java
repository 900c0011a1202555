package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Passage;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.internal.Sentences;

/**
 * Undoes typesetting before another tokenizer cuts the text. Line breaks mean what {@link LineBreaks} says. A word with a
 * ligature or a soft hyphen, or broken at a line's end, is given in its plain spelling, and its offsets cover the source.
 */
public final class LayoutTokenizer implements Tokenizer {
    private final Tokenizer verbatim;
    private final LineBreaks lineBreaks;
    private final Predicate<String> vocabulary;

    /**
     * Wraps a tokenizer.
     *
     * @param vocabulary tells whether a word is known, which shows whether a hyphen at a line's end belongs to it
     */
    public LayoutTokenizer(Tokenizer verbatim, LineBreaks lineBreaks, Predicate<String> vocabulary) {
        this.verbatim = verbatim;
        this.lineBreaks = lineBreaks;
        this.vocabulary = vocabulary;
    }

    @Override
    public LineBreaks lineBreaks() {
        return lineBreaks;
    }

    @Override
    public List<Sentence> tokenize(String text) {
        if (lineBreaks != LineBreaks.SENTENCE) {
            return cut(text);
        }
        List<Sentence> sentences = new ArrayList<>();
        for (Line line = Line.first(text); line != null; line = line.next()) {
            List<Sentence> parts = cut(text.substring(line.start, line.end));
            if (!parts.isEmpty()) {
                sentences.add(Sentences.shifted(Sentences.join(parts), line.start));
            }
        }
        return sentences;
    }

    private List<Sentence> cut(String text) {
        Passage plain = Reflow.of(text, lineBreaks, vocabulary);
        if (plain == null) {
            return verbatim.tokenize(text);
        }
        List<Sentence> sentences = new ArrayList<>();
        for (Sentence sentence : verbatim.tokenize(plain.text())) {
            sentences.add(plain.inSource(sentence));
        }
        return sentences;
    }
}
