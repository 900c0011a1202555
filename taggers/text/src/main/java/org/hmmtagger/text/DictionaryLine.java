package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.Vocabulary;
import org.jspecify.annotations.Nullable;

/** One line of a user dictionary: a word, then jieba's frequency and tag, or HanLP's pairs of tag and count. */
record DictionaryLine(String word, String tag) {
    private static final int LONGEST_WORD = 200;
    private static final String EXPECTED =
            "expected a word, then an optional frequency and an optional tag, or pairs of a tag and a count";
    private static final Pattern TABS = Pattern.compile("\t");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern COMMAS = Pattern.compile("[,，]");
    private static final Pattern SEPARATORS = Pattern.compile("[\\h,，;；|/:=]+");
    private static final Pattern FREQUENCY = Pattern.compile("[0-9]+");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");
    private static final Pattern ASCII_NAME = Pattern.compile("[A-Za-z][!-~]*");
    private static final Pattern SMALL_LETTERS = Pattern.compile("[a-z]+");

    /** Tags of jieba, Universal Dependencies and the Penn Treebank that are unlikely to be the last word of a name. */
    private static final Set<String> FAMILIAR_TAGS = Set.of(
            "n", "nr", "ns", "nt", "nz", "nx", "nw", "v", "vn", "eng", "NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM",
            "SYM", "INTJ", "NN", "NNS", "NNP", "NNPS", "JJ", "VB", "FW");

    /** More tags of jieba and HanLP, by their families. They count only before a count or after a Chinese word. */
    private static final Pattern CHINESE_TAGS =
            Pattern.compile("[a-z]g?|a[dln]|[bdr]l|cc|g[bcimp]|gbc|mq|nb[acp]?|n[flm]"
                    + "|nh[dm]?|ni[cst]?|nmc|nn[dt]?|nr[12fjt]|nrfg|nsf|nt[chosu]|ntc[bfh]|pba|pbei|q[tv]|r[ryz][stv]?|u[djlvz]"
                    + "|ude[123]|v[dfilqx]|vshi|vyou|x[ux]");

    /**
     * Returns null for a blank line, a comment, or a frequency of 0, by which jieba removes a word.
     *
     * @throws IllegalArgumentException with the cause, if the line is no entry
     */
    static @Nullable DictionaryLine parse(String line, Vocabulary tagSet) {
        boolean tabbed = line.indexOf('\t') >= 0;
        List<String> fields = split(tabbed ? TABS : SPACES, line);
        if (fields.isEmpty() || line.startsWith("# ") || line.equals("#")) {
            return null;
        }
        List<String> cells = tabbed ? List.of() : cells(trim(line), tagSet);
        if (!cells.isEmpty()) {
            return parse(cells, true, tagSet);
        }
        if (tabbed && fields.size() == 2 && isPairs(split(SPACES, fields.get(1)))) {
            fields = Stream.concat(Stream.of(fields.get(0)), split(SPACES, fields.get(1)).stream())
                    .toList();
        }
        DictionaryLine entry = parse(fields, tabbed, tagSet);
        if (entry != null && !tabbed && hidesFields(entry.word, tagSet)) {
            throw new IllegalArgumentException(
                    EXPECTED + "; if all of '" + entry.word + "' is the word, put a tab after it");
        }
        return entry;
    }

    /** Takes {@code exact} fields if their separator cannot be part of the word. */
    private static @Nullable DictionaryLine parse(List<String> fields, boolean exact, Vocabulary tagSet) {
        int pairs = pairsStart(fields, exact, tagSet);
        if (pairs < fields.size()) {
            return of(fields.subList(0, pairs), commonest(fields.subList(pairs, fields.size())), exact);
        }
        int end = fields.size();
        String tag = "";
        if (end > 1 && (exact ? !isFrequency(fields.get(end - 1)) : endsInTag(fields, tagSet))) {
            tag = fields.get(--end);
        }
        if (end > 1 && isFrequency(fields.get(end - 1)) && fields.get(--end).equals("0")) {
            return null;
        }
        return of(fields.subList(0, end), tag, exact);
    }

    private static DictionaryLine of(List<String> parts, String tag, boolean exact) {
        String word = String.join(" ", parts);
        if ((exact && parts.size() > 1) || SPACES.matcher(tag).find()) {
            throw new IllegalArgumentException(EXPECTED);
        }
        if (word.length() > LONGEST_WORD) {
            throw new IllegalArgumentException("a word can have at most " + LONGEST_WORD + " characters");
        }
        return new DictionaryLine(word, tag);
    }

