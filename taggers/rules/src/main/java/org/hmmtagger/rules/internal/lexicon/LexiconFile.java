package org.hmmtagger.rules.internal.lexicon;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;

/**
 * Parses lines of a word and its tags, each tag optionally followed by a count. A word that holds spaces is ended by a
 * tab.
 */
public final class LexiconFile {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern OUTER_BLANKS = Pattern.compile("^[\\s\\p{Z}]+|(?<![\\s\\p{Z}])[\\s\\p{Z}]+$");
    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]+([.,][0-9]+)*");
    private static final Pattern COUNT = Pattern.compile("0*[1-9][0-9]{0,8}");

    private record Reading(String word, String tag, int count) {}

    private LexiconFile() {}

    public static Lexicon parse(String text, String source) {
        List<Reading> readings = new ArrayList<>();
        Set<String> tags = new LinkedHashSet<>();
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = trim(raw);
            if (line.isEmpty() || line.equals("#") || line.startsWith("# ")) {
                continue;
            }
            for (Reading reading : readings(line, source, number)) {
                readings.add(reading);
                tags.add(reading.tag());
            }
            if (tags.size() > Lexicon.MAX_TAGS) {
                throw BadInputException.at(
                        source, number, "more than " + Lexicon.MAX_TAGS + " tags; does the word come first?");
            }
        }
        if (readings.isEmpty()) {
            throw new BadInputException(source + ": the lexicon has no words");
        }
        Vocabulary tagSet = Vocabulary.of(tags);
        Counts counts = new Counts(tagSet);
        readings.forEach(reading -> counts.add(reading.word(), tagSet.id(reading.tag()), reading.count()));
        return new Lexicon(counts, false);
    }

    private static List<Reading> readings(String line, String source, int number) {
        String[] halves = line.indexOf('\t') >= 0 ? line.split("\t", 2) : BLANKS.split(line, 2);
        if (halves.length < 2) {
            throw BadInputException.at(source, number, "expected a word, then a space or a tab, then its tags");
        }
        String[] fields = BLANKS.split(trim(halves[1]), -1);
        List<Reading> readings = new ArrayList<>();
        int at = 0;
        while (at < fields.length) {
            String tag = fields[at++];
            if (NUMBER.matcher(tag).matches()) {
                throw BadInputException.at(source, number, "the count " + tag + " must follow a tag");
            }
            String count = at < fields.length && NUMBER.matcher(fields[at]).matches() ? fields[at++] : "1";
            if (!COUNT.matcher(count).matches()) {
                throw BadInputException.at(
                        source, number, "a count is a whole number from 1 to 999999999, not " + count);
            }
            readings.add(new Reading(trim(halves[0]), tag, Integer.parseInt(count)));
        }
        return readings;
    }

    private static String trim(String text) {
        return OUTER_BLANKS.matcher(text).replaceAll("");
    }
}
