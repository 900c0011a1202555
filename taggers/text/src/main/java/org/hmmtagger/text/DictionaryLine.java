package org.hmmtagger.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hmmtagger.core.Vocabulary;
import org.jspecify.annotations.Nullable;

/** One line of a user dictionary: a word, then optionally a frequency, then optionally a tag. */
record DictionaryLine(String word, String tag) {
    private static final int LONGEST_WORD = 200;
    private static final Pattern TABS = Pattern.compile("\t");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern FREQUENCY = Pattern.compile("[0-9]+");
    private static final Pattern ASCII_NAME = Pattern.compile("[A-Za-z][!-~]*");
    private static final Pattern SMALL_LETTERS = Pattern.compile("[a-z]+");

    /** Tags of jieba, Universal Dependencies and the Penn Treebank that are unlikely to be the last word of a name. */
    private static final Set<String> FAMILIAR_TAGS = Set.of(
            "n", "nr", "ns", "nt", "nz", "nx", "nw", "v", "vn", "eng", "NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM",
            "SYM", "INTJ", "NN", "NNS", "NNP", "NNPS", "JJ", "VB", "FW");

    /**
     * Returns null for a blank line, a comment, or a frequency of 0, by which jieba removes a word.
     *
     * @throws IllegalArgumentException with the cause, if the line is no entry
     */
    static @Nullable DictionaryLine parse(String line, Vocabulary tagSet) {
        boolean tabbed = line.indexOf('\t') >= 0;
        List<String> fields = (tabbed ? TABS : SPACES)
                .splitAsStream(line)
                .map(DictionaryLine::trim)
                .filter(field -> !field.isEmpty())
                .toList();
        if (fields.isEmpty() || line.startsWith("# ") || line.equals("#")) {
            return null;
        }
        int end = fields.size();
        String tag = "";
        if (end > 1 && (tabbed ? !isFrequency(fields.get(end - 1)) : endsInTag(fields, tagSet))) {
            tag = fields.get(--end);
        }
        if (end > 1 && isFrequency(fields.get(end - 1)) && fields.get(--end).equals("0")) {
            return null;
        }
        // HanLP puts the tag before the frequency.
        if (tag.isEmpty() && end > 1 && end < fields.size() && (tabbed || endsInTag(fields.subList(0, end), tagSet))) {
            tag = fields.get(--end);
        }
        String word = String.join(" ", fields.subList(0, end));
        if ((tabbed && end > 1) || SPACES.matcher(tag).find()) {
            throw new IllegalArgumentException("expected a word, an optional frequency and an optional tag");
        }
        if (word.length() > LONGEST_WORD) {
            throw new IllegalArgumentException("a word can have at most " + LONGEST_WORD + " characters");
        }
        return new DictionaryLine(word, tag);
    }

    /** Without tabs, the last field may be a tag or the end of a word with spaces, as in "New York". */
    private static boolean endsInTag(List<String> fields, Vocabulary tagSet) {
        String last = fields.get(fields.size() - 1);
        String before = fields.get(fields.size() - 2);
        boolean afterFrequency = fields.size() > 2 && isFrequency(before);
        String word = fields.get(fields.size() - (afterFrequency ? 3 : 2));
        return tagSet.id(last) >= 0
                || FAMILIAR_TAGS.contains(last)
                || (afterFrequency && SMALL_LETTERS.matcher(last).matches())
                || (Character.isIdeographic(word.codePointBefore(word.length()))
                        && ASCII_NAME.matcher(last).matches());
    }

    private static boolean isFrequency(String field) {
        return FREQUENCY.matcher(field).matches();
    }

    /** Drops invisible characters, a byte-order mark among them, from both ends. */
    private static String trim(String field) {
        Text text = new Text(field);
        int start = 0;
        while (start < field.length() && text.isBlank(start)) {
            start = text.next(start);
        }
        int end = start;
        for (int i = start; i < field.length(); i = text.modifiersEnd(text.next(i))) {
            end = text.isBlank(i) ? end : text.modifiersEnd(text.next(i));
        }
        return field.substring(start, end);
    }
}
