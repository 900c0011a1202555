package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.HoldOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.internal.SymbolSequence;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.train.TrainingSet;
import org.hmmtagger.train.internal.sequences.SequenceData;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers each sequence under one model. */
abstract class SequenceCommand implements Callable<Integer> {
    final Console console;
    final Decoder decoder = new Decoder();

    @Parameters(index = "0", paramLabel = "MODEL.json", description = "The model.")
    String modelFile = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = SequenceOptions.FILE_HELP + " A symbol written as symbol/STATE is held to that state.")
    String file = "-";

    @Mixin
    SequenceOptions input = new SequenceOptions();

    @Mixin
    SmoothingOption smoothing = new SmoothingOption();

    @Mixin
    HoldOption hold = new HoldOption();

    @Option(names = "--json", description = "Prints an object for each sequence. Logs are natural; impossible is null.")
    boolean json;

    /** A sequence under a model; {@code number} counts from 1. */
    record Query(Hmm hmm, SymbolSequence sequence, int number, Constraints held) {
        DenseLattice lattice() {
            return hmm.lattice(sequence.symbols()).constrained(held);
        }
    }

    SequenceCommand(Console console) {
        this.console = console;
    }

    void checkOptions() {}

    abstract void answer(Query query) throws IOException;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        if (modelFile.equals("-") && file.equals("-") && input.text == null) {
            throw new UsageException("the model and the sequences cannot both come from standard input");
        }
        Hmm hmm = smoothing.readModel(modelFile, console);
        int[] count = {0};
        input.read(file, false, console, line -> {
            SymbolSequence sequence = SequenceOptions.readBy(hmm, line);
            answer(new Query(hmm, sequence, ++count[0], constraints(hmm, sequence)));
        });
        if (count[0] == 0) {
            console.accept("the input holds no sequence");
        }
        return 0;
    }

    private Constraints constraints(Hmm hmm, SymbolSequence sequence) {
        Constraints.Builder held = Constraints.builder();
        Map<Integer, BitSet> allowed =
                hold.allowed(hmm.states(), sequence.symbols().size());
        allowed.forEach(held::allow);
        int[] labels = SequenceData.stateIds(hmm, sequence);
        for (int t = 0; t < labels.length; t++) {
            if (labels[t] != TrainingSet.UNLABELLED) {
                if (allowed.containsKey(t) && !allowed.get(t).get(labels[t])) {
                    throw sequence.fault("the label at position " + (t + 1) + " contradicts --hold");
                }
                held.hold(t, labels[t]);
            }
        }
        return held.build();
    }
}
