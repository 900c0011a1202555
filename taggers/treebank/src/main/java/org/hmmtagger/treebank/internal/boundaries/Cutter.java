package org.hmmtagger.treebank.internal.boundaries;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;

/** Goes through a paragraph from left to right, and asks at each doubtful gap whether a token or a sentence ends there. */
final class Cutter {
    /** Answers for the gap before a unit: a classifier, or in training the treebank. */
    interface Judge {
        boolean cuts(Features features, int unit);
    }

    private static final int WINDOW = 3;
    private static final int LONGEST_TOLD = 8;

    private final Writing writing;
    private final TokenList list;
    private final Units units;
    private final Matches matches;
    private final Features out = new Features();

    /** The first unit of each token, and then the number of units. */
    final IntArrayList tokens = new IntArrayList();

    /** The first token of each sentence, and then the number of tokens. */
    final IntArrayList sentences = new IntArrayList();

    Cutter(Writing writing, TokenList list, Units units) {
        this.writing = writing;
        this.list = list;
        this.units = units;
        matches = new Matches(list);
    }

    void cutTokens(Judge judge) {
        tokens.clear();
        for (int start = 0, end = 1; start < units.size(); start = end++) {
            while (writing.mayJoin(units, end)) {
                end++;
            }
            tokens.add(start);
            if (end > start + 1) {
                matches.find(units, start, end);
            }
            for (int unit = start + 1; unit < end; unit++) {
                addWindow(unit);
                addHistory(unit);
                matches.addFeatures(units, unit, out);
                if (judge.cuts(out, unit)) {
                    tokens.add(unit);
                }
            }
        }
        tokens.add(units.size());
    }

    private void addWindow(int unit) {
        out.clear().add(1, units.spaced(unit));
        for (int first = -WINDOW; first < WINDOW; first++) {
            int spelled = 0;
            int outlined = 0;
            for (int last = first; last < Math.min(WINDOW, first + 4); last++) {
                int at = unit + last;
                spelled = Keys.of(spelled, 2 * units.key(at) + (last > first || at == unit ? units.spaced(at) : 0));
                outlined = Keys.of(outlined, 2 * units.outline(at) + units.spaced(at));
                if (last - first < 3 || first == -2) {
                    out.add(2, first, spelled);
                }
                if (last >= -1 && first <= 0 && last > first) {
                    out.add(3, first, outlined, units.spaced(at + 1));
                }
            }
        }
        int before = units.key(unit - 1);
        int after = units.key(unit);
        int next = Keys.of(units.spaced(unit + 1), units.outline(unit + 1));
        out.add(4, units.look(unit - 1), units.spaced(unit), units.look(unit));
        out.add(5, before, units.look(unit));
        out.add(6, units.look(unit - 1), after);
        out.add(7, Keys.of(before, after), units.look(unit - 1), next);
        out.add(8, Keys.of(length(unit - 1), units.look(unit - 1)), units.outline(unit), next);
        out.add(9, units.outline(unit - 2), before, Keys.of(length(unit), units.look(unit)));
        out.add(10, units.outline(unit - 1), after, units.spaced(unit + 1) + 2 * length(unit + 1));
        out.add(11, units.look(unit - 1));
        out.add(12, units.look(unit));
        out.add(13, before == after ? 1 : 0, units.kind(unit));
    }

    private void addHistory(int unit) {
        int start = tokens.topInt();
        int sofar = TokenList.key(units, start, unit);
        int length = Math.min(LONGEST_TOLD, unit - start);
        int levels =
                Keys.of(Math.min(3, list.level(sofar)), Math.min(3, list.level(TokenList.extend(sofar, units, unit))));
        out.add(20, sofar);
        out.add(21, sofar, units.key(unit));
        out.add(22, length, levels);
        out.add(23, length, units.outline(start), units.outline(unit));
        out.add(24, levels, units.key(unit));
        out.add(25, length, units.key(unit - 1));
    }

