package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Feeds raw text to a tokenizer in bounded chunks, and carries the sentences that may be unfinished into the next. */
final class TextParser extends Parser {
    private static final int CHUNK = 1 << 14;

    /** How far back the start of a line is sought, so that a list item or heading is judged whole. */
    private static final int CONTEXT = CHUNK / 4;

    static final Sentence NO_WORDS = Sentence.of().withOffsets(new int[0]);

    private final Tokenizer tokenizer;
    private final boolean byLine;
    private final Deque<Parsed> queue = new ArrayDeque<>();
    private String pending = "";
    private long origin;
    private long codePoints;
    private long line = 1;
    private long lastWordLine = -1;
    private long answeredLines;
    private boolean afterReturn;
    private boolean warned;

    TextParser(Lines lines, Settings settings, Tokenizer tokenizer) {
        super(Format.TEXT, lines, settings);
        this.tokenizer = tokenizer;
        byLine = tokenizer.lineBreaks() == LineBreaks.SENTENCE;
    }

    static Parser of(Lines lines, Settings settings) {
        Tokenizer tokenizer = settings.tokenizer();
        if (tokenizer == null) {
            throw new BadInputException(lines.name() + ": the format text has no tags, and a tagged corpus is needed");
        }
        return new TextParser(lines, settings, tokenizer);
    }

    @Override
    public boolean ready() throws IOException {
        return !queue.isEmpty() || super.ready();
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        while (queue.isEmpty() && !(lines.hasEnded() && lines.buffered() == 0 && pending.isEmpty())) {
            // Doubling keeps the time linear when one sentence spans many chunks.
            int wanted = Math.min(Math.max(CHUNK, pending.length()), Limits.RAW_SENTENCE_CHARS - pending.length());
            boolean paused = gather(wanted);
            pending = pending.concat(lines.take(wanted));
            if (lines.buffered() == 0 && (lines.hasEnded() || (paused && endsLine(pending)))) {
                emit(pending.length(), false);
            } else {
                emitFinished();
            }
        }
        return queue.poll();
    }

    /** Buffers more text, and tells whether it stopped short because the producer is waiting for an answer. */
    private boolean gather(int wanted) throws IOException {
        int seen = 0;
        while (lines.buffered() < wanted && !lines.hasEnded()) {
            if (lines.buffered() > seen && !lines.canFill()) {
                String text = lines.peek(wanted);
                boolean hasLine = text.indexOf('\n', seen) >= 0 || text.indexOf('\r', seen) >= 0;
                boolean finished =
                        endsLine(text) && (byLine || endsSentence(text) || afterBlankLine(text) == text.length());
                if (hasLine && (finished || !lines.canFillSoon())) {
                    return true;
                }
                seen = text.length();
            }
            lines.fill();
        }
        return false;
    }

    private static boolean endsLine(String text) {
        return !text.isEmpty() && Blanks.isLineEnd(text.charAt(text.length() - 1));
    }

    static boolean endsSentence(String text) {
        int i = text.length() - 1;
        while (i >= 0 && (Blanks.is(text.charAt(i)) || "\"')]”’」』）".indexOf(text.charAt(i)) >= 0)) {
            i--;
        }
        return i >= 0 && ".!?…。！？".indexOf(text.charAt(i)) >= 0;
    }

    /** Returns the index just past the last blank line, or 0. */
    private static int afterBlankLine(String text) {
        int after = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                if (after > 0) {
                    return after;
                }
                after = i + 1;
            } else if (after > 0 && !Blanks.is(c)) {
                after = 0;
            }
        }
        return 0;
    }

    private void emitFinished() {
        int wholeLines = Math.max(pending.lastIndexOf('\n'), pending.lastIndexOf('\r')) + 1;
        int finished = byLine ? wholeLines : afterBlankLine(pending);
        if (finished > 0) {
            emit(finished, false);
            return;
        }
        int cut = pending.length();
        while (cut > 0 && !Blanks.is(pending.charAt(cut - 1))) {
            cut--;
        }
        if (wholeLines > 0 && pending.length() - wholeLines < CONTEXT) {
            cut = wholeLines;
        } else if (pending.length() - cut > CONTEXT) {
            cut = pending.length() - (Character.isHighSurrogate(pending.charAt(pending.length() - 1)) ? 1 : 0);
        }
        emit(cut, true);
        if (pending.length() >= Limits.RAW_SENTENCE_CHARS) {
            cutSentence(cut);
        }
    }

    private void cutSentence(int cut) {
        int end = cut;
        if (!Blanks.is(pending.charAt(cut - 1))) {
            List<Sentence> sentences = tokenizer.tokenize(pending.substring(0, cut));
            Sentence last = sentences.get(sentences.size() - 1);
            end = last.start(last.size() - 1);
        }
        String cause = "no sentence ends within " + Limits.RAW_SENTENCE_CHARS + " characters";
        if (end == 0) {
            throw BadInputException.at(lines.name(), line, cause + ", nor does a word, which is the limit");
        }
        if (!warned) {
            warned = true;
            settings.warn(
                    lines.name() + ":" + line + ": " + cause
                            + ", so the text is cut there; for a sentence a line, name the format tokens",
                    new Remedy(Remedy.FORMAT, "tokens"));
        }
        emit(end, false);
    }

    /** Queues the sentences of the first {@code length} pending characters, but for those that more text may change. */
    private void emit(int length, boolean mayGoOn) {
        String chunk = pending.substring(0, length);
        List<Sentence> sentences = tokenizer.tokenize(chunk);
        int held = mayGoOn ? unsettled(sentences, chunk) : 0;
        int done = 0;
        for (int i = 0; i < sentences.size() - held; i++) {
            Sentence sentence = sentences.get(i);
            int start = sentence.start(0);
            pass(done, start);
            answerBlankLines();
            done = sentence.end(sentence.size() - 1);
            TextSpan span = new TextSpan(chunk, start, done, codePoints, line - lastWordLine > 1);
            queue.add(new Parsed(sentence, lines.name(), line, Format.TEXT, "", origin, span));
            pass(start, done);
            lastWordLine = line;
            answeredLines = line;
        }
        if (held == 0 || sentences.isEmpty()) {
            pass(done, length);
            answerBlankLines();
            done = length;
        }
        origin += done;
        pending = pending.substring(done);
    }

    /** Counts the last sentence, and those before it back to one nearby that starts a line. */
    private static int unsettled(List<Sentence> sentences, String chunk) {
        for (int i = sentences.size() - 1; i > 0 && sentences.get(i).start(0) > chunk.length() - CONTEXT; i--) {
            Sentence before = sentences.get(i - 1);
            for (int at = before.end(before.size() - 1); at < sentences.get(i).start(0); at++) {
                if (Blanks.isLineEnd(chunk.charAt(at))) {
                    return sentences.size() - i;
                }
            }
        }
        return 1;
    }

    /** Where each line is a sentence, one without words has a result too. */
    private void answerBlankLines() {
        while (byLine && answeredLines < line - 1) {
            TextSpan nowhere = new TextSpan("", 0, 0, codePoints, false);
            queue.add(new Parsed(NO_WORDS, lines.name(), ++answeredLines, Format.TEXT, "", origin, nowhere));
        }
    }

    /** Counts the lines and code points of some pending text. */
    private void pass(int start, int end) {
        codePoints += pending.codePointCount(start, end);
        for (int i = start; i < end; i++) {
            char c = pending.charAt(i);
            if (c <= '\r' && (c == '\r' || (c == '\n' && !afterReturn))) {
                line++;
            }
            afterReturn = c == '\r';
        }
    }
}
