package org.hmmtagger.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.format.CorpusFiles;
import org.hmmtagger.io.internal.format.Parsed;
import org.hmmtagger.io.internal.format.Parser;
import org.hmmtagger.io.internal.format.ParserChoice;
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
    private final ParserChoice choice;
    private @Nullable Lines lines;
    private @Nullable Parser parser;
    private long sentences;
    private boolean startsDocument;

    private CorpusReader(ReadOptions options, @Nullable CorpusFiles files, @Nullable Lines lines) {
        this(options, files, lines, files != null && files.areSeveral());
    }

    private CorpusReader(ReadOptions options, @Nullable CorpusFiles files, @Nullable Lines lines, boolean several) {
        this.settings = options.settings();
        this.checks = settings.needsTags() ? new TagChecks(settings) : null;
        this.files = files;
        this.choice = new ParserChoice(settings, several);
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

    static CorpusReader of(Lines lines, ReadOptions options, boolean isOneOfSeveral) {
        return new CorpusReader(options, null, lines, isOneOfSeveral);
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
        Entry entry = nextOrEmpty();
        while (entry != null && entry.sentence().size() == 0) {
            entry = nextOrEmpty();
        }
        return entry;
    }

    /**
     * Returns the next sentences that are written together, or null at the end: all those of a record, or else one. A header
     * row, and a record or line that has no words but must be kept, give one entry whose sentence is empty.
     */
    public @Nullable List<Entry> nextGroup() throws IOException {
        Entry entry = nextOrEmpty();
        if (entry == null || !entry.isContinued()) {
            return entry == null ? null : List.of(entry);
        }
        List<Entry> group = new ArrayList<>(List.of(entry));
        while (entry.isContinued()) {
            entry = Objects.requireNonNull(nextOrEmpty());
            group.add(entry);
        }
        return group;
    }

    /** Returns the format of a reader's one input. */
    Format format() throws IOException {
        if (parser == null) {
            parser = choice.parser(Objects.requireNonNull(lines));
        }
        return parser.format();
    }

    private @Nullable Entry nextOrEmpty() throws IOException {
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
                parser = choice.parser(lines);
                startsDocument = files != null && files.areSeveral();
            }
            Parsed parsed = checks == null ? parser.next() : checks.next(parser);
            if (parsed != null) {
                if (parsed.sentence().size() > 0) {
                    parsed = parsed.numbered(++sentences, startsDocument);
                    startsDocument = false;
                }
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