    private int length(int unit) {
        return Math.min(LONGEST_TOLD, units.end(unit) - units.start(unit));
    }

    void cutSentences(Judge judge) {
        sentences.clear();
        sentences.add(0);
        int count = tokens.size() - 1;
        int open = 0;
        int quotes = 0;
        for (int token = 1; token < count; token++) {
            int unit = tokens.getInt(token);
            char last = units.text.charAt(units.start(unit - 1));
            int type = Character.getType(last);
            open += type == Character.START_PUNCTUATION ? 1 : type == Character.END_PUNCTUATION && open > 0 ? -1 : 0;
            boolean isQuote = type == Character.INITIAL_QUOTE_PUNCTUATION || type == Character.FINAL_QUOTE_PUNCTUATION;
            quotes ^= last == '"' || (isQuote && last != '’') ? 1 : 0;
            if (writing.mayBreak(units, unit)) {
                addBreak(token, 2 * Math.min(1, open) + quotes);
                if (judge.cuts(out, unit)) {
                    sentences.add(token);
                    open = 0;
                    quotes = 0;
                }
            }
        }
        sentences.add(count);
    }

    /** Nothing before the sentence's start is read, so a text gives the same sentences whole as when streamed in pieces. */
    private void addBreak(int token, int enclosure) {
        int unit = tokens.getInt(token);
        int first = sentences.topInt();
        int joint = Writing.joint(units, unit);
        int last = key(token - 1);
        int next = key(token);
        int lastShape = shape(token - 1);
        int nextShape = Keys.of(shape(token), units.spaced(unit));
        int length = TokenList.levelOf(token - first);
        int habits = Keys.of(
                (list.level(TokenList.inner(units, unit, true)) + 2) / 2,
                (list.level(TokenList.inner(units, unit, false)) + 2) / 2);
        out.clear().add(1, 0);
        out.add(2, joint);
        out.add(3, units.look(unit - 1), units.spaced(unit), units.look(unit));
        out.add(4, last);
        out.add(5, last, nextShape);
        out.add(6, next, nextShape);
        out.add(7, next, nextShape, lastShape);
        out.add(8, last, next);
        out.add(9, key(token - 2), last);
        out.add(10, key(token - 2), joint);
        out.add(11, next, key(token + 1));
        out.add(12, key(token + 1), nextShape);
        out.add(13, shape(token - 2), lastShape, nextShape);
        out.add(14, lastShape, nextShape, shape(token + 1));
        out.add(15, shape(token - 3), shape(token - 2), joint);
        out.add(16, length, joint);
        out.add(17, length, lastShape);
        out.add(18, enclosure, joint);
        out.add(19, enclosure, units.look(unit - 1));
        out.add(20, habits, units.look(unit));
        out.add(21, habits, joint);
        out.add(22, key(first), length, lastShape);
        out.add(23, shape(first), joint);
        out.add(24, suffix(token - 1), nextShape);
        out.add(25, suffix(token), nextShape);
        out.add(26, units.spaced(tokens.getInt(token - 1)), units.spaced(tokens.getInt(token + 1)), joint);
        out.add(27, token - 2 < first ? 0 : length(tokens.getInt(token - 2)), shape(token - 2), last);
        out.add(28, units.look(unit - 1), units.spaced(unit));
        out.add(29, units.spaced(unit), units.look(unit));
    }

    private boolean isOutside(int token) {
        return token < sentences.topInt() || token >= tokens.size() - 1;
    }

    private int key(int token) {
        return isOutside(token) ? 0 : TokenList.key(units, tokens.getInt(token), tokens.getInt(token + 1));
    }

    private int shape(int token) {
        return isOutside(token) ? 0 : Spelling.shape(units.text, start(token), end(token));
    }

    private int suffix(int token) {
        return Spelling.key(units.text, Math.max(start(token), end(token) - 2), end(token));
    }

    int start(int token) {
        return units.start(tokens.getInt(token));
    }

    int end(int token) {
        return units.end(tokens.getInt(token + 1) - 1);
    }
}
