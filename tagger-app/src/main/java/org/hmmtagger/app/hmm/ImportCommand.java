package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.io.HmmSheets;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.train.Estimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "import", description = "Makes a model from labelled CSV or TSV tables of probabilities or counts.")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = {"--transition", "--transitions"},
            required = true,
            paramLabel = "FILE",
            description = "The transitions; it may have a row <s> for the start and a column </s> for the end.")
    String transition = "";

    @Option(
            names = {"--emission", "--emissions"},
            required = true,
            paramLabel = "FILE",
            description = "The emissions, with states as rows or as columns.")
    String emission = "";

    @Option(names = "--start", paramLabel = "FILE", description = "A number for starting in each state.")
    @Nullable
    String start;

    @Option(names = "--end", paramLabel = "FILE", description = "A number for ending in each state.")
    @Nullable
    String end;

    @Option(names = "--from-columns", description = "Transitions go from column to row, whatever the labels say.")
    boolean fromColumns;

    @Option(names = "--weights", description = "Takes the numbers as they are, although rows do not sum to 1.")
    boolean weights;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The tables' encoding, if not detected.")
    @Nullable
    Charset encoding;

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    @Mixin
    ModelOutputOption output = new ModelOutputOption();

    private interface TableReader {
        HmmSheets read(Reader in, String name) throws IOException;
    }

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Estimator estimator = smoothing.estimator();
        HmmSheets sheets = new HmmSheets(console.err()::println);
        read(transition, sheets::transition);
        read(emission, sheets::emission);
        read(start, sheets::start);
        read(end, sheets::end);
        if (fromColumns) {
            sheets.fromRows(false);
        }
        if (weights) {
            sheets.asWeights();
        }
        output.write(console, () -> new AnyHmm.OfSymbols(sheets.build(estimator::distributions)));
        return 0;
    }

    private void read(@Nullable String file, TableReader table) throws IOException {
        if (file != null) {
            try (Reader in = SequenceOptions.open(file, encoding, console)) {
                table.read(in, SequenceOptions.name(file));
            }
        }
    }
}
