package org.hmmtagger.text;

/** Finds URLs, e-mail addresses, host names and file names in one text, from left to right. */
final class Addresses {
    private static final WordList ENDINGS = new WordList("""
            com org net edu gov mil int info biz io ai dev app tv uk ca au nz de fr nl ru cn jp eu ch se br
            doc docx xls xlsx ppt pptx pdf txt rtf csv tsv md htm html xml json yml yaml php asp aspx jsp css js py java
            jar cpp sh sql log dat cfg ini zip gz tar rar exe dll jpg jpeg png gif bmp svg tif mp3 mp4 wav avi mov mpg
            wpd vcf""");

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
        if (start < searchedTo) {
            return start;
        }
        int end = nameEnd(start);
        if (text.at(end) == '@' && text.isAlphanumeric(end + 1)) {
            return nameEnd(end + 1);
        }
        int stop = end - 1;
        while (stop > start && text.at(stop) != '.') {
            stop--;
        }
        if (stop > start && (text.startsWith(start, "www.") || isEnding(stop + 1, end))) {
            boolean port = text.at(end) == ':' && text.isDigit(end + 1);
            return text.at(end) == '/' || port ? pathEnd(end) : end;
        }
        searchedTo = end;
        return start;
    }

    /** A capital followed by small letters more likely starts a sentence whose space is missing. */
    private boolean isEnding(int start, int end) {
        return ENDINGS.contains(text, start, end) && !(text.isUpperCase(start) && text.isLowerCase(start + 1));
    }

    private int nameEnd(int start) {
        int end = text.alphanumericsEnd(start);
        while (text.isAlphanumeric(end + 1) && text.isOneOf(end, ".-_+")) {
            end = text.alphanumericsEnd(end + 1);
        }
        return end;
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
            } else if (c == '"' || c == '<' || c == '>' || (c >= 0x80 && !text.isAlphanumeric(i))) {
                break;
            }
            if (!text.isOneOf(i, ".,;:!?'*([")) {
                end = text.next(i);
            }
        }
        return end;
    }
}
