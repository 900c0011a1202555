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
            all each both no not one meanwhile still more such only other last mr mrs ms""");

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
        ABBREVIATION
    }

    private final Text text;
    private final List<Sentence> sentences = new ArrayList<>();
    private int[] offsets = new int[64];
    private int used;
    private boolean inQuotes;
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
            mark(text.at(start) < 0x80 && text.at(start) != '<' ? Ending.WEAK : Ending.NONE);
        }
    }

    void addPunctuation(int start, int end) {
        if (Symbols.isStop(text.at(start)) && !text.isAlphanumeric(end - 1)) {
            append(start, end);
            mark(stopKind(start, end));
        } else if (ending != Ending.NONE && closes(start, end)) {
            append(start, end);
            if (ending == Ending.STOP && text.isOneOf(offsets[endingToken], ".!?")) {
                ending = Ending.ENCLOSED_STOP;
            }
        } else {
            if (text.isOneOf(start, CONTINUING)) {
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
        if (endsBefore(next)) {
            endSentence();
        }
        ending = Ending.NONE;
    }

    private boolean endsBefore(int next) {
        boolean spaced = next > offsets[used - 1];
        int first = text.isOneOf(next, "\"'“‘([¿¡«„") ? next + 1 : next;
        return switch (ending) {
            case STOP ->
                spaced
                        || text.at(offsets[endingToken]) >= 0x80
                        || (text.isUpperCase(next) && text.isLowerCase(next + 1) && text.isLowerCase(next - 2));
            case ENCLOSED_STOP -> spaced && !text.isLowerCase(next) && !text.isOneOf(next, "-–—") && !isSpeaker(next);
            case NUMBER_STOP -> spaced && !text.isLowerCase(next);
            case WEAK -> spaced && text.isLetter(first) && !text.isLowerCase(first);
            case ABBREVIATION ->
                spaced
                        && text.isUpperCase(first)
                        && (text.startsWith(offsets[endingToken], "etc.") || isStarter(first));
            case NONE -> false;
        };
    }

    private boolean isStarter(int start) {
        int end = text.alphanumericsEnd(start);
        return (end > start + 1 || text.at(end) != '.') && STARTERS.contains(text, start, end);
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
        return attached && text.isOneOf(start, "\"'“‘«*_") && !text.isAlphanumeric(end);
    }

    /** Spots the dots of ". . .". */
    private boolean isSpacedDot(int start) {
        return text.startsWith(start, ". .") || text.startsWith(start - 2, ". .");
    }

    private Ending stopKind(int start, int end) {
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
