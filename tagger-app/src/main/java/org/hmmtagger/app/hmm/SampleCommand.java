package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.HmmSampler;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.SequenceLines;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.hmm.SampledRows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sample", description = "Draws sequences from a model; numbers come as CSV.")
final class SampleCommand implements Callable<Integer> {
    private static final int LONGEST = SequenceLines.MOST_SYMBOLS;

    private final Console console;

    @Parameters(paramLabel = "MODEL.json", description = "The model.")
    String modelFile = "";

    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            description = "The number of sequences (default: 1).")
    long count = 1;

    @Option(
            names = "--length",
            paramLabel = "T",
            description = "Symbols in a sequence (default: 20). With an end state, the most (default: until it ends).")
    @Nullable
    Integer length;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    long seed = 1;

    @Option(names = "--labelled", description = "Writes symbol/STATE or, for numbers, a column of states.")
    boolean labelled;

    @Option(names = "--json", description = "Prints an object for each sequence, with its symbols and path.")
    boolean json;

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    SampleCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (count < 0 || (length != null && (length < 1 || length > LONGEST))) {
            throw new UsageException("--count must be at least 0, and --length from 1 to " + LONGEST);
        }
        AnyHmm model = smoothing.readModel(modelFile, console);
        int most = length != null ? length : model.chain().hasEnd() ? LONGEST : 20;
        if (model instanceof AnyHmm.OfSeries series) {
            drawRows(new SampledRows(series.hmm(), seed), most);
        } else {
            drawSymbols(new HmmSampler(model.chain(), seed), most);
        }
        return 0;
    }

    private void drawSymbols(HmmSampler sampler, int most) throws IOException {
        for (long i = 1; i <= count; i++) {
            Sentence drawn = sampler.next(most);
            warnIfCut(i, drawn.size());
            if (json) {
                Json.writeLine(Json.object("symbols", drawn.words(), "path", drawn.tags()), console.out());
            } else {
                console.out().print((labelled ? drawn.toString() : String.join(" ", drawn.words())) + "\n");
            }
        }
    }

    private void drawRows(SampledRows sampler, int most) throws IOException {
        console.out().print(json ? "" : sampler.header(count > 1, labelled));
        for (long i = 1; i <= count; i++) {
            SampledRows.Drawn drawn = sampler.next(most);
            warnIfCut(i, drawn.path().length);
            if (json) {
                Json.writeLine(sampler.toJson(drawn), console.out());
            } else {
                sampler.print(drawn, count > 1 ? i + "," : "", labelled, console.out());
            }
        }
    }

    private void warnIfCut(long number, int drawn) {
        if (length == null && drawn == LONGEST) {
            console.accept("sequence " + number + " had not ended after " + LONGEST + " symbols, and was cut");
        }
    }
}
