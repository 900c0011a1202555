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
    private static final Pattern NUMBER = Pattern.compile("[\\h\\ufeff]*+\\d{1,9}\\h*+");
    private static final Pattern HEADER = Pattern.compile("\\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?:\\h|$)");
    private static final Pattern DASH = Pattern.compile(
            "\\h*+(?:(?:<[^<>]{1,200}>|\\{\\\\[^{}]{1,200}})\\h*+){0,9}+(?:[-–—](?![-\\d])|>>|&gt;&gt;)");
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)<rt>.{0,200}?(?:</rt>|(?=</ruby>))|</?(?:[ibuscv]|font|ruby|lang|span|em|strong|br)(?:[ ./][^<>]{0,200})?>|<[\\d:.]{5,13}>|\\{(?:\\\\[^{}]{0,200}|/?[ibu])}|(?-i:\\\\[Nh])");
    private static final Pattern VOICE = Pattern.compile("\\h*+<v[ .][^<>]{0,200}>");
    private static final Pattern OPEN_END =
            Pattern.compile("(?<= )(?:an?|the|of|to|in|on|at|for|with|from|and|or|but|than|my|your|our|their)$");
    private static final Pattern PRONOUN_I = Pattern.compile("I[ '’]");
    private static final String STOPS = ".!?。！？♪)]";

    /** Captions without punctuation would otherwise be one sentence. */
    private static final int MOST_CUES = 6;

    private final Prose prose;
    private final String source;
    private final boolean isWebVtt;

    /** Whether its sentences end in full stops, so that a cue without one is unfinished. */
    private final boolean hasStops;

    private int position;
    private boolean inCue;
    private boolean inHeader;
    private boolean startsCue;
    private boolean afterBlank = true;
    private int cues;
    private boolean startedWithCapital;
    private String lastSpeech = "";
    private String voice = "";
    private boolean isFlash;
    private boolean flashRepeated;
    private boolean mayRepeat;

    private SubtitleDocument(String source, String name) {
        this.source = source;
        prose = new Prose(source, name);
        isWebVtt = source.stripLeading().startsWith("WEBVTT");
        hasStops = Pattern.compile("(?m)\\p{L}\\.\\h*+$").matcher(source).find();
    }

    static Document of(DocumentFormat.Input input) throws IOException {
        return new SubtitleDocument(input.text(Prose.LONGEST_SOURCE), input.name());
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
        } else if (CueTimes.isTiming(line)) {
            inCue = true;
            inHeader = false;
            startsCue = true;
            isFlash = CueTimes.isFlash(line);
            mayRepeat = isFlash || flashRepeated;
            flashRepeated = false;
        } else if (!inCue
                && startsBlock
                && (isWebVtt || start == 0)
                && HEADER.matcher(line).lookingAt()) {
            inHeader = true;
        } else if (CueTimes.isBroken(line) && !inHeader) {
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
        return (isNumber || (isWebVtt && !inCue)) && CueTimes.isTiming(source.substring(next, lineEnd(next)));
    }

    private void addSpeech(String line, int origin) {
        Matcher dash = DASH.matcher(line);
        int from = dash.lookingAt() ? dash.end() : 0;
        String speech = Blanks.trim(MARKUP.matcher(line.substring(from)).replaceAll(""));
        if (speech.isEmpty() || takeRepeat(speech)) {
            return;
        }
        boolean newSpeaker = takeNewVoice(line) || from > 0;
        if (newSpeaker || isChinese(speech) != isChinese(lastSpeech) || (startsCue && !carriesOn(speech))) {
            prose.endPassage();
            cues = 0;
            startedWithCapital = speech.chars().anyMatch(Character::isUpperCase);
        }
        cues += startsCue ? 1 : 0;
        startsCue = false;
        lastSpeech = speech;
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

    /** YouTube's captions roll up: a line is shown again in a flash, and then above the next one. */
    private boolean takeRepeat(String speech) {
        boolean repeats = mayRepeat && speech.replace('\u00a0', ' ').equals(lastSpeech.replace('\u00a0', ' '));
        mayRepeat = false;
        flashRepeated |= repeats && isFlash;
        return repeats;
    }

    private boolean takeNewVoice(String line) {
        Matcher tag = VOICE.matcher(line);
        String before = voice;
        voice = tag.lookingAt() ? tag.group().strip() : voice;
        return !voice.equals(before);
    }

    /** Subtitles in two languages have a line of each in every cue. */
    private static boolean isChinese(String speech) {
        return speech.chars().anyMatch(Character::isIdeographic);
    }

    private boolean carriesOn(String speech) {
        if (lastSpeech.isEmpty()) {
            return false;
        }
        char last = lastSpeech.charAt(lastSpeech.length() - 1);
        boolean capitalIsNoStart = hasStops
                && Character.isLetter(last)
                && (PRONOUN_I.matcher(speech).lookingAt()
                        || OPEN_END.matcher(lastSpeech).find());
        boolean unfinished = startedWithCapital
                && STOPS.indexOf(last) < 0
                && (Character.isLowerCase(speech.charAt(0)) || capitalIsNoStart);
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
