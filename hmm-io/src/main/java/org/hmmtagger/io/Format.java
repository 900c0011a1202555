package org.hmmtagger.io;

import java.util.Locale;
import java.util.StringJoiner;
import org.hmmtagger.io.internal.format.Column;
import org.hmmtagger.io.internal.format.Registry;
import org.hmmtagger.io.internal.format.Style;
import org.hmmtagger.io.internal.text.FileNames;
import org.jspecify.annotations.Nullable;

/** A way of writing sentences in a file. */
public enum Format {
    /** Raw text, cut into sentences and words by a tokenizer. */
    TEXT,
    /** A sentence a line, with blanks between the words. */
    TOKENS,
    /** A word a line, followed by its tag and any other columns; a blank line ends a sentence. */
    COLUMNS,
    /** A sentence a line, as {@code word/TAG}. */
    SLASH,
    /** A sentence a line, as {@code word_TAG}. */
    UNDERSCORE,
    /** CoNLL-U and CoNLL-X. */
    CONLLU,
    /** Peking University's {@code word/tag}, with line ids and bracketed compounds. */
    PKU,
    /** Penn Treebank trees and {@code .pos} files. Read only. */
    PTB,
    /** The British National Corpus, in SGML or XML. Read only. */
    BNC,
    /** JSON Lines: an object for each sentence. */
    JSON,
    /** TreeTagger's and CWB's word, tag and lemma on a line, with sentences marked by {@code <s>} or the tag {@code SENT}. */
    VERTICAL,
    /** CSV with a header and a row for each word, numbered by record and sentence, for data frames. */
    ROWS,
    /** The records of a table or of JSON Lines, as some {@link DocumentFormat} reads them; written with results added. */
    RECORDS,
    /** A page or other markup, as some {@link DocumentFormat} reads it. Read only. */
    MARKUP;

    /**
     * Returns the format of this name, in either case.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such format
     */
    public static Format named(String name) {
        StringJoiner names = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
            names.add(format.toString());
        }
        throw new IllegalArgumentException("unknown format '" + name + "'; the formats are " + names);
    }

    /** Returns the writable format that a file's extension stands for, before any {@code .gz}; null if it is no clear sign. */
    public static @Nullable Format suggestedBy(String fileName) {
        return switch (FileNames.extension(fileName)) {
            case "conllu", "conllx" -> CONLLU;
            case "json", "jsonl", "ndjson" -> JSON;
            case "tsv", "csv" -> COLUMNS;
            case "vrt" -> VERTICAL;
            default -> null;
        };
    }

    /** Tells whether {@link CorpusWriter} can write this format. */
    public boolean isWritable() {
        return Registry.printer(this, Style.of(Column.DEFAULT)) != null;
    }

    /** Returns the name in lower case, as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
