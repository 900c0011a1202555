package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;

/** The lines of one CoNLL-U sentence, each ending in a line feed, with ten tab-separated fields unless a comment. */
record ConlluBlock(String lines) implements Original {
    static final List<String> NAMES =
            List.of("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc");
    static final int FIELDS = 10;
    static final int FORM = 1;
    static final int LEMMA = 2;
    static final int UPOS = 3;
    static final int XPOS = 4;
    static final int FEATS = 5;
    static final int MISC = 9;

    /** Returns the index of the field with this name or number, or -1 if it cannot hold tags. */
    static int tagField(String column) {
        int field = NAMES.indexOf(column.toLowerCase(Locale.ROOT));
        if (field < 0) {
            field = Strings.number(column) - 1;
        }
        return field > FORM && field < MISC ? field : -1;
    }

    /** Tells whether the line at this index is a word, not a comment, a range or an empty node. */
    boolean isWord(int start) {
        int i = start;
        while (Strings.isDigit(lines.charAt(i))) {
            i++;
        }
        return i > start && lines.charAt(i) == '\t';
    }

    /** Returns the sentence of these lines with their ranges. One that does not fit the words after it is passed over. */
    Sentence withMultiwords(Sentence sentence) {
        List<Multiword> tokens = new ArrayList<>();
        int words = 0;
        int covered = 0;
        for (int start = 0; start < lines.length(); start = lines.indexOf('\n', start) + 1) {
            if (isWord(start)) {
                words++;
            } else if (Strings.isDigit(lines.charAt(start))) {
                String[] fields =
                        lines.substring(start, lines.indexOf('\n', start)).split("\t", -1);
                String[] ends = fields[0].split("-", -1);
                int size = ends.length == 2 ? Strings.number(ends[1]) - Strings.number(ends[0]) + 1 : 0;
                if (size > 1 && words >= covered && size <= sentence.size() - words && !fields[FORM].isBlank()) {
                    covered = words + size;
                    tokens.add(new Multiword(words, covered, fields[FORM].strip()));
                }
            }
        }
        return tokens.isEmpty() ? sentence : sentence.withMultiwords(tokens);
    }

    @Override
    public boolean quotesText() {
        return lines.lines().anyMatch(ConlluBlock::isTextComment);
    }

    private static boolean isTextComment(String line) {
        String comment = line.startsWith("#") ? line.substring(1).strip() : "";
        return comment.startsWith("text") && comment.substring(4).stripLeading().startsWith("=");
    }

    @Override
    public String text() {
        StringBuilder text = new StringBuilder();
        int covered = 0;
        for (String line : lines.split("\n", -1)) {
            if (isTextComment(line)) {
                return line.substring(line.indexOf('=') + 1).strip();
            }
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] fields = line.split("\t", -1);
            int dash = fields[0].indexOf('-');
            if (dash > 0 || Strings.number(fields[0]) > covered) {
                covered = Math.max(covered, Strings.number(fields[0].substring(dash + 1)));
                text.append(fields[FORM]).append(("|" + fields[MISC] + "|").contains("|SpaceAfter=No|") ? "" : " ");
            }
        }
        return text.toString().strip();
    }

    @Override
    public boolean startsParagraph() {
        return lines.startsWith("# newpar")
                || lines.startsWith("# newdoc")
                || lines.contains("\n# newpar")
                || lines.contains("\n# newdoc");
    }
}
