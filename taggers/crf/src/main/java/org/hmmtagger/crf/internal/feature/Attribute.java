package org.hmmtagger.crf.internal.feature;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a template reads at a position, such as {@code suffix3} or {@code lower.tags}.
 *
 * @param size the number of characters for an affix; for a column, its number from 1
 * @param shelf the part of the lexicon that it reads; a stem is looked up among whole words
 */
record Attribute(String name, Source source, Form form, int size, long shelf) {
    static final String NAMES = "word, lower, prefixN, suffixN, stemN, shape, kind and length, each also with .tag,"
            + " .tags, .count, .listtag, .listtags or .listcount; columnN, casing, opens, closes, within,"
            + " listopens, listcloses, listwithin, path, pathtag, pathcount, cut and paircut";

    private static final int LARGEST_SIZE = 99;

    enum Source {
        SPELLING,
        /** The commonest training tag of the words of this form. */
        TAG,
        /** All but the rarest training tags of the words of this form. */
        TAGS,
        /** How often the form was seen, on a scale of powers of two. */
        COUNT,
        /** The first tag that the lexicon lists for this form. */
        LISTTAG,
        LISTTAGS,
        LISTCOUNT,
        COLUMN,
        CASING,
        OPENS,
        CLOSES,
        WITHIN,
        LISTOPENS,
        LISTCLOSES,
        LISTWITHIN,
        PATH,
        PATHTAG,
        PATHCOUNT,
        CUT,
        PAIRCUT;

        String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns null if there is no such attribute. */
    static @Nullable Attribute parse(String name) {
        int dot = name.indexOf('.');
        String base = dot < 0 ? name : name.substring(0, dot);
        for (Source source : Source.values()) {
            if (source == Source.COLUMN && size(name, "column") > 0) {
                return new Attribute(name, source, Form.WORD, size(name, "column"), 0);
            }
            if (source.compareTo(Source.COLUMN) > 0 && name.equals(source.keyword())) {
                return new Attribute(name, source, Form.WORD, 0, 0);
            }
        }
        Source source =
                switch (name.substring(base.length())) {
                    case "" -> Source.SPELLING;
                    case ".tag" -> Source.TAG;
                    case ".tags" -> Source.TAGS;
                    case ".count" -> Source.COUNT;
                    case ".listtag" -> Source.LISTTAG;
                    case ".listtags" -> Source.LISTTAGS;
                    case ".listcount" -> Source.LISTCOUNT;
                    default -> null;
                };
        for (Form form : Form.values()) {
            int size = form.takesSize() ? size(base, form.keyword()) : 0;
            if (source != null && (form.takesSize() ? size > 0 : base.equals(form.keyword()))) {
                return new Attribute(name, source, form, size, shelf(form, size));
            }
        }
        return null;
    }

    private static int size(String name, String keyword) {
        int size = 0;
        for (int i = keyword.length(); name.startsWith(keyword) && i < name.length(); i++) {
            int digit = name.charAt(i) - '0';
            size = 10 * size + digit;
            if (digit < 0 || digit > 9 || size > LARGEST_SIZE) {
                return 0;
            }
        }
        return size;
    }

    /** Tells whether the value depends on the word alone. */
    boolean isOfWord() {
        return source.compareTo(Source.COLUMN) < 0;
    }

    boolean readsLexicon() {
        return source == Source.TAG || source == Source.TAGS || source == Source.COUNT;
    }

    boolean readsListedWord() {
        return source == Source.LISTTAG || source == Source.LISTTAGS || source == Source.LISTCOUNT;
    }

    boolean readsListedSpans() {
        return source.compareTo(Source.LISTOPENS) >= 0;
    }

    boolean readsSpans() {
        return source.compareTo(Source.OPENS) >= 0 && !readsListedSpans();
    }

    static long shelf(Form form, int size) {
        return form == Form.STEM ? shelf(Form.LOWER, 0) : Hashes.step(Hashes.of(form.keyword()), size);
    }
}
