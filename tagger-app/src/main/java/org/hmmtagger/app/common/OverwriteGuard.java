package org.hmmtagger.app.common;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Models;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pipeline.Batch;
import org.hmmtagger.text.EnglishTokenizer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Refuses an output that would replace one of the command's inputs, unless it updates that file in its own format. It
 * reads the parsed arguments of any command, so a new option whose label names a file is guarded with no more work.
 */
public final class OverwriteGuard {
    private static final List<String> OUTPUTS = List.of("--output", "--svg", "--report", "--save");
    private static final List<String> FILE_LABELS = List.of("FILE", "CORPUS", "MODEL", "MODEL.json");

    /** These name a model that the output is the next version of. */
    private static final List<String> UPDATED = List.of("--init", "--base");

    private OverwriteGuard() {}

    public static void check(ParseResult parsed) throws IOException {
        for (OptionSpec output : parsed.matchedOptions()) {
            if (OUTPUTS.contains(output.longestName())) {
                check(parsed, output, output.originalStringValues().get(0));
            }
        }
        if (parsed.hasSubcommand()) {
            check(parsed.subcommand());
        }
    }

    private static void check(ParseResult parsed, OptionSpec output, String target) throws IOException {
        boolean readsStandardInput = !parsed.hasMatchedOption("--text")
                && parsed.commandSpec().positionalParameters().stream()
                        .anyMatch(files -> !files.paramLabel().startsWith("MODEL")
                                && files.originalStringValues().isEmpty());
        if (readsStandardInput && Overlap.of(target, "-") && !updatesCorpus(parsed, target)) {
            throw refusal(output, target, "the file that is also standard input");
        }
        for (ArgSpec input : parsed.matchedArgs()) {
            String option = input instanceof OptionSpec named ? named.longestName() : "";
            boolean updated = UPDATED.contains(option) && output.longestName().equals("--output");
            if (updated || OUTPUTS.contains(option) || !namesFiles(input)) {
                continue;
            }
            for (String name : input.originalStringValues()) {
                boolean builtIn = input.paramLabel().equals("MODEL")
                        && Models.builtInNames().contains(name);
                if (builtIn || !Overlap.of(target, name) || (input.isPositional() && updatesCorpus(parsed, target))) {
                    continue;
                }
                if (!Files.isDirectory(Path.of(name))) {
                    throw refusal(output, target, "the input " + (option.isEmpty() ? "" : option + " ") + name);
                }
                if (!isEarlierResult(parsed, target)) {
                    throw refusal(output, target, "a file of the input folder " + name);
                }
            }
        }
    }

    /** A method's setting has no label of its own, but one that names a file has no default. */
    private static boolean namesFiles(ArgSpec input) {
        return FILE_LABELS.contains(input.paramLabel()) || MethodOptions.mayNameFile(input);
    }

    private static boolean updatesCorpus(ParseResult parsed, String file) throws IOException {
        OptionSpec to = parsed.commandSpec().findOption("--to");
        if (to == null || to.type() != Format.class || parsed.hasMatchedOption("--skip-broken")) {
            return false;
        }
        ReadOptions options = ReadOptions.untagged(new EnglishTokenizer());
        String from = parsed.matchedOptionValue("--from", null);
        Charset encoding = parsed.matchedOptionValue("--encoding", null);
        String field = parsed.matchedOptionValue("--field", null);
        options = from == null ? options : options.withFormatNamed(from);
        options = field == null ? options : options.withField(field);
        options = encoding == null ? options : options.withEncoding(encoding);
        try (CorpusReader reader = CorpusReader.open(List.of(Path.of(file)), options)) {
            List<Entry> first = reader.nextGroup();
            if (first == null) {
                // A page of nothing but scripts has no sentence, but is not empty.
                return Files.size(Path.of(file)) == 0;
            }
            Format read = first.get(0).format();
            return read == parsed.matchedOptionValue("--to", Batch.formatFor(read));
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** A model, page or drawing that an earlier run left in the corpus's folder may be replaced by the next. */
    private static boolean isEarlierResult(ParseResult parsed, String file) throws IOException {
        try (InputStream stored = Files.newInputStream(Path.of(file));
                InputStream in = file.endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
            String start = new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
            return parsed.commandSpec().findOption("--to") == null
                    && (start.startsWith("HMMTAG", 1)
                            || start.startsWith("<svg")
                            || (parsed.hasMatchedOption("--report") && start.contains("<html")));
        } catch (ZipException | EOFException damaged) {
            return false;
        }
    }

    private static UsageException refusal(OptionSpec output, String target, String input) {
        return new UsageException(
                output.shortestName() + " " + target + " would overwrite " + input + "; name another file");
    }
}
