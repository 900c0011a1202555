package org.hmmtagger.text;

/** Finds URLs, e-mail addresses, paths and the names of hosts, files and methods in one text, from left to right. */
final class Addresses {
    private static final WordList ENDINGS = new WordList("""
            com org net edu gov mil int info biz io ai dev app tv uk ca au nz de fr nl ru cn jp eu ch se br
            doc docx xls xlsx ppt pptx pdf txt rtf csv tsv md htm html xml json yml yaml php asp aspx jsp css js py java
            jar cpp sh sql log dat cfg ini zip gz tar rar exe dll jpg jpeg png gif bmp svg tif mp3 mp4 wav avi mov mpg
            wpd vcf url toml ts tsx jsx rs rb kt conf env lock webp""");

    private static final int LONGEST_SCHEME = 8;

    private final Text text;

    /** No name starts before here. Without this, "a-a-a-..." would be searched once for each of its tokens. */
    private int searchedTo;

    Addresses(Text text) {
        this.text = text;
    }

    /** Returns the end of the address that starts with the letter or digit at {@code start}, or {@code start}. */
    int end(int start) {
        int scheme = start;
        while (scheme < start + LONGEST_SCHEME && text.isAsciiLetter(scheme)) {
            scheme++;
        }
        if (text.at(scheme) == ':' && (text.startsWith(scheme, "://") || text.startsWith(start, "mailto:"))) {
            return pathEnd(scheme);
        }
        if (scheme == start + 1 && text.startsWith(scheme, ":\\")) {
            return pathEnd(scheme);
        }
        if (start < searchedTo) {
            return start;
        }
        int end = nameEnd(start);
        // Mailing-list archives shorten addresses to "ann...@example.org".
        int at = text.startsWith(end, "...@") ? end + 3 : end;
        if (text.at(at) == '@' && text.isAlphanumeric(at + 1)) {
            return nameEnd(at + 1);
        }
        int stop = end - 1;
        while (stop > start && text.at(stop) != '.') {
            stop--;
        }
        if (stop > start
                && (text.startsWith(start, "www.")
                        || isEnding(text, stop + 1, end)
                        || isDottedName(start, stop)
                        || isMember(start, stop, end))) {
            boolean port = text.at(end) == ':' && text.isDigit(end + 1);
            return text.at(end) == '/' || port ? pathEnd(end) : end;
        }
        searchedTo = end;
        return start;
    }

    /** Returns the end of a path such as {@code /usr/bin} or {@code ./run} at {@code start}, or {@code start}. */
    int rootedEnd(int start) {
        if (!text.isOneOf(start, "/~.") || !(text.isBlank(start - 1) || text.isOneOf(start - 1, "(`\"'"))) {
            return start;
        }
        int slash = text.at(start) == '/' ? start : text.startsWith(start, "..") ? start + 2 : start + 1;
        int name = text.at(slash + 1) == '.' ? slash + 2 : slash + 1;
        if (text.at(slash) != '/' || !text.isAsciiLetter(name)) {
            return start;
        }
        // One slash alone may stand for "or".
        int nameEnd = text.alphanumericsEnd(name);
        return slash > start || (text.at(nameEnd) == '/' && text.isAlphanumeric(nameEnd + 1)) ? pathEnd(name) : start;
    }

    /** Returns the end of a bare extension such as {@code .pdf} at {@code stop}, or {@code stop}. */
    static int extensionEnd(Text text, int stop) {
        return text.isBlank(stop - 1) ? endingEnd(text, stop) : stop;
    }

    /** Returns the end of the dot and extension at {@code stop}, or {@code stop}. */
    static int endingEnd(Text text, int stop) {
        int end = text.alphanumericsEnd(stop + 1);
        return text.at(stop) == '.' && ENDINGS.contains(text, stop + 1, end) ? end : stop;
    }

    /** A capital followed by small letters more likely starts a sentence whose space is missing. */
    static boolean isEnding(Text text, int start, int end) {
        return ENDINGS.contains(text, start, end) && !(text.isUpperCase(start) && text.isLowerCase(start + 1));
    }

    /** Spots hosts and package names with unlisted endings: two stops or more, between parts in small letters. */
    private boolean isDottedName(int start, int lastStop) {
        int firstStop = text.alphanumericsEnd(start);
        for (int i = text.isLowerCase(lastStop + 1) ? start + 1 : start; i < lastStop; i++) {
            if (text.isUpperCase(i)) {
                return false;
            }
        }
        return text.isLetter(start) && firstStop > start + 2 && firstStop < lastStop && text.at(firstStop) == '.';
    }

    /** Spots a name in a program, by the call or the spelling of its last part: {@code df.head(}, {@code Date.toString}. */
    private boolean isMember(int start, int stop, int end) {
        if (!text.isAsciiLetter(start) || !text.isAsciiLetter(stop + 1)) {
            return text.at(stop + 1) == '_';
        }
        for (int i = stop + 2; i < end; i++) {
            if (text.at(i) == '_'
                    || (stop > start + 1 && text.isUpperCase(i) && text.isLowerCase(i - 1) && i > stop + 3)) {
                return true;
            }
        }
        return text.at(end) == '(';
    }

    private int nameEnd(int start) {
        int end = text.alphanumericsEnd(start);
        int last = start;
        while (text.at(end) > ' ' && text.isOneOf(end, ".-_+%")) {
            int part = text.startsWith(end, "._") ? end + 2 : end + 1;
            if (!text.isAlphanumeric(part) || opensSentence(last, end)) {
                break;
            }
            last = part;
            end = text.alphanumericsEnd(part);
        }
        return end;
    }

    /** Spots the missing space of "at example.org.Then". */
    private boolean opensSentence(int part, int stop) {
        return text.at(part - 1) == '.'
                && text.at(stop) == '.'
                && text.isUpperCase(stop + 1)
                && text.isLowerCase(stop + 2)
                && isEnding(text, part, stop)
                && Openers.isLikely(text, stop + 1);
    }

    /** Runs to the next space, less the punctuation of the sentence around it. */
    private int pathEnd(int start) {
        int end = start;
        int open = 0;
        for (int i = start; !text.isBlank(i); i = text.modifiersEnd(text.next(i))) {
            char c = text.at(i);
            if (c == '(' || c == '[') {
                open++;
            } else if (c == ')' || c == ']') {
                if (--open < 0) {
                    break;
                }
            } else if (c == '"' || c == '`' || c == '<' || c == '>' || (c >= 0x80 && !text.isAlphanumeric(i))) {
                break;
            }
            if (!text.isOneOf(i, ".,;:!?'*([")) {
                end = text.next(i);
            }
        }
        return end;
    }
}
