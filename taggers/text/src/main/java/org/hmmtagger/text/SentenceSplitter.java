package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;

/** Groups tokens into sentences. A possible end is remembered, and settled when the token after it arrives. */
final class SentenceSplitter {
    private static final WordList SPEECH_VERBS =
            new WordList("said says asked asks cried shouted yelled replied exclaimed whispered wondered demanded");

    private static final String CLOSING = ")]}”’»›」』）】》〉";
    private static final String CONTINUING = ",;:，、；：";

    private enum Ending {
        NONE,
        /** A full stop, question mark or exclamation mark. */
        STOP,
        /** A stop inside quotes or brackets: the sentence ends unless a small letter or the speaker follows. */
        ENCLOSED_STOP,
        /** A stop after a number, which in many languages marks an ordinal: it ends nothing before a small letter. */
        NUMBER_STOP,
        /** An ellipsis or an emoticon: the sentence ends if a capital follows. */
        WEAK,
        /** An emoji, which may stand for a word: the sentence ends before a common opening word. */
        EMOJI,
        ABBREVIATION
    }

    private final Text text;
    private final UnmarkedEnds unmarked;
    private final List<Sentence> sentences = new ArrayList<>();
    private int[] offsets = new int[64];
    private int used;
    private boolean inQuotes;
    private Ending ending = Ending.NONE;

    /** The index in {@link #offsets} of the token that set {@link #ending}. */
    private int endingToken;

    /** Tokens before here are part of a footnote mark, which stays with the sentence before it. */
    private int noteEnd = -1;

    SentenceSplitter(Text text) {
        this.text = text;
        unmarked = new UnmarkedEnds(text);
    }

    void addWord(int start, int end) {
        if (ending != Ending.NONE) {
            settle(start);
        } else if (used > 0 && unmarked.isBefore(start, end, offsets, used)) {
            endSentence();
        }
        append(start, end);
    }

    /** Does as {@link #addWord} for a word of ASCII letters, which in small letters never opens a sentence unasked. */
    void addLetters(int start, int end) {
        if (ending == Ending.NONE && text.at(start) > 'Z') {
            append(start, end);
        } else {
            addWord(start, end);
        }
    }

    void addAbbreviation(int start, int end) {
        addWord(start, end);
        if (!Abbreviations.isLeading(text, start, end - 1) && used > 2) {
            mark(Ending.ABBREVIATION);
        }
    }

    /** Adds an emoticon or emoji, which stays with the sentence that it comments on. */
    void addFace(int start, int end) {
        append(start, end);
        if (ending != Ending.STOP && used > 2) {
            mark(text.at(start) < 0x80 && text.at(start) != '<' ? Ending.WEAK : Ending.EMOJI);
        }
    }

    void addPunctuation(int start, int end) {
        if (start < noteEnd || (ending == Ending.NONE && text.at(start) == ',')) {
            append(start, end);
        } else if (Symbols.isStop(text.at(start)) && !text.isAlphanumeric(end - 1) && text.at(end - 1) != '=') {
            append(start, end);
            mark(stopKind(start, end));
        } else if (ending != Ending.NONE && closes(start, end)) {
            append(start, end);
            if (ending == Ending.STOP && text.isOneOf(offsets[endingToken], ".!?")) {
                ending = Ending.ENCLOSED_STOP;
            }
        } else {
            if (ending != Ending.NONE && text.isOneOf(start, CONTINUING)) {
                ending = Ending.NONE;
            }
            addWord(start, end);
        }
        if (text.at(start) == '"') {
            inQuotes = !inQuotes;
        }
    }

    void endParagraph() {
        endSentence();
        inQuotes = false;
    }

    private void endSentence() {
        if (ending == Ending.ABBREVIATION) {
            detachStop();
        }
        ending = Ending.NONE;
        if (used > 0) {
            String[] words = new String[used / 2];
            for (int i = 0; i < used; i += 2) {
                words[i / 2] = text.substring(offsets[i], offsets[i + 1]);
            }
            sentences.add(Sentence.of(words).withOffsets(offsets));
            used = 0;
        }
    }

    List<Sentence> finish() {
        endSentence();
        return Collections.unmodifiableList(sentences);
    }

    private void settle(int next) {
        if (next >= noteEnd && ending != Ending.EMOJI && !text.isAsciiLetter(next)) {
            int end = noteEnd(next);
            noteEnd = end > next ? end : noteEnd;
        }
        if (next < noteEnd) {
            return;
        }
        if (endsBefore(next)) {
            endSentence();
        }
        ending = Ending.NONE;
    }

    /** Returns the end of the footnote mark at {@code start}, or {@code start}. */
    private int noteEnd(int start) {
        if (start == offsets[used - 1]) {
            boolean lowered = text.isDigit(start) && ending != Ending.ABBREVIATION && ending != Ending.WEAK;
            return lowered ? Footnotes.loweredEnd(text, start) : Footnotes.end(text, start);
        }
        // After a space, [2] may be the label of an item instead, or the subject of a sentence.
        if (text.at(start) != '['
                || !text.isDigit(start + 1)
                || text.at(offsets[0]) == '['
                || text.lineBreaks(offsets[used - 1], start) > 0) {
            return start;
        }
        int end = Footnotes.end(text, start);
        return text.isLowerCase(end + 1) ? start : end;
    }

