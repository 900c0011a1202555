package org.hmmtagger.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.hmmtagger.core.Sentence;

/** Short ways to read and write in tests. */
final class Corpora {
    private static final Pattern TOKEN = Pattern.compile("(\\n\\s*\\n)|[\\p{L}\\p{N}]+|\\S");

    private Corpora() {}

    static ReadOptions tagged() {
        return ReadOptions.tagged();
    }

    static ReadOptions untagged() {
        return ReadOptions.untagged(Corpora::tokenize);
    }

    /** Cuts around every symbol, and ends a sentence at a full stop or a blank line. */
    static List<Sentence> tokenize(String text) {
        List<Sentence> sentences = new ArrayList<>();
        List<String> words = new ArrayList<>();
        List<Integer> offsets = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        boolean found = true;
        while (found) {
            found = token.find();
            if (found && token.group(1) == null) {
                words.add(token.group());
                offsets.addAll(List.of(token.start(), token.end()));
            }
            if (!words.isEmpty() && (!found || token.group(1) != null || ".。".contains(token.group()))) {
                sentences.add(Sentence.of(words)
                        .withOffsets(offsets.stream().mapToInt(i -> i).toArray()));
                words.clear();
                offsets.clear();
            }
        }
        return sentences;
    }

    static List<Entry> read(CorpusReader reader) {
        List<Entry> entries = new ArrayList<>();
        try (reader) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                entries.add(entry);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    static List<Entry> read(String text, ReadOptions options) {
        return read(CorpusReader.of(text, "in", options));
    }

    static List<Entry> read(byte[] bytes, ReadOptions options) {
        return read(CorpusReader.open(new ByteArrayInputStream(bytes), "in", options));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Returns the sentences as {@code word/TAG}, with a bar between them. */
    static String show(List<Entry> entries) {
        return String.join(
                " | ", entries.stream().map(e -> e.sentence().toString()).toList());
    }

    static String show(String text) {
        return show(read(text, tagged()));
    }

    /** Writes the entries as they were read. */
    static String convert(List<Entry> entries, CorpusWriter writer) {
        StringBuilder out = new StringBuilder();
        for (Entry entry : entries) {
            writer.append(entry, entry.sentence(), out);
        }
        return out.toString();
    }

    /** Writes the entries with every word tagged {@code Z}. */
    static String write(List<Entry> entries, Format format, String column, Scores scores) {
        StringBuilder out = new StringBuilder();
        for (Entry entry : entries) {
            Sentence words = entry.sentence();
            CorpusWriter.of(format, column)
                    .append(entry, words.withTags(Collections.nCopies(words.size(), "Z")), scores, out);
        }
        return out.toString();
    }

    static String write(List<Entry> entries, Format format, String column) {
        return write(entries, format, column, new Scores(null, 0, 0));
    }
}
