package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.core.HmmCounts;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.train.Estimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "estimate", description = "Makes a model by counting labelled sequences.")
final class EstimateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Sequences of symbol/STATE, one a line. None, or -, is standard input.")
    String file = "-";

    @Mixin
    ModelOutputOption output = new ModelOutputOption();

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    @Option(names = "--end", description = "Gives the model an end state.")
    boolean end;

    @Mixin
    SequenceOptions input = new SequenceOptions();

    EstimateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Estimator estimator = smoothing.estimator();
        output.write(console, () -> {
            HmmCounts counts = Estimator.count(labelled());
            return new AnyHmm.OfSymbols(end ? estimator.estimateWithEnd(counts) : estimator.estimate(counts));
        });
        return 0;
    }

    private List<Sentence> labelled() throws IOException {
        List<Sentence> sentences = new ArrayList<>();
        for (SymbolSequence line : input.readAll(file, true, console)) {
            SymbolSequence sequence = line.withLabelsSplit(token -> false);
            if (sequence.symbols().contains("")) {
                throw sequence.fault("an observation is missing; 'tagger hmm fit --labelled' learns from such data");
            }
            int bare = sequence.labels().indexOf("");
            if (bare >= 0) {
                throw sequence.fault("'" + sequence.symbols().get(bare) + "' has no /STATE;"
                        + " 'tagger hmm fit --labelled' learns from partly labelled data");
            }
            sentences.add(Sentence.of(sequence.symbols()).withTags(sequence.labels()));
        }
        return sentences;
    }
}
