package org.hmmtagger.io.internal.format;

import java.util.List;
import java.util.Set;

/** The names and special lines that column files use. */
final class Table {
    static final Set<String> WORD_NAMES = Set.of(
            "word", "words", "token", "tokens", "form", "wordform", "text", "wort", "mot", "palabra", "词", "词语", "詞");
    static final Set<String> TAG_NAMES = Set.of(
            "tag",
            "tags",
            "pos",
            "postag",
            "upos",
            "xpos",
            "upostag",
            "xpostag",
            "partofspeech",
            "label",
            "labels",
            "ner",
            "nertag",
            "chunk",
            "chunktag",
            "wortart",
            "etiqueta",
            "词性",
            "詞性");
    static final Set<String> SENTENCE_NAMES =
            Set.of("sentence", "sentenceid", "sentenceno", "sentencenumber", "sentenceidx", "sent", "sentid", "sid");
    static final String DOCUMENT_START = "-DOCSTART-";

    private Table() {}

    /** Tells whether a name is one that people give to the tags of any file. */
    static boolean isDefault(String name) {
        return name.isEmpty() || name.equalsIgnoreCase("upos") || name.equalsIgnoreCase("xpos");
    }

    /** Reduces a heading such as {@code Sentence #} or {@code POS_tag} to its letters and digits, in lower case. */
    static String key(String heading) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < heading.length(); i++) {
            if (Character.isLetterOrDigit(heading.charAt(i))) {
                key.append(Character.toLowerCase(heading.charAt(i)));
            }
        }
        return key.toString();
    }

    /** Returns the last column that has one of these names, or -1. */
    static int find(List<String> header, Set<String> names) {
        int column = header.size() - 1;
        while (column >= 0 && !names.contains(key(header.get(column)))) {
            column--;
        }
        return column;
    }

    /** Returns the column with this number or heading, which may lie past the last, or -1. */
    static int find(List<String> header, String column) {
        int number = Strings.number(column);
        return number >= 0 || key(column).isEmpty() ? Math.max(number - 1, -1) : find(header, Set.of(key(column)));
    }

    static boolean isHeader(List<String> cells) {
        return find(cells, WORD_NAMES) >= 0 && find(cells, TAG_NAMES) >= 0;
    }

    /** Tells whether a line holds no word: a comment, or the mark of a new document. */
    static boolean isNote(String line, char separator) {
        return line.startsWith(DOCUMENT_START)
                || (Sample.isComment(line) && !line.startsWith("*"))
                || line.equals("%%")
                || (separator == '\t' && line.startsWith("# ") && line.indexOf('\t') < 0);
    }
}
