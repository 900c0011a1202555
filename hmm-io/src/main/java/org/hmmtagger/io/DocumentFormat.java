package org.hmmtagger.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.internal.format.DocumentInput;
import org.hmmtagger.io.internal.format.Settings;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * A service that draws the prose out of one kind of file. {@link CorpusReader} asks each one about every input whose format
 * is not named, so {@link #match} must be quick and should load no library.
 */
public interface DocumentFormat {
    /** How well an input fits a format. The best fit wins. */
    enum Match {
        /** It is something else. */
        NONE,
        /** It is read as text, with a warning that names this format. */
        POSSIBLE,
        /** It is read in this format, unless it is clearly a corpus. */
        LIKELY,
        /** It is read in this format. */
        CERTAIN
    }

    /** An input, already unpacked and decoded. */
    interface Input {
        /** Returns its name, for messages. */
        String name();

        /** Returns the extension of its name, before any {@code .gz}, in lower case; empty if it has none. */
        String extension();

        /** Returns its first lines, without consuming them. */
        String head();

        /** Returns the name of the column or key that holds the text, or null if none was chosen. */
        @Nullable
        String field();

        /** Tells whether it had a byte-order mark or a legacy encoding, as files saved by spreadsheets do. */
        boolean needsByteOrderMark();

        /**
         * Returns all of it. A format of markup calls this, and its passages point into the result.
         *
         * @throws BadInputException as soon as it is longer than {@code longest} characters
         */
        String text(int longest) throws IOException;

        /** Returns the next line with its ending, or null at the end. A format of records streams by this. */
        @Nullable
        String nextLine() throws IOException;

        /** Throws the fault of a broken record, or returns if such records are to be skipped and counted. */
        void reject(long line, String cause);

        /** Gives a warning. */
        void warn(String message);
    }

    /** Returns its names in lower case, the usual one first. */
    List<String> names();

    /** Tells whether its documents are {@link Records}, in which a field holds the text. */
    default boolean hasFields() {
        return false;
    }

    /** Judges an input by its name and head. */
    Match match(Input input);

    /** Starts reading. Nothing that the input refers to may be fetched. */
    Document open(Input input) throws IOException;

    /** Starts reading a string, which is called {@code name} in messages. */
    default Document open(String source, String name) throws IOException {
        return open(new DocumentInput(new Lines(new StringReader(source), name, false), new Settings.Draft().build()));
    }

    /** Returns the formats that the thread's context class loader provides. */
    static List<DocumentFormat> all() {
        List<DocumentFormat> formats = new ArrayList<>();
        // Searching an empty class path still opens resources, which would add a tenth to a short run.
        boolean onlyModules = DocumentFormat.class.getModule().getLayer() == ModuleLayer.boot()
                && Thread.currentThread().getContextClassLoader() == ClassLoader.getSystemClassLoader()
                && System.getProperty("java.class.path", "").isEmpty();
        for (DocumentFormat format : onlyModules
                ? ServiceLoader.load(ModuleLayer.boot(), DocumentFormat.class)
                : ServiceLoader.load(DocumentFormat.class)) {
            formats.add(format);
        }
        return formats;
    }

    /**
     * Returns the format of this name, in either case.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such format
     */
    static DocumentFormat named(String name) {
        List<String> names = new ArrayList<>();
        for (DocumentFormat format : all()) {
            if (format.names().contains(name.toLowerCase(Locale.ROOT))) {
                return format;
            }
            names.addAll(format.names());
        }
        throw new IllegalArgumentException("unknown format '" + name + "'; "
                + (names.isEmpty()
                        ? "documents need the artifact tagger-documents"
                        : "the formats of documents are " + String.join(", ", names)));
    }
}
