package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.TextInput;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.io.internal.sequences.SequenceLines;
import org.hmmtagger.text.EnglishTokenizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where sequences come from: a line each, or with {@code --from} the sentences of a corpus. */
final class SequenceOptions {
    static final String FILE_HELP =
            "Sequences, one a line, with spaces between symbols. None, or -, is standard input.";

    @Option(names = "--text", paramLabel = "TEXT", description = "The sequence itself, in place of a file.")
    @Nullable
    String text;

    @Option(names = "--chars", description = "Takes each character as a symbol, as in GATTACA.")
    boolean characters;

    @Option(names = "--from", paramLabel = "FORMAT", description = "Reads the sentences of a corpus in this format.")
    @Nullable
    Format format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's encoding, if not detected.")
    @Nullable
    Charset encoding;

    interface Visitor {
        void visit(SymbolSequence sequence) throws IOException;
    }

    /** Opens a file, or standard input for {@code -}. */
    static Reader open(String file, @Nullable Charset encoding, Console console) throws IOException {
        return file.equals("-")
                ? TextFiles.read(console.in(), name(file), encoding, console)
                : TextFiles.read(Path.of(file), file, encoding, console);
    }

    /** Returns a line in the model's own symbols and labels. */
    static SymbolSequence readBy(Hmm hmm, SymbolSequence line) {
        return line.readBy(hmm, "--chars takes each character as a symbol");
    }

    static String name(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    /** Returns all sequences; those of a corpus come with its tags if they are to be {@code labelled}. */
    List<SymbolSequence> readAll(String file, boolean labelled, Console console) throws IOException {
        List<SymbolSequence> sequences = new ArrayList<>();
        read(file, labelled, console, sequences::add);
        return sequences;
    }

    void read(String file, boolean labelled, Console console, Visitor visitor) throws IOException {
        if (text != null && !file.equals("-")) {
            throw new UsageException("give a file or --text, not both");
        }
        TextInput.refuseTextAsFile(file);
        if (format == null || format == Format.TOKENS) {
            readLines(file, console, visitor);
        } else if (characters) {
            throw new UsageException("--chars reads plain lines, and cannot go with --from " + format);
        } else {
            readCorpus(file, labelled, console, visitor);
        }
    }

    private void readLines(String file, Console console, Visitor visitor) throws IOException {
        String source = text == null ? name(file) : "--text";
        Reader reader = text == null ? open(file, encoding, console) : new StringReader(text);
        try (SequenceLines lines = new SequenceLines(reader, source, characters)) {
            for (SymbolSequence line = lines.next(); line != null; line = lines.next()) {
                if (!line.symbols().isEmpty()) {
                    visitor.visit(line);
                }
                if (file.equals("-")) {
                    // Whoever is at the other end of a pipe may wait for this answer before sending more.
                    console.out().flush();
                }
            }
        }
    }

    private void readCorpus(String file, boolean labelled, Console console, Visitor visitor) throws IOException {
        InputOptions input = new InputOptions();
        input.format = format == null ? null : format.name();
        input.encoding = encoding;
        ReadOptions options = labelled ? ReadOptions.tagged() : ReadOptions.untagged(new EnglishTokenizer());
        try (CorpusReader reader = text == null
                ? input.open(List.of(file), options, console)
                : CorpusReader.of(text, "--text", input.applyTo(options, console))) {
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                Sentence sentence = entry.sentence();
                visitor.visit(
                        labelled
                                ? new SymbolSequence(entry.source(), entry.line(), sentence.words(), sentence.tags())
                                : SymbolSequence.of(entry.source(), entry.line(), sentence.words()));
            }
        }
    }
}
