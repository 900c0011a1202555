package org.hmmtagger.documents.internal.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the line that says when a subtitle is shown. */
final class CueTimes {
    private static final String TIME = "(?:\\d{1,4} ?: ?)?\\d{1,2} ?: ?\\d{1,2}(?: ?[,.:] ?\\d{1,4})?";
    private static final Pattern ARROW = Pattern.compile("\\h*+" + TIME + "\\h*+--?\\h?>\\h*+" + TIME);
    private static final Pattern BROKEN = Pattern.compile("\\h*+\\d++:\\d++(?::\\d++[,.]\\d*+\\h*+-*+\\h*+$|.*-->)");

    private static final String EXACT = "(?:(\\d{1,4}):)?(\\d\\d):(\\d\\d)[,.](\\d{3})";
    private static final Pattern SUBVIEWER = Pattern.compile("\\h*+" + EXACT + "," + EXACT + "\\h*+");
    private static final Pattern SPAN = Pattern.compile(EXACT + "\\D++" + EXACT);
    private static final int LONGEST_FLASH_MILLIS = 50;

    private CueTimes() {}

    static boolean isTiming(String line) {
        return ARROW.matcher(line).lookingAt() || SUBVIEWER.matcher(line).matches();
    }

    static boolean isBroken(String line) {
        return BROKEN.matcher(line).lookingAt();
    }

    /** Tells whether a cue is shown too briefly to be read. */
    static boolean isFlash(String timing) {
        Matcher span = SPAN.matcher(timing);
        return span.find() && Math.abs(millis(span, 5) - millis(span, 1)) <= LONGEST_FLASH_MILLIS;
    }

    private static long millis(Matcher span, int firstGroup) {
        long seconds = 0;
        for (int group = firstGroup; group < firstGroup + 3; group++) {
            seconds = 60 * seconds + (span.group(group) == null ? 0 : Long.parseLong(span.group(group)));
        }
        return 1000 * seconds + Long.parseLong(span.group(firstGroup + 3));
    }
}