    private boolean endsBefore(int next) {
        if (next == offsets[used - 1]) {
            return endsWithoutSpace(next);
        }
        int first = text.isOneOf(next, "\"'“‘([¿¡«„") ? next + 1 : next;
        return switch (ending) {
            case STOP -> true;
            case ENCLOSED_STOP -> !text.isLowerCase(next) && !text.isOneOf(next, "-–—") && !isSpeaker(next);
            case NUMBER_STOP -> !text.isLowerCase(next);
            case WEAK -> text.isLetter(first) && !text.isLowerCase(first);
            case EMOJI -> text.isUpperCase(first) && Openers.isLikely(text, first);
            case ABBREVIATION ->
                text.isUpperCase(first)
                        && (offsets[used - 1] == noteEnd
                                || Abbreviations.isClosing(text, offsets[endingToken], offsets[endingToken + 1] - 1)
                                || Openers.isLikely(text, first));
            case NONE -> false;
        };
    }

    /** Spots the missing space of "It was 12.They left", which "System.IO" and "v1.X" lack too. */
    private boolean endsWithoutSpace(int next) {
        int stop = offsets[endingToken];
        if (ending == Ending.STOP && Symbols.isStop(text.at(stop)) && text.at(stop) >= 0x80) {
            return true;
        }
        if (!text.isUpperCase(next) || ending == Ending.WEAK) {
            return false;
        }
        int end = text.alphanumericsEnd(next);
        boolean capitalised = text.isLowerCase(next + 1) && !(text.at(end) == '.' && text.isLowerCase(end + 1));
        boolean oneLetter = end == next + 1 && (text.at(end) == ' ' || text.folded(end) == '\'');
        if ((capitalised || oneLetter) && Openers.isLikely(text, next)) {
            return true;
        }
        boolean afterName =
                text.isUpperCase(stop - 1) && !text.isDigit(stop - 2) && text.at(stop) == '.' && next == stop + 1;
        return capitalised && !afterName && ending != Ending.ABBREVIATION && ending != Ending.EMOJI;
    }

    /** Spots the attribution of {@code "Why?" Ann asked}. */
    private boolean isSpeaker(int start) {
        int verb = text.alphanumericsEnd(start) + 1;
        return !text.isOneOf(offsets[endingToken], ".")
                && SPEECH_VERBS.contains(text, verb, text.alphanumericsEnd(verb));
    }

    private boolean closes(int start, int end) {
        if (text.isOneOf(start, CLOSING)) {
            // German opens a quotation with ».
            return start == offsets[used - 1] || !text.isAlphanumeric(end);
        }
        boolean attached = start == offsets[used - 1] || (inQuotes && text.at(start) == '"' && text.isBlank(end));
        return attached
                && text.isOneOf(start, "\"'“‘«*_")
                && (!text.isAlphanumeric(end) || (inQuotes && text.at(start) == '"'));
    }

    /** Spots the dots of ". . .". */
    private boolean isSpacedDot(int start) {
        return text.startsWith(start, ". .") || text.startsWith(start - 2, ". .");
    }

    private Ending stopKind(int start, int end) {
        if (end == start + 1 && text.at(start) == '.' && text.isAsciiLetter(start - 1) && text.at(start + 2) != '.') {
            return Ending.STOP;
        }
        if (text.at(end - 1) == '…' || text.startsWith(end - 2, "..") || isSpacedDot(start)) {
            return Ending.WEAK;
        }
        if (used < 4 || text.at(start) != '.' || end > start + 1 || text.digitsEnd(offsets[used - 4]) != start) {
            return Ending.STOP;
        }
        // After a number: the label of "1. Open the box" or "Steps: 1. Open it" ends nothing.
        int number = offsets[used - 4];
        boolean opensItem = used == 4 || (text.at(offsets[used - 6]) == ':' && text.startsWith(number, "1."));
        return opensItem && start - number <= 2 ? Ending.NONE : Ending.NUMBER_STOP;
    }

    /** An abbreviation that ends a sentence gives up its stop, as in the treebank. */
    private void detachStop() {
        int end = offsets[endingToken + 1];
        append(0, 0);
        System.arraycopy(offsets, endingToken + 1, offsets, endingToken + 3, used - endingToken - 3);
        offsets[endingToken + 1] = end - 1;
        offsets[endingToken + 2] = end - 1;
    }

    private void mark(Ending kind) {
        ending = kind;
        endingToken = used - 2;
    }

    private void append(int start, int end) {
        if (used == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * used);
        }
        offsets[used++] = start;
        offsets[used++] = end;
    }
}
