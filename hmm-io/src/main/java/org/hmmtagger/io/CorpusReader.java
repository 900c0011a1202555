package org.hmmtagger.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.format.CorpusFiles;
import org.hmmtagger.io.internal.format.Parsed;
import org.hmmtagger.io.internal.format.Parser;
import org.hmmtagger.io.internal.format.Registry;
import org.hmmtagger.io.internal.format.Settings;
import org.hmmtagger.io.internal.format.TagChecks;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Streams the sentences of files, folders or a stream. Not safe to share between threads.
 *
 * <p>Input that is missing or cannot be understood raises a {@link org.hmmtagger.core.BadInputException} with the file, line and cause.
 */
public final class CorpusReader implements Closeable {
    private final Settings settings;
    private final @Nullable TagChecks checks;
    private final @Nullable CorpusFiles files;
    private @Nullable Lines lines;
    private @Nullable Parser parser;
    private long sentences;
    private boolean startsDocument;

    private CorpusReader(ReadOptions options, @Nullable CorpusFiles files, @Nullable Lines lines) {
        this.settings = options.settings();
        this.checks = settings.needsTags() ? new TagChecks(settings) : null;
        this.files = files;
        this.lines = lines;
    }

    /** Reads files in the order given, and folders recursively in the order of their names. */
    public static CorpusReader open(List<Path> filesOrFolders, ReadOptions options) throws IOException {
        return new CorpusReader(options, new CorpusFiles(filesOrFolders, options.settings()), null);
    }

    /** Reads a stream, handing over each sentence as soon as it has arrived. Closing the reader closes the stream. */
    public static CorpusReader open(InputStream in, String name, ReadOptions options) {
        Settings settings = options.settings();
        return new CorpusReader(options, null, settings.lines(ByteInput.of(in, name, settings.progress())));
    }

    /** Reads a string. */
    public static CorpusReader of(String text, String name, ReadOptions options) {
        return new CorpusReader(options, null, new Lines(new StringReader(text), name, false));
    }

    /** Returns all the sentences of a file or folder. */
    public static List<Sentence> readAll(Path fileOrFolder, ReadOptions options) throws IOException {
        List<Sentence> sentences = new ArrayList<>();
        try (CorpusReader reader = open(List.of(fileOrFolder), options)) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                sentences.add(entry.sentence());
            }
        }
        return sentences;
    }

    /** Returns the next sentence, which has at least one word, or null at the end. */
    public @Nullable Entry next() throws IOException {
        while (true) {
            if (lines == null) {
                lines = files == null ? null : files.next();
                if (lines == null) {
                    if (checks != null) {
                        checks.finish();
                    }
                    return null;
                }
            }
            if (parser == null) {
                parser = Registry.parser(lines, settings);
                startsDocument = files != null && files.areSeveral();
            }
            Parsed parsed = checks == null ? parser.next() : checks.next(parser);
            if (parsed != null) {
                parsed = parsed.numbered(++sentences, startsDocument);
                startsDocument = false;
                UnaryOperator<String> tagMapping = settings.tagMapping();
                return new Entry(tagMapping == null ? parsed : parsed.mapTags(tagMapping));
            }
            closeInput();
        }
    }

    /** Tells whether {@link #next} is unlikely to wait for input. When it is false, flush what you have written. */
    public boolean ready() throws IOException {
        if (lines == null) {
            return true;
        }
        boolean ready = parser == null ? lines.hasArrived(false) : parser.ready();
        return ready && (files == null || !files.hasPipeAhead());
    }

    @Override
    public void close() throws IOException {
        if (files != null) {
            files.clear();
        }
        closeInput();
    }

    private void closeInput() throws IOException {
        Lines open = lines;
        lines = null;
        parser = null;
        if (open != null) {
            open.close();
        }
    }
}
