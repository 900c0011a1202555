package org.hmmtagger.io.internal.format;

import java.io.IOException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads the leaves of bracketed trees, without the traces tagged {@code -NONE-}. */
final class TreeParser extends Parser {
    private int position;
    private int limit;
    private int depth;
    private long treeLine;
    private @Nullable String label;
    private @Nullable String word;
    private boolean afterOpen;

    TreeParser(Lines lines, Settings settings) {
        super(Format.PTB, lines, settings);
    }

    @Override
    public boolean ready() throws IOException {
        return position < limit || super.ready();
    }

    @Override
    public @Nullable Parsed next() throws IOException {
        while (position < limit || nextLine()) {
            char[] chars = lines.chars();
            char c = chars[position];
            if (c == '(') {
                open();
            } else if (c == ')') {
                close();
            } else {
                atom(chars);
            }
            position = Blanks.skip(chars, position, limit);
            if (depth == 0 && size() > 0) {
                return finish();
            }
        }
        if (depth > 0) {
            throw BadInputException.at(lines.name(), treeLine, "the tree that starts here is never closed");
        }
        return null;
    }

    private boolean nextLine() throws IOException {
        while (lines.next()) {
            limit = lines.end();
            position = Blanks.skip(lines.chars(), lines.start(), limit);
            if (position < limit && (depth > 0 || !isBetweenTrees(lines.chars()[position]))) {
                return true;
            }
        }
        position = limit;
        return false;
    }

    /** Treebanks put SGML tags, comments and copyright lines between their trees. */
    private boolean isBetweenTrees(char first) {
        return first != '('
                && (Sample.isComment(lines.text())
                        || (first == '<' && lines.text().indexOf('(') < 0));
    }

    private void open() {
        if (word != null) {
            throw untagged(word);
        }
        if (depth == 0) {
            treeLine = lines.number();
        } else if (afterOpen && depth > 1) {
            throw BadInputException.at(
                    lines.name(), treeLine, "the tree that starts here is not closed before the next");
        }
        if (++depth > Limits.TREE_DEPTH) {
            throw lines.error("the tree is deeper than the limit of " + Limits.TREE_DEPTH);
        }
        label = null;
        afterOpen = true;
        position++;
    }

    private void close() {
        if (--depth < 0) {
            throw lines.error("a ) closes no tree");
        }
        if (label != null && word == null) {
            throw untagged(label);
        }
        if (label != null && word != null && !label.equals("-NONE-")) {
            charge(word.length() + label.length());
            add(Penn.word(word), Inline.plainTag(label));
        }
        label = null;
        word = null;
        afterOpen = false;
        position++;
    }

    private void atom(char[] chars) {
        int start = position;
        while (position < limit && chars[position] != '(' && chars[position] != ')' && !Blanks.is(chars[position])) {
            position++;
        }
        if (afterOpen) {
            label = cache.get(chars, start, position);
        } else if (label != null && word == null) {
            word = new String(chars, start, position - start);
        } else {
            throw untagged(new String(chars, start, position - start));
        }
        afterOpen = false;
    }

    private BadInputException untagged(String text) {
        return lines.error(Strings.quote(text) + " is not in a leaf of the form (TAG word)");
    }
}
