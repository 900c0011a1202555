package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;

/** The first lines of an input, which are looked at but not consumed. */
final class Sample {
    private static final int CHARS = 1 << 15;
    private static final int MOST_CHARS = 1 << 20;
    private static final int CONTENT_LINES = 300;

    /** The lines without blanks at their ends; line 1 is at index 0. */
    final List<String> lines = new ArrayList<>();

    /** Those of the lines that are neither empty nor comments. */
    final List<String> content = new ArrayList<>();

    private Sample(String text, boolean whole) {
        int start = 0;
        while (start < text.length() && content.size() < CONTENT_LINES) {
            int end = start;
            while (end < text.length() && !Blanks.isLineEnd(text.charAt(end))) {
                end++;
            }
            if (end == text.length() && !whole && !content.isEmpty()) {
                break;
            }
            while (start < end && Lines.isMark(text.charAt(start))) {
                start++;
            }
            String raw = text.substring(start, end);
            String line = Blanks.trim(raw);
            // A leading tab stands for an empty cell.
            lines.add(line.isEmpty() ? line : raw.substring(0, raw.indexOf(line) + line.length()));
            if (!line.isEmpty() && !isComment(line)) {
                content.add(line);
            }
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
    }

    /** Samples a file's start, or what a pipe has sent, waiting only while that is too little to go by. */
    static Sample of(Lines input) throws IOException {
        int wanted = CHARS;
        while (true) {
            while (input.buffered() < wanted && !input.hasEnded() && input.canFill()) {
                input.fill();
            }
            String text = input.peek(wanted);
            Sample sample = new Sample(text, input.hasEnded() && input.buffered() <= wanted);
            if (text.length() == wanted && sample.content.isEmpty() && wanted < MOST_CHARS) {
                wanted *= 2;
            } else if (input.hasEnded() || text.length() == wanted || sample.suffices(text, input)) {
                return sample;
            } else {
                input.fill();
            }
        }
    }

    private boolean suffices(String text, Lines input) throws IOException {
        if (content.isEmpty()) {
            return !lines.isEmpty() && !first().isEmpty() && !hasConlluComment() && !input.canFillSoon();
        }
        String last = content.get(content.size() - 1);
        if (content.size() == 1
                && text.stripLeading().indexOf('\n') < 0
                && text.stripLeading().indexOf('\r') < 0) {
            return false;
        }
        boolean mayBeRow =
                last.indexOf('\t') >= 0 || (Blanks.split(last, 5).size() < 5 && !TextParser.endsSentence(last));
        return !mayBeRow || lines.get(lines.size() - 1).isEmpty() || !input.canFillSoon();
    }

    /** Returns the first line that is not empty, or the empty string. */
    String first() {
        for (String line : lines) {
            if (!line.isEmpty()) {
                return Blanks.trim(line);
            }
        }
        return "";
    }

    boolean hasConlluComment() {
        for (String line : lines) {
            if (line.startsWith("# sent_id")
                    || line.startsWith("# text =")
                    || line.startsWith("# newdoc")
                    || line.startsWith("# global.columns")) {
                return true;
            }
        }
        return false;
    }

    /** Recognises {@code # key = value}, TnT's {@code %%} lines, and the headers of Penn files. */
    static boolean isComment(String line) {
        if (line.indexOf('\t') >= 0) {
            return false;
        }
        return (line.startsWith("# ")
                        && (line.indexOf(" = ") > 1 || line.startsWith("# newdoc") || line.equals("# newpar")))
                || (line.startsWith("%%") && line.length() > 2 && Blanks.is(line.charAt(2)))
                || line.startsWith("*x*");
    }
}
