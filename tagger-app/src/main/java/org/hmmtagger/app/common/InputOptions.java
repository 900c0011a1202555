package org.hmmtagger.app.common;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads sentences. */
public final class InputOptions {
    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            converter = FormatNames.class,
            completionCandidates = FormatNames.class,
            description = "The input's format, if not detected: ${COMPLETION-CANDIDATES}.")
    public @Nullable String format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The input's encoding, if not detected, such as UTF-8, GBK or windows-1252.")
    public @Nullable Charset encoding;

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unknown encoding '" + name + "'", e);
        }
    }

    /** Adds these options, and warnings on the console. */
    public ReadOptions applyTo(ReadOptions options, Console console) {
        ReadOptions chosen = options.withWarnings(console);
        chosen = format == null ? chosen : chosen.withFormatNamed(format);
        return encoding == null ? chosen : chosen.withEncoding(encoding);
    }

    /** Opens files and folders; none, or {@code -}, means standard input. */
    public CorpusReader open(List<String> files, ReadOptions options, Console console) throws IOException {
        if (files.isEmpty() || files.equals(List.of("-"))) {
            return CorpusReader.open(console.in(), "standard input", applyTo(options, console));
        }
        return CorpusReader.open(paths(files), applyTo(options, console));
    }

    static List<Path> paths(List<String> files) {
        List<Path> paths = new ArrayList<>();
        for (String file : files) {
            paths.add(Path.of(file.equals("-") ? "/dev/stdin" : file));
        }
        return paths;
    }

    /** Returns all the sentences of files and folders. */
    public List<Sentence> readAll(List<String> files, ReadOptions options, Console console) throws IOException {
        List<Sentence> sentences = new ArrayList<>();
        try (CorpusReader reader = open(files, options, console)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                sentences.add(entry.sentence());
            }
        }
        return sentences;
    }
}
