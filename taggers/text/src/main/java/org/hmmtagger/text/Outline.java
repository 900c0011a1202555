package org.hmmtagger.text;

/** Hears the lines of a text in order, and finds the headings and list items among them. */
final class Outline {
    private static final String BULLETS = "•◦▪▫■□●○‣⁃·➢►✓✔☐\uf0b7\uf0a7";
    private static final String DASHES = "-*+–";
    private static final String STOPS = ".!?…。！？";
    private static final int LONGEST_HEADING = 70;

    /** A line this long may have been wrapped. */
    private static final int FULL_LINE = 45;

    /** How many lines of an item are searched for its end. */
    private static final int LONGEST_ITEM = 6;

    /** Apart, so that text without headings builds no list. */
    private static final class Lists {
        static final WordList UNFINISHED = new WordList("""
                a an the and or but nor of to in on at for by with from as into than that is was are were his her its their
                our my your said called named between""");

        /** These start a clause, which is seldom a heading. */
        static final WordList SUBJECTS = new WordList("i he she we they it you there");
    }

    private boolean opensSentence;
    private boolean inItem;
    private int itemIndent;

    /** Tells whether a sentence ends between two lines of one paragraph, whatever their punctuation says. */
    boolean partsSentences(Line line, Line next) {
        if (line.followsBlankLine) {
            opensSentence = true;
            inItem = isItem(line);
            itemIndent = line.indent;
        }
        boolean stopped = endsInStop(line);
        boolean parts;
        if (isItem(next) && (inItem || stopped || startsList(line, next))) {
            parts = !runsOn(inItem ? line : lastLineOfItem(next));
            inItem = true;
            itemIndent = next.indent;
        } else if (isMarkedHeading(line) || isMarkedHeading(next)) {
            parts = true;
            inItem = false;
        } else if (inItem) {
            inItem = next.indent > itemIndent || !startsWithCapital(next) || (!stopped && seemsWrapped(line, next));
            parts = !inItem && !stopped;
        } else {
            parts = opensSentence && !stopped && isHeading(line, next);
        }
        opensSentence = parts || stopped;
        return parts;
    }

    private static boolean endsInStop(Line line) {
        int last = line.length() - 1;
        while ("\"')”’".indexOf(line.at(last)) >= 0) {
            last--;
        }
        return STOPS.indexOf(line.at(last)) >= 0;
    }

    /** Spots a bullet, or a label such as {@code 2.}, {@code b)} or {@code (iv)}. */
    private static boolean isItem(Line line) {
        char first = line.at(0);
        if (first >= 0x80 && BULLETS.indexOf(first) >= 0) {
            return line.length() > 1;
        }
        int start = first == '(' ? 1 : 0;
        int end = start;
        while (end < start + 2 && line.at(end) >= '0' && line.at(end) <= '9') {
            end++;
        }
        boolean isNumber = end > start;
        while (!isNumber && end < start + 4 && "ivx".indexOf(line.at(end)) >= 0) {
            end++;
        }
        end += end == start && Character.isLetter(line.at(end)) ? 1 : 0;
        boolean marked = end == start
                ? DASHES.indexOf(first) >= 0
                : line.at(end) == ')' || (line.at(end) == '.' && start == 0 && (isNumber || first >= 'a'));
        return marked && end + 1 < line.length() && Line.isBlank(line.at(end + 1));
    }

    /** A dash or a number may also start a line of wrapped prose, so one such line alone is no list. */
    private boolean startsList(Line line, Line item) {
        if (line.last() == ':' || BULLETS.indexOf(item.at(0)) >= 0 || (opensSentence && line.length() < FULL_LINE)) {
            return true;
        }
        Line after = lastLineOfItem(item).next();
        return after != null && !after.followsBlankLine && isItem(after);
    }

    private static Line lastLineOfItem(Line item) {
        Line last = item;
        for (int i = 1; i < LONGEST_ITEM; i++) {
            Line next = last.next();
            if (next == null || next.followsBlankLine || isItem(next)) {
                return last;
            }
            last = next;
        }
        return item;
    }

    /** Spots an item that ends in a comma or semicolon, with or without "and" or "or" after it. */
    private static boolean runsOn(Line line) {
        String word = line.lastWord(0);
        int last = line.length() - 1 - (word.equals("and") || word.equals("or") ? word.length() + 1 : 0);
        return ",;，、；".indexOf(line.at(last)) >= 0;
    }

    /** Spots {@code # Title}, and the line of signs under or over a title. */
    private static boolean isMarkedHeading(Line line) {
        char first = line.at(0);
        if (first != '#' && first != '=' && first != '-') {
            return false;
        }
        int run = 1;
        while (line.at(run) == first) {
            run++;
        }
        return first == '#' ? line.at(run) == ' ' && run < line.length() : run >= 3 && run == line.length();
    }

    private static boolean startsWithCapital(Line line) {
        return Character.isUpperCase(line.at(firstLetter(line)));
    }

    private static int firstLetter(Line line) {
        return "\"“‘(".indexOf(line.at(0)) >= 0 ? 1 : 0;
    }

    private static boolean seemsWrapped(Line line, Line next) {
        return isUnfinished(line) || (line.length() >= FULL_LINE && !startsWithOpener(next));
    }

    private static boolean isUnfinished(Line line) {
        char last = line.last();
        String word = line.lastWord(0);
        return (!Character.isLetterOrDigit(last) && last != ')' && last != '%')
                || (!word.equals("A") && isIn(Lists.UNFINISHED, word));
    }

    /** A heading is a short line above a capital. Wrapping would not have left room on it for the next word. */
    private static boolean isHeading(Line line, Line next) {
        if (line.length() > LONGEST_HEADING
                || !startsWithCapital(next)
                || !(startsWithCapital(line) || Character.isDigit(line.at(0)))
                || isUnfinished(line)) {
            return false;
        }
        int filled = line.length() + 1 + next.firstWord().length();
        boolean isTitle = isTitleCase(line);
        return startsWithOpener(next)
                || (isTitle && (filled <= next.length() || line.toString().indexOf(' ') < 0))
                || (3 * filled <= 2 * next.length() && !isIn(Lists.SUBJECTS, line.firstWord()));
    }

    private static boolean isTitleCase(Line line) {
        for (String word : line.toString().split(" ", -1)) {
            if (!word.isEmpty() && Character.isLowerCase(word.charAt(0)) && !isIn(Lists.UNFINISHED, word)) {
                return false;
            }
        }
        return true;
    }

    /** The capital of "I", or of a word in capitals, is no sign of a start. */
    private static boolean startsWithOpener(Line line) {
        String word = line.firstWord();
        return (Character.isLowerCase(line.at(1)) || (word.equals("A") && Character.isLowerCase(line.at(2))))
                && !word.matches("Mr?s?")
                && Openers.isListed(new Text(word), 0, word.length());
    }

    private static boolean isIn(WordList list, String word) {
        return list.contains(new Text(word), 0, word.length());
    }
}
