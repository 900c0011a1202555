package org.hmmtagger.documents.internal.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Passage;
import org.hmmtagger.io.internal.text.Blanks;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Collects the text of a source into passages. White space is collapsed, as a browser shows it. */
final class Prose {
    /** The most characters in a source, which is held whole. */
    static final int LONGEST_SOURCE = 32_000_000;

    static final int DEEPEST_NESTING = 1_000;

    /** The most pieces of markup that are held at once, as each takes hundreds of bytes. */
    static final int MOST_PIECES = 500_000;

    private static final Pattern ENTITY = Pattern.compile("&#?[A-Za-z0-9]{1,32};?");

    /** How much markup may stand between two characters of one piece of text. */
    private static final int LONGEST_GAP = 256;

    private static final char SOFT_HYPHEN = 0xAD;

    final String source;
    private final String name;
    private final Deque<Passage> passages = new ArrayDeque<>();
    private Passage.Builder passage = new Passage.Builder();
    private char last;
    private int end;
    private Gap gap = Gap.NONE;

    /** What is owed before the next visible character. */
    private enum Gap {
        NONE,
        /** A space, if a small letter is followed by a capital or a digit. */
        SEAM,
        /** A line end of the source, which parts no Chinese characters. */
        WRAP,
        SPACE,
        LINE
    }

    Prose(String source, String name) {
        this.source = source;
        this.name = name;
    }

    /** Adds what a part of the source decodes to, and finds there each character, or the entity that stands for it. */
    void add(String text, int from, int to) {
        int at = from;
        int i = 0;
        while (i < text.length()) {
            int entityEnd = at < to && source.charAt(at) == '&' && to - at > text.length() - i ? entityEnd(at, to) : at;
            String value = entityEnd > at ? decode(source.substring(at, entityEnd)) : "";
            // In &copy2031 only the start is an entity.
            while (value.length() > 1
                    && entityEnd > at
                    && value.charAt(value.length() - 1) == source.charAt(entityEnd - 1)) {
                value = value.substring(0, value.length() - 1);
                entityEnd--;
            }
            if (entityEnd > at + 1 && text.startsWith(value, i)) {
                if (!isGap(value.charAt(0))) {
                    beforeVisible(value.charAt(0), entityEnd).replace(value, at, entityEnd);
                }
                i += value.length();
                at = entityEnd;
            } else {
                at = addCharacter(text.charAt(i++), at, to);
            }
        }
    }

    private int addCharacter(char c, int from, int to) {
        int at = from;
        if (isGap(c)) {
            while (at < to && Blanks.is(source.charAt(at))) {
                at++;
            }
            return at;
        }
        int limit = Math.min(to, from + LONGEST_GAP);
        while (at < limit && source.charAt(at) != c) {
            at++;
        }
        if (at == limit) {
            beforeVisible(c, from).replace(String.valueOf(c), from, Math.min(to, from + 1));
            return from;
        }
        beforeVisible(c, at + 1).copy(source, at, at + 1);
        return at + 1;
    }

    private int entityEnd(int start, int limit) {
        Matcher entity = ENTITY.matcher(source).region(start, limit);
        return entity.lookingAt() ? entity.end() : start;
    }

    static String decode(String text) {
        return text.indexOf('&') < 0 ? text : Parser.unescapeEntities(text, false);
    }

    private boolean isGap(char c) {
        if (c == '\n' || c == '\r') {
            wrap();
        } else if (Blanks.is(c)) {
            gap = gap == Gap.NONE || gap == Gap.SEAM ? Gap.SPACE : gap;
        } else {
            return false;
        }
        return true;
    }

    private Passage.Builder beforeVisible(char c, int stop) {
        if (gap == Gap.SEAM && !(Character.isLowerCase(last) && (Character.isUpperCase(c) || Character.isDigit(c)))) {
            gap = Gap.NONE;
        }
        if (last != 0 && gap != Gap.NONE && !(gap == Gap.WRAP && isUnspaced(last) && isUnspaced(c))) {
            // The tokenizer mends a word that is broken at a line's end.
            boolean isBroken = gap == Gap.WRAP && (last == '-' || last == SOFT_HYPHEN);
            passage.replace(gap == Gap.LINE || isBroken ? "\n" : " ", end, end + 1);
        }
        gap = Gap.NONE;
        last = c;
        end = stop;
        return passage;
    }

    private static boolean isUnspaced(char c) {
        return (c >= 0x2e80 && c <= 0x9fff) || (c >= 0xff00 && c <= 0xff60);
    }

    /** Notes that the source's line ends here, though no line of the prose does. */
    void wrap() {
        gap = gap == Gap.LINE ? gap : Gap.WRAP;
    }

    /** Notes that two elements meet here, which may or may not part two words. */
    void seam() {
        gap = gap == Gap.NONE ? Gap.SEAM : gap;
    }

    void space() {
        gap = gap == Gap.LINE ? gap : Gap.SPACE;
    }

    /** Ends a line; twice in a row, a passage. */
    void endLine() {
        if (gap == Gap.LINE) {
            endPassage();
        }
        gap = Gap.LINE;
    }

    void endPassage() {
        if (last != 0) {
            passages.add(passage.build());
            passage = new Passage.Builder();
            last = 0;
        }
    }

    @Nullable
    Passage poll() {
        return passages.poll();
    }

    BadInputException fault(int offset, String cause) {
        long line = (source.substring(0, Math.max(0, offset)) + ".").lines().count();
        return BadInputException.at(name, line, cause);
    }

    BadInputException tooManyPieces(int offset, String kind) {
        return fault(offset, "there are more " + kind + " than the limit of " + MOST_PIECES + "; split the file");
    }

    BadInputException tooDeep(int offset) {
        return fault(offset, "the markup is nested deeper than the limit of " + DEEPEST_NESTING + " levels");
    }
}
