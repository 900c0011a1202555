package org.hmmtagger.app.hmm;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.TextInput;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.io.internal.sequences.Look;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Reading;
import org.hmmtagger.io.internal.sequences.SequenceInput;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.io.internal.sequences.SymbolCollector;
import org.hmmtagger.text.EnglishTokenizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where sequences come from: lines, FASTA, a table, or the sentences of a corpus. */
final class SequenceOptions {
    static final String FILE_HELP =
            "Sequences, one a line with spaces between symbols; FASTA; or a table. None, or -, is standard input.";

    @Option(names = "--text", paramLabel = "TEXT", description = "The sequence itself, in place of a file.")
    @Nullable
    String text;

    @Option(names = "--chars", description = "Takes each character as a symbol, as in GATTACA.")
    boolean characters;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "tokens: a sequence a line; observations: a sequence goes on until a blank line; fasta; csv;"
                    + " or the format of a corpus, whose sentences are read.")
    @Nullable
    String format;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "The columns of a table to read, by heading or number. The default is the model's.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--by", paramLabel = "COLUMN", description = "The column that tells sequences apart.")
    @Nullable
    String by;

    @Option(names = "--labels", paramLabel = "COLUMN", description = "The column of known states; a cell may be empty.")
    @Nullable
    String labels;

    @Option(
            names = "--missing",
            paramLabel = "SYMBOL",
            description =
                    "Stands for a missing observation, as an empty cell and NA do in a table. It may be repeated.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--separator",
            paramLabel = "CHARACTER",
            description = "What stands between symbols or cells, or 'tab'. In a table it is detected.")
    @Nullable
    String separator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's encoding, if not detected.")
    @Nullable
    Charset encoding;

    /** Opens a file, or standard input for {@code -}. */
    static Reader open(String file, @Nullable Charset encoding, Console console) throws IOException {
        return file.equals("-")
                ? TextFiles.read(console.in(), name(file), encoding, console)
                : TextFiles.read(Path.of(file), file, encoding, console);
    }

    static String name(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    /** Returns the options that read a file as a sequence a line, whatever it looks like. */
    static SequenceOptions lines() {
        SequenceOptions lines = new SequenceOptions();
        lines.format = Format.TOKENS.toString();
        return lines;
    }

    String source(String file) {
        return text == null ? name(file) : "--text";
    }

    /** Returns what the options say, for symbols that no model has fixed yet. */
    Reading reading(Console console) {
        Reading reading = new Reading();
        reading.layout = layout();
        reading.characters = characters;
        reading.columns = columns;
        reading.by = by;
        reading.labels = labels;
        reading.missing = missing;
        reading.warnings = console;
        if (separator != null) {
            String one = separator.equals("tab") || separator.equals("\\t") ? "\t" : separator;
            if (!one.matches("[^\"\\r\\n]") || one.length() != 1) {
                throw new UsageException(
                        "--separator takes one character that is no quote, or tab, not '" + separator + "'");
            }
            reading.separator = one.charAt(0);
        }
        boolean otherLayout = format != null && reading.layout != Reading.Layout.CSV;
        if (reading.asksForTable() && (otherLayout || characters)) {
            throw new UsageException("--columns, --by, --labels and --from csv read a table, and cannot go with "
                    + (characters ? "--chars" : "--from " + format));
        }
        return reading;
    }

    private Reading.@Nullable Layout layout() {
        String name = "tsv".equalsIgnoreCase(format) ? "csv" : format;
        return Arrays.stream(Reading.Layout.values())
                .filter(layout -> layout.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    /** Reads all sequences as symbols; those of a corpus come with its tags if they are to be {@code labelled}. */
    List<SymbolSequence> readAll(String file, boolean labelled, Console console) throws IOException {
        SymbolCollector collector = new SymbolCollector(sample -> {});
        read(file, reading(console), labelled, console, look -> {}, collector);
        return collector.finish();
    }

    /** Reads the sequences as they come. */
    void read(String file, Reading reading, Console console, SequenceSink sink) throws IOException {
        read(file, reading, false, console, null, sink);
    }

    /** With a judge, the head of the input is awaited, and the judge is told if it looks unlike lines of symbols. */
    void read(
            String file,
            Reading reading,
            boolean labelled,
            Console console,
            @Nullable Consumer<Look> judge,
            SequenceSink sink)
            throws IOException {
        if (text != null && !file.equals("-")) {
            throw new UsageException("give a file or --text, not both");
        }
        TextInput.refuseTextAsFile(file);
        if (format != null && reading.layout == null) {
            readCorpus(file, corpusFormat(format, reading), labelled, console, sink);
            return;
        }
        reading.live = text == null && (file.equals("-") || !Files.isRegularFile(Path.of(file)));
        try (Reader reader = text == null ? open(file, encoding, console) : new StringReader(text)) {
            SequenceInput input = new SequenceInput(answering(reader, console), source(file), reading);
            Look look = judge == null ? null : input.look();
            if (judge != null && look != null) {
                judge.accept(look);
            }
            input.read(sink);
        }
    }

    /** Whoever is at the other end of a pipe may wait for the answers so far before sending more. */
    private static Reader answering(Reader reader, Console console) {
        return new FilterReader(reader) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                console.out().flush();
                return super.read(into, offset, length);
            }
        };
    }

    private Format corpusFormat(String name, Reading reading) {
        if (characters || reading.isOfNumbers()) {
            throw new UsageException((characters
                            ? "--chars reads plain lines, and"
                            : "a model of numbers reads csv, tokens or observations, and")
                    + " cannot go with --from " + name);
        }
        try {
            return Format.named(name);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--from: " + e.getMessage() + ", observations, fasta, csv", e);
        }
    }

    private void readCorpus(String file, Format corpus, boolean labelled, Console console, SequenceSink sink)
            throws IOException {
        InputOptions input = new InputOptions();
        input.format = corpus.name();
        input.encoding = encoding;
        ReadOptions options = labelled ? ReadOptions.tagged() : ReadOptions.untagged(new EnglishTokenizer());
        try (CorpusReader reader = text == null
                ? input.open(List.of(file), options, console)
                : CorpusReader.of(text, "--text", input.applyTo(options, console))) {
            int count = 0;
            for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                Sentence sentence = entry.sentence();
                SymbolSequence sequence = labelled
                        ? new SymbolSequence(entry.source(), entry.line(), sentence.words(), sentence.tags())
                        : SymbolSequence.of(entry.source(), entry.line(), sentence.words());
                SequenceInput.hand(sequence, new Origin(entry.source(), entry.line(), ++count, null), missing, sink);
            }
        }
    }
}
