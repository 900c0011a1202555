package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads Penn {@code .pos} files, in which a sentence runs over many lines. A blank line ends it, except for the single
 * one that follows a chunk, and the one between a full stop and its closing quote or bracket.
 */
final class PosParser extends Parser {
    private final Deque<Parsed> queue = new ArrayDeque<>();
    private int blankLines;
    private boolean afterChunk;
    private boolean afterStop;
    private boolean mayEnd;
    private boolean closed;

    PosParser(Lines lines, Settings settings) {
        super(Format.PTB, lines, settings);
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        while (queue.isEmpty()) {
            if (!lines.next()) {
                return finish();
            }
            String line = lines.text();
            List<String> tokens = Blanks.split(line, Limits.SENTENCE_WORDS + 1);
            if (tokens.size() > Limits.SENTENCE_WORDS) {
                throw tooLong(Limits.SENTENCE_WORDS + " words");
            } else if (tokens.isEmpty()) {
                mayEnd |= ++blankLines > 1 || !afterChunk;
                closed = false;
            } else if (!line.startsWith("*x*")) {
                blankLines = 0;
                for (String token : tokens) {
                    read(token);
                }
                mayEnd |= afterStop;
            }
        }
        return queue.poll();
    }

    private void read(String token) {
        afterChunk = token.equals("]");
        if (Penn.isRule(token)) {
            endSentence();
        } else if (!Penn.isLayout(token)) {
            int slash = token.lastIndexOf('/');
            String tag = slash > 0 && slash < token.length() - 1 ? token.substring(slash + 1) : null;
            String word = Penn.word(tag == null ? token : token.substring(0, slash));
            boolean closer = "''".equals(tag) || ")".equals(tag);
            if (mayEnd && closer) {
                closed = true;
            } else if (mayEnd && !(closed && Character.isLowerCase(word.charAt(0)))) {
                endSentence();
            } else {
                mayEnd = false;
            }
            afterStop = ".".equals(tag);
            charge(token.length());
            add(word, tag == null ? null : Inline.plainTag(tag));
        }
    }

    private void endSentence() {
        Parsed parsed = finish();
        if (parsed != null) {
            queue.add(parsed);
        }
        mayEnd = false;
        closed = false;
    }
}
