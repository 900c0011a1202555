package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.HoldOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Encoder;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.io.internal.sequences.Reading;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers each sequence under one model. */
abstract class SequenceCommand implements Callable<Integer> {
    /** So many lines of one symbol each, and no other, are more likely one sequence. */
    private static final int LEAST_SINGLES = 4;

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

    private long sequences;
    private long singles;

    SequenceCommand(Console console) {
        this.console = console;
    }

    void checkOptions() {}

    /** Reads the input by {@link #read}, and answers. */
    abstract void run(AnyHmm model) throws IOException;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        if (modelFile.equals("-") && file.equals("-") && input.text == null) {
            throw new UsageException("the model and the sequences cannot both come from standard input");
        }
        run(smoothing.readModel(modelFile, console));
        return 0;
    }

    void read(AnyHmm model, SequenceSink sink) throws IOException {
        read(model, Reading.Layout.TOKENS, sink);
    }

    /** Reads what is neither a table nor FASTA in the {@code plain} layout, unless the options name another. */
    void read(AnyHmm model, Reading.Layout plain, SequenceSink sink) throws IOException {
        Reading reading = input.reading(console).of(model);
        reading.plain = plain;
        SequenceSink checks = origin -> {
            long[] length = {0};
            return SequenceSink.track(observation -> length[0]++, () -> {
                // Only now is it known whether the held positions are there.
                hold.allowed(model.states(), (int) Math.min(length[0], Integer.MAX_VALUE));
                sequences++;
                singles += length[0] == 1 && origin.name() == null ? 1 : 0;
            });
        };
        input.read(file, reading, console, checks.and(sink));
        if (sequences == 0) {
            console.accept("the input holds no sequence");
        } else if (singles == sequences
                && singles >= LEAST_SINGLES
                && input.format == null
                && plain == Reading.Layout.TOKENS) {
            console.accept("each line has one symbol and was taken as a sequence; --from observations joins them");
        }
    }

    /** Returns the states allowed at some positions. Whether a sequence is that long is checked at its end. */
    Map<Integer, BitSet> held(AnyHmm model) {
        return hold.allowed(model.states(), Integer.MAX_VALUE);
    }

    interface Answer {
        void to(Piece whole) throws IOException;
    }

    /** Returns a sink that keeps each sequence until it has ended. */
    SequenceSink whole(AnyHmm model, Answer answer) {
        return Encoder.sink(model, held(model), encoder -> answer.to(encoder.take()));
    }

    /** Prints an answer as JSON, led by the sequence's name if it has one. */
    void print(Origin origin, Json.Members answer) throws IOException {
        Json.Members named = origin.name() == null ? Json.object() : Json.object("name", origin.name());
        named.putAll(answer);
        Json.writeLine(named, console.out());
    }

    /** Prints an answer of several lines, under the sequence's name if it has one. */
    void print(Origin origin, String answer) {
        String name = origin.name() == null ? "" : Text.printable(origin.title()) + "\n";
        console.out().print((origin.number() > 1 ? "\n" : "") + name + answer);
    }

    /** Returns what stands before an answer of one line. */
    static String prefix(Origin origin) {
        return origin.name() == null ? "" : Text.printable(origin.title()) + "\t";
    }
}
