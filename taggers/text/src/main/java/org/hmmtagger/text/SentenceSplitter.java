package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;

/** Groups tokens into sentences. A possible end is remembered, and settled when the token after it arrives. */
final class SentenceSplitter {
    /** With a capital, these more likely start a sentence than continue a name. */
    private static final WordList STARTERS = new WordList("""
            the a an this that these those there here i you he she it we they my your his her its our their but and so
            yet however then now also if when while after before although because since as in on at for by with from what
            who why how where which is are was were do does did can could would should please thanks thank some many most
            all each both no not one meanwhile still""");

    private static final String CLOSING = ")]}”’»›」』）】》〉";
    private static final String CONTINUING = ",;:，、；：";

    private enum Ending {
        NONE,
        /** A full stop, question mark or exclamation mark. */
        STOP,
        /** An ellipsis, an emoticon or a stop inside quotes: the sentence ends unless a small letter follows. */
        WEAK,
        ABBREVIATION
    }

    private final Text text;
    private final List<Sentence> sentences = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private int[] offsets = new int[64];
    private int used;
    private Ending ending = Ending.NONE;

    /** The index in {@link #offsets} of the token that set {@link #ending}. */
    private int endingToken;

    SentenceSplitter(Text text) {
        this.text = text;
    }

    void addWord(int start, int end) {
        if (ending != Ending.NONE) {
            settle(start);
        }
        append(start, end);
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
            mark(text.at(start) < 0x80 ? Ending.WEAK : Ending.NONE);
        }
    }

    void addPunctuation(int start, int end) {
        if (Symbols.isStop(text.at(start)) && !text.isDigit(start + 1 < end ? start + 1 : start)) {
            append(start, end);
            boolean ellipsis = text.at(end - 1) == '…' || text.startsWith(end - 2, "..") || isSpacedDot(start);
            mark(isListLabel(start, end) ? Ending.NONE : ellipsis ? Ending.WEAK : Ending.STOP);
        } else if (ending != Ending.NONE && closes(start, end)) {
            append(start, end);
            if (ending == Ending.STOP && text.isOneOf(offsets[endingToken], ".!?")) {
                ending = Ending.WEAK;
            }
        } else {
            if (text.isOneOf(start, CONTINUING)) {
                ending = Ending.NONE;
            }
            addWord(start, end);
        }
    }

    void endSentence() {
        if (ending == Ending.ABBREVIATION) {
            detachStop();
        }
        ending = Ending.NONE;
        if (used > 0) {
            words.clear();
            for (int i = 0; i < used; i += 2) {
                words.add(text.substring(offsets[i], offsets[i + 1]));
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
        if (endsBefore(next)) {
            endSentence();
        }
        ending = Ending.NONE;
    }

    private boolean endsBefore(int next) {
        boolean spaced = next > offsets[used - 1];
        int first = text.isOneOf(next, "\"'“‘([") ? next + 1 : next;
        return switch (ending) {
            case STOP ->
                spaced
                        || text.at(offsets[endingToken]) >= 0x80
                        || (text.isUpperCase(next) && text.isLowerCase(next + 1) && text.isLowerCase(next - 2));
            case WEAK -> spaced && text.isLetter(first) && !text.isLowerCase(first);
            case ABBREVIATION -> spaced && text.isUpperCase(first) && isStarter(first);
            case NONE -> false;
        };
    }

    private boolean isStarter(int start) {
        int end = text.alphanumericsEnd(start);
        return text.at(end) != '.' && STARTERS.contains(text, start, end);
    }

    private boolean closes(int start, int end) {
        if (text.isOneOf(start, CLOSING)) {
            // German opens a quotation with ».
            return start == offsets[used - 1] || !text.isAlphanumeric(end);
        }
        return text.isOneOf(start, "\"'“‘«*_") && start == offsets[used - 1] && !text.isAlphanumeric(end);
    }

    /** Spots the dots of ". . .". */
    private boolean isSpacedDot(int start) {
        return text.startsWith(start, ". .") || text.startsWith(start - 2, ". .");
    }

    /** Spots the stop of "1. Open the box". */
    private boolean isListLabel(int start, int end) {
        return used == 4
                && end == start + 1
                && text.at(start) == '.'
                && start - offsets[0] <= 2
                && text.digitsEnd(offsets[0]) == start;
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
