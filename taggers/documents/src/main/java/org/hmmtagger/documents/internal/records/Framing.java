package org.hmmtagger.documents.internal.records;

/**
 * Follows the quotes of a table line by line, to find where a record ends. FastCSV, which then cuts the record, can neither
 * return it as it was written nor go on after a broken one.
 */
final class Framing {
    private final char separator;
    private boolean open;
    private boolean stray;
    private boolean padded;
    private int cells = 1;

    Framing(char separator) {
        this.separator = separator;
    }

    void add(String line) {
        int end = Fields.contentLength(line);
        int at = 0;
        while (at <= end && !stray) {
            int first = open ? at : skipSpaces(line, at);
            if (open || line.startsWith("\"", first)) {
                int close = line.indexOf('"', open ? at : first + 1);
                while (close >= 0 && line.startsWith("\"", close + 1)) {
                    close = line.indexOf('"', close + 2);
                }
                padded |= first > at;
                open = close < 0;
                if (open) {
                    return;
                }
                at = skipSpaces(line, close + 1);
                padded |= at > close + 1;
                stray = at < end && line.charAt(at) != separator;
            } else {
                int next = line.indexOf(separator, at);
                at = next < 0 ? end : next;
            }
            cells += at++ < end ? 1 : 0;
        }
    }

    private static int skipSpaces(String line, int from) {
        int at = from;
        while (line.startsWith(" ", at)) {
            at++;
        }
        return at;
    }

    /** Tells whether the record goes on in the next line. */
    boolean isOpen() {
        return open;
    }

    /** Tells whether text follows the quote that closes a cell. */
    boolean hasStrayQuote() {
        return stray;
    }

    /** Tells whether spaces stand outside the quotes of a cell. */
    boolean isPadded() {
        return padded;
    }

    int cells() {
        return cells;
    }
}