    /** Returns the cells of a comma-separated line; none if its commas are part of a word, as in "1,000". */
    private static List<String> cells(String line, Vocabulary tagSet) {
        if (!COMMAS.matcher(line).find()) {
            return List.of();
        }
        int quote = line.startsWith("\"") ? line.indexOf("\",", 1) : -1;
        List<String> cells = new ArrayList<>();
        if (quote > 1) {
            cells.add(line.substring(1, quote).replace("\"\"", "\""));
        }
        split(COMMAS, line.substring(cells.isEmpty() ? 0 : quote + 1)).forEach(cell -> cells.add(unquoted(cell)));
        if (cells.size() < 2) {
            // A spreadsheet pads short rows.
            return line.endsWith(",,") || (line.endsWith(",") && hasIdeograph(line)) ? cells : List.of();
        }
        List<String> rest = cells.subList(1, cells.size());
        String first = cells.get(0);
        boolean separated = isPairs(rest)
                || (rest.stream().allMatch(cell -> isFrequency(cell) || isName(cell))
                        && (endsInIdeograph(first)
                                || endsInTag(cells, tagSet)
                                || (hasIdeograph(first) && !Character.isDigit(first.charAt(first.length() - 1)))));
        return separated ? cells : List.of();
    }

    private static String unquoted(String cell) {
        boolean quoted = cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }

    /** Returns where the pairs of tag and count start, or the number of fields if the line ends in none. */
    private static int pairsStart(List<String> fields, boolean exact, Vocabulary tagSet) {
        int start = fields.size();
        while (start > 2 && isFrequency(fields.get(start - 1)) && !isFrequency(fields.get(start - 2))) {
            String tag = fields.get(start - 2);
            boolean several = start == fields.size() && start > 4 && isPairs(fields.subList(start - 4, start));
            if (!exact
                    && !endsInTag(fields.subList(0, start - 1), tagSet)
                    && !CHINESE_TAGS.matcher(tag).matches()
                    && !((several || start < fields.size() || hasIdeograph(fields.get(start - 3)))
                            && SMALL_LETTERS.matcher(tag).matches())) {
                break;
            }
            start -= 2;
        }
        return start;
    }

    private static boolean isPairs(List<String> fields) {
        return fields.size() % 2 == 0
                && IntStream.range(0, fields.size())
                        .allMatch(i -> i % 2 == 0 ? isName(fields.get(i)) : isFrequency(fields.get(i)));
    }

    /** Of equal counts, the first wins. */
    private static String commonest(List<String> pairs) {
        int best = 0;
        for (int i = 2; i < pairs.size(); i += 2) {
            best = Double.parseDouble(pairs.get(i + 1)) > Double.parseDouble(pairs.get(best + 1)) ? i : best;
        }
        return pairs.get(best);
    }

    /** Spots a "word" that still holds a tag or a count, and so would never match. */
    private static boolean hidesFields(String word, Vocabulary tagSet) {
        List<String> parts = split(SEPARATORS, word);
        for (int i = 1; i < parts.size(); i++) {
            String part = parts.get(i);
            boolean tag = FAMILIAR_TAGS.contains(part) || (part.length() > 1 && isName(part) && tagSet.id(part) >= 0);
            boolean count = i == 1 && parts.get(0).length() > 1 && endsInIdeograph(parts.get(0)) && isNumber(part);
            if (hasIdeograph(parts.get(0))
                    ? tag || CHINESE_TAGS.matcher(part).matches() || count
                    : tag && i + 1 < parts.size() && isNumber(parts.get(i + 1))) {
                return true;
            }
        }
        return false;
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
                || (hasIdeograph(word) && CHINESE_TAGS.matcher(last).matches())
                || (endsInIdeograph(word) && isName(last));
    }

    private static boolean endsInIdeograph(String field) {
        return Character.isIdeographic(field.codePointBefore(field.length()));
    }

    private static boolean hasIdeograph(String field) {
        return field.codePoints().anyMatch(Character::isIdeographic);
    }

    private static boolean isName(String field) {
        return ASCII_NAME.matcher(field).matches();
    }

    private static boolean isNumber(String field) {
        return NUMBER.matcher(field).matches();
    }

    private static List<String> split(Pattern separator, String line) {
        List<String> fields = new ArrayList<>();
        for (String part : separator.split(line, -1)) {
            String field = trim(part);
            if (!field.isEmpty()) {
                fields.add(field);
            }
        }
        return fields;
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
