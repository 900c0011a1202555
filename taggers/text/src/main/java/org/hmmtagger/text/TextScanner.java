package org.hmmtagger.text;

import java.util.List;
import org.hmmtagger.core.Sentence;

/** One pass over one text: finds each token and hands it to a {@link SentenceSplitter}. */
final class TextScanner {
    private static final int MOST_CLITICS = 3;

    private final Text text;
    private final Addresses addresses;
    private final Underscores underscores;
    private final SentenceSplitter sentences;
    private final int[] cliticEnds = new int[MOST_CLITICS];

    TextScanner(Text text) {
        this.text = text;
        addresses = new Addresses(text);
        underscores = new Underscores(text);
        sentences = new SentenceSplitter(text);
    }

    List<Sentence> scan() {
        int i = 0;
        while (i < text.length()) {
            // The fast path: ASCII letters before a space or plain punctuation, hashed in case they spell a form such
            // as "gonna".
            int end = i;
            int hash = 0;
            for (int c = text.at(end) | 0x20; c >= 'a' && c <= 'z'; c = text.at(++end) | 0x20) {
                hash = 31 * hash + c;
            }
            char after = text.at(end);
            if (end > i && (after <= ' ' || isPlainEnd(i, end, hash)) && !Clitics.FUSED.mayContain(hash)) {
                sentences.addLetters(i, end);
                i = after == ' ' ? end + 1 : end;
            } else if (end > i && after == '.' && text.at(end + 1) <= ' ') {
                i = word(i, end);
            } else if (text.at(i) == ' ' && !text.isBlank(i + 1)) {
                i++;
            } else {
                i = text.isBlank(i) ? skipBlanks(i) : token(i);
            }
        }
        return sentences.finish();
    }

    /** Tells whether the sign after a word of ASCII letters is surely no part of it. */
    private boolean isPlainEnd(int start, int end, int hash) {
        return switch (text.at(end)) {
            case ',', '!', '?', ')', '"', ';' -> true;
            case ':' -> text.at(end + 1) <= ' ' && end - start != "mailto".length();
            case '.' ->
                end > start + 1
                        && text.at(end + 1) <= ' '
                        && (end + 2 >= text.length() || text.isUpperCase(end + 2))
                        && !Abbreviations.mayBeListed(hash);
            default -> false;
        };
    }

    private int skipBlanks(int start) {
        int i = start;
        while (i < text.length() && text.isBlank(i)) {
            i = text.next(i);
        }
        if (text.lineBreaks(start, i) > 1) {
            sentences.endParagraph();
        }
        return i;
    }

    private int token(int start) {
        if (!text.isAlphanumeric(start)) {
            return symbol(start);
        }
        int end = addresses.end(start);
        if (end > start) {
            end = text.modifiersEnd(end);
        } else if (!text.isDigit(start)) {
            return word(start, completed(start, underscores.trailingEnd(Words.end(text, start))));
        } else {
            end = completed(start, Numbers.end(text, start));
            if (!Numbers.isDecade(text, start, end)) {
                return splitClitics(start, end);
            }
        }
        sentences.addWord(start, end);
        return end;
    }

    private int completed(int start, int end) {
        return text.modifiersEnd(Footnotes.powerEnd(text, start, end));
    }

    private int symbol(int start) {
        if (text.at(start + 1) == ' ' && text.at(start) < 0x80) {
            sentences.addPunctuation(start, start + 1);
            return text.isAsciiLetter(start + 2) ? start + 2 : start + 1;
        }
        int word = text.at(start) == '_'
                ? underscores.nameEnd(start)
                : Math.max(Numbers.signedEnd(text, start), addresses.rootedEnd(start));
        if (word > start) {
            return splitClitics(start, completed(start, word));
        }
        int face = Symbols.faceEnd(text, start);
        int end = text.modifiersEnd(face > start ? face : Symbols.end(text, start));
        if (face > start) {
            sentences.addFace(start, end);
        } else {
            sentences.addPunctuation(start, end);
        }
        return end;
    }

    private int word(int start, int end) {
        if (text.at(end) == '.' && text.modifiersEnd(end + 1) == end + 1 && Abbreviations.takesStop(text, start, end)) {
            sentences.addAbbreviation(start, end + 1);
            return end + 1;
        }
        return splitClitics(start, end);
    }

    private int splitClitics(int start, int end) {
        int clitics = 0;
        int stemEnd = end;
        while (clitics < MOST_CLITICS) {
            int cut = Clitics.lastStart(text, start, stemEnd);
            if (cut == stemEnd) {
                break;
            }
            cliticEnds[clitics++] = stemEnd;
            stemEnd = cut;
        }
        if (clitics == 0) {
            stemEnd = Clitics.fusedCut(text, start, end);
            if (stemEnd < end) {
                cliticEnds[clitics++] = end;
            }
        }
        sentences.addWord(start, stemEnd);
        for (int from = stemEnd; clitics > 0; from = cliticEnds[clitics]) {
            sentences.addWord(from, cliticEnds[--clitics]);
        }
        return end;
    }
}
