package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Passage;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.internal.Sentences;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Records;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Cuts the passages of a document into sentences. A record without words gives one sentence that has none. */
final class DocumentParser extends Parser {
    /** A longer passage of markup is cut a part at a time, as raw text is. */
    private static final int WHOLE_PASSAGE = 1 << 16;

    private final Document document;
    private final DocumentInput input;
    private final Tokenizer tokenizer;
    private final boolean repeatsHeader;
    private final boolean fitsOutput;
    private final Deque<Parsed> queue = new ArrayDeque<>();
    private final Cursor source;
    private Passage passage = Passage.of("");
    private @Nullable Parser parts;
    private boolean hasProse;

    /** Prepares to read; {@code earlierLayout} is that of the first records of this run, if they were in another file. */
    DocumentParser(
            Document document, DocumentInput input, Lines lines, Settings settings, @Nullable String earlierLayout) {
        super(document instanceof Records ? Format.RECORDS : Format.MARKUP, lines, settings);
        this.document = document;
        this.input = input;
        tokenizer = Objects.requireNonNull(settings.documentTokenizer());
        repeatsHeader = document instanceof Records records && records.layout().equals(earlierLayout);
        fitsOutput = earlierLayout == null || repeatsHeader;
        source = new Cursor(
                document instanceof Records ? "" : Objects.requireNonNull(input.whole(), "markup is read by text()"));
    }

    @Override
    public boolean ready() throws IOException {
        return !queue.isEmpty() || super.ready();
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        while (queue.isEmpty()) {
            Parsed part = parts == null ? null : parts.next();
            if (part != null) {
                addPart(part);
                continue;
            }
            parts = null;
            Passage next = document.next();
            if (next == null) {
                input.finish();
                if (!hasProse && !source.text.isBlank()) {
                    settings.warn(
                            lines.name()
                                    + ": found no prose, as code and scripts are left out; to tag those, name the format text",
                            new Remedy(Remedy.FORMAT, "text"));
                }
                return null;
            }
            passage = next;
            cutPassage();
        }
        return queue.poll();
    }

    private void cutPassage() {
        String text = passage.text();
        if (document instanceof Records records) {
            addRecord(records.envelope(), text);
        } else if (text.length() > WHOLE_PASSAGE) {
            parts = new TextParser(new Lines(new StringReader(text), lines.name(), false), settings, tokenizer);
        } else {
            Cursor prose = new Cursor(text);
            for (Sentence sentence : tokenizer.tokenize(text)) {
                addMarkup(sentence, sentence, spanOf(sentence, prose));
            }
        }
    }

    private static TextSpan spanOf(Sentence sentence, Cursor cursor) {
        int start = sentence.start(0);
        return cursor.span(start, sentence.end(sentence.size() - 1), TextSpan.followsBlankLine(cursor.text, start));
    }

    private void addPart(Parsed part) {
        Sentence sentence = part.sentence();
        if (sentence.size() > 0 && part.original() instanceof TextSpan prose) {
            addMarkup(Sentences.shifted(sentence, (int) part.origin()), sentence, prose);
        }
    }

    private void addMarkup(Sentence inPassage, Sentence inProse, TextSpan prose) {
        Sentence placed = passage.inSource(inPassage);
        TextSpan span = source.span(placed.start(0), placed.end(placed.size() - 1), prose.startsParagraph());
        Excerpt excerpt = new Excerpt(prose, inProse, span, null, false, true);
        queue.add(new Parsed(placed, lines.name(), source.line(), Format.MARKUP, "", 0, excerpt));
        hasProse = true;
    }

    private void addRecord(Records.Envelope envelope, String text) {
        List<Sentence> sentences = text.isEmpty() ? List.of() : tokenizer.tokenize(text);
        Cursor field = new Cursor(text);
        for (int i = 0; i < sentences.size(); i++) {
            add(sentences.get(i), spanOf(sentences.get(i), field), envelope, i + 1 < sentences.size());
        }
        if (sentences.isEmpty() && !(envelope.number() == 0 && repeatsHeader)) {
            add(TextParser.NO_WORDS, new TextSpan(text, 0, 0, 0, false), envelope, false);
        }
    }

    private void add(Sentence sentence, TextSpan span, Records.Envelope envelope, boolean isContinued) {
        Excerpt excerpt = new Excerpt(span, sentence, span, envelope, isContinued, fitsOutput);
        queue.add(new Parsed(sentence, lines.name(), envelope.line(), Format.RECORDS, "", 0, excerpt));
    }
}
