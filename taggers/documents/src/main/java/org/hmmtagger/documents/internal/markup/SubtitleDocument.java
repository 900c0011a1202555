package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Passage;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.internal.text.Blanks;
import org.jspecify.annotations.Nullable;

/** Draws the speech from subtitles. A cue is a passage, unless it carries on the sentence of the cue before. */
final class SubtitleDocument implements Document {
    private static final String TIME = "(?:\\d{1,4} ?: ?)?\\d{1,2} ?: ?\\d{1,2}(?: ?[,.:] ?\\d{1,4})?";
    private static final Pattern TIMING = Pattern.compile("\\h*+" + TIME + "\\h*+--?\\h?>\\h*+" + TIME);
    private static final Pattern BROKEN_TIMING =
            Pattern.compile("\\h*+\\d++:\\d++(?::\\d++[,.]\\d*+\\h*+-*+\\h*+$|.*-->)");
    private static final Pattern NUMBER = Pattern.compile("[\\h\\ufeff]*+\\d{1,9}\\h*+");
    private static final Pattern HEADER = Pattern.compile("\\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?:\\h|$)");
    private static final Pattern DASH = Pattern.compile(
            "\\h*+(?:(?:<[^<>]{1,200}>|\\{\\\\[^{}]{1,200}})\\h*+){0,9}+(?:[-–—](?![-\\d])|>>|&gt;&gt;)");
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)<rt>.{0,200}?(?:</rt>|(?=</ruby>))|</?(?:[ibuscv]|font|ruby|lang|span|em|strong|br)(?:[ ./][^<>]{0,200})?>|<[\\d:.]{5,13}>|\\{(?:\\\\[^{}]{0,200}|/?[ibu])}|(?-i:\\\\[Nh])");
    private static final String STOPS = ".!?。！？♪)]";

    /** Captions without punctuation would otherwise be one sentence. */
    private static final int MOST_CUES = 6;

    private final Prose prose;
    private final String source;
    private final boolean isWebVtt;
    private int position;
    private boolean inCue;
    private boolean inHeader;
    private boolean startsCue;
    private boolean afterBlank = true;
    private int cues;
    private boolean startedWithCapital;
    private char last;

    private SubtitleDocument(String source, String name) {
        this.source = source;
        prose = new Prose(source, name);
        isWebVtt = source.stripLeading().startsWith("WEBVTT");
    }

    static Document of(DocumentFormat.Input input) throws IOException {
        return new SubtitleDocument(input.text(Prose.LONGEST_SOURCE), input.name());
    }

    static boolean isTiming(String line) {
        return TIMING.matcher(line).lookingAt();
    }

    @Override
    public @Nullable Passage next() {
        Passage passage = prose.poll();
        while (passage == null && position < source.length()) {
            int start = position;
            int end = lineEnd(start);
            position = nextLine(end);
            readLine(start, end);
            if (position == source.length()) {
                prose.endPassage();
            }
            passage = prose.poll();
        }
        return passage;
    }

    private void readLine(int start, int end) {
        String line = source.substring(start, end);
        boolean startsBlock = afterBlank;
        afterBlank = Blanks.trim(line).isEmpty() || line.equals("\u001a");
        if (afterBlank) {
            inHeader = false;
            inCue &= !line.isEmpty();
        } else if (isTiming(line)) {
            inCue = true;
            inHeader = false;
            startsCue = true;
        } else if (!inCue
                && startsBlock
                && (isWebVtt || start == 0)
                && HEADER.matcher(line).lookingAt()) {
            inHeader = true;
        } else if (BROKEN_TIMING.matcher(line).lookingAt() && !inHeader) {
            throw prose.fault(start, "the times of this cue are not of the form 00:01:02,500 --> 00:01:04,000");
        } else if (!inHeader && !isLabel(line)) {
            addSpeech(line, start);
        }
    }

    /** A cue's number or name stands above its times. Any other line is speech, so that none is lost to a stray blank line. */
    private boolean isLabel(String line) {
        boolean isNumber = NUMBER.matcher(line).matches();
        int next = position;
        // Line ends that were converted twice leave a blank line after every line.
        if (isNumber && !startsCue && next == lineEnd(next)) {
            next = nextLine(next);
        }
        return (isNumber || (isWebVtt && !inCue)) && isTiming(source.substring(next, lineEnd(next)));
    }

    private void addSpeech(String line, int origin) {
        Matcher dash = DASH.matcher(line);
        int from = dash.lookingAt() ? dash.end() : 0;
        boolean newSpeaker = from > 0 || (!startsCue && line.startsWith("<v "));
        String speech = Blanks.trim(MARKUP.matcher(line.substring(from)).replaceAll(""));
        if (speech.isEmpty()) {
            return;
        }
        if (newSpeaker || (startsCue && !carriesOn(speech))) {
            prose.endPassage();
            cues = 0;
            startedWithCapital = speech.chars().anyMatch(Character::isUpperCase);
        }
        cues += startsCue ? 1 : 0;
        startsCue = false;
        last = speech.charAt(speech.length() - 1);
        prose.wrap();
        for (Matcher markup = MARKUP.matcher(line).region(from, line.length()); from < line.length(); ) {
            boolean found = markup.find();
            int to = found ? markup.start() : line.length();
            prose.add(Prose.decode(line.substring(from, to)), origin + from, origin + to);
            if (found && (line.charAt(to) == '\\' || line.regionMatches(true, to, "<br", 0, 3))) {
                prose.wrap();
            }
            from = found ? markup.end() : to;
        }
    }

    private boolean carriesOn(String speech) {
        boolean unfinished = startedWithCapital && STOPS.indexOf(last) < 0 && Character.isLowerCase(speech.charAt(0));
        return cues < MOST_CUES && (unfinished || last == ',' || last == '，');
    }

    private int lineEnd(int start) {
        int end = start;
        while (end < source.length() && !Blanks.isLineEnd(source.charAt(end))) {
            end++;
        }
        return end;
    }

    private int nextLine(int end) {
        return Math.min(source.length(), end + (source.startsWith("\r\n", end) ? 2 : 1));
    }
}
