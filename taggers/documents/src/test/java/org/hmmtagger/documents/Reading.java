package org.hmmtagger.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.text.EnglishTokenizer;

/** Short ways to read and write in tests. */
final class Reading {
    static final ReadOptions DETECTED = ReadOptions.untagged(new EnglishTokenizer());

    private Reading() {}

    private static CorpusReader open(String name, byte[] bytes, ReadOptions options) {
        return CorpusReader.open(new ByteArrayInputStream(bytes), name, options);
    }

    static List<Entry> entries(String name, byte[] bytes, ReadOptions options) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (CorpusReader reader = open(name, bytes, options)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                entries.add(entry);
            }
        }
        return entries;
    }

    static List<Entry> entries(String name, String source) throws IOException {
        return entries(name, source.getBytes(UTF_8), DETECTED);
    }

    /** Returns the words, with a bar between sentences. */
    static String words(List<Entry> entries) {
        return String.join(
                " | ",
                entries.stream().map(entry -> entry.sentence().toString()).toList());
    }

    static String words(String name, String source) throws IOException {
        return words(entries(name, source));
    }

    /** Returns the part of the source that each word's offsets cover. */
    static List<String> covered(String name, String source) throws IOException {
        return entries(name, source).stream()
                .flatMap(entry -> entry.sentence().tokens().stream())
                .map(token -> source.substring(token.start(), token.end()))
                .toList();
    }

    /** Writes an input with every word tagged {@code Z}. */
    static String tagged(String name, byte[] bytes, ReadOptions options, CorpusWriter writer) throws IOException {
        StringBuilder out = new StringBuilder();
        try (CorpusReader reader = open(name, bytes, options)) {
            for (List<Entry> group = reader.nextGroup(); group != null; group = reader.nextGroup()) {
                List<Sentence> tagged = group.stream()
                        .map(Entry::sentence)
                        .map(words -> words.withTags(Collections.nCopies(words.size(), "Z")))
                        .toList();
                writer.forTags(List.of("Z")).appendGroup(group, tagged, out);
            }
        }
        return out.toString();
    }

    static String records(String name, String source, ReadOptions options) throws IOException {
        return tagged(name, source.getBytes(UTF_8), options, CorpusWriter.of(Format.RECORDS, ""));
    }
}
