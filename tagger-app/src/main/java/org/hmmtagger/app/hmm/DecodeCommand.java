package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Origin;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.report.internal.hmm.DecodedRows;
import org.hmmtagger.report.internal.hmm.PathReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "decode", description = "Finds the states behind each sequence, and the joint probability of the two.")
final class DecodeCommand extends SequenceCommand {
    enum Method {
        VITERBI,
        POSTERIOR,
        FILTER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int MOST_PATHS = 1_000_000;

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description = "viterbi (default): the best path; posterior: the best state at each position;"
                    + " filter: the best state given the past only.")
    Method method = Method.VITERBI;

    @Option(names = "--nbest", paramLabel = "K", description = "Lists the K best paths.")
    @Nullable
    Integer paths;

    @Option(
            names = "--rows",
            description = "Writes the input's rows again, each with its state and that state's probability.")
    boolean rows;

    @Mixin
    PictureOption picture = new PictureOption();

    DecodeCommand(Console console) {
        super(console);
    }

    @Override
    void checkOptions() {
        if (paths != null && (paths < 1 || paths > MOST_PATHS)) {
            throw new UsageException("--nbest must be from 1 to " + MOST_PATHS + ", not " + paths);
        }
        if (rows && (json || paths != null)) {
            throw new UsageException("--rows writes a table of one path, and cannot go with --json or --nbest");
        }
        if (paths != null && method != Method.VITERBI) {
            throw new UsageException("--nbest ranks whole paths, and cannot go with --decoder " + method);
        }
    }

    @Override
    void run(AnyHmm model) throws IOException {
        DecodedRows table = new DecodedRows(model);
        SequenceSink answers = whole(model, piece -> {
            List<ScoredPath> found = decode(piece.lattice());
            if (!found.isEmpty() && !found.get(0).isPossible()) {
                console.accept(piece.origin().place() + ": this path has probability zero: --decoder " + method
                        + " chooses each state by itself, and the model rules them out together");
            }
            found.stream().findFirst().ifPresent(path -> picture.add(piece, path));
            if (!rows) {
                answer(piece.origin(), new PathReport(model.states(), found));
            } else if (found.isEmpty()) {
                console.accept(piece.origin().place() + ": the sequence is impossible, so its rows have no state");
            } else {
                table.add(piece, found.get(0), method == Method.FILTER);
            }
        });
        picture.draw(() -> {
            read(model, picture.watching(rows ? table.and(answers) : answers));
            if (rows) {
                table.print(console.out());
            }
            return model;
        });
    }

    private void answer(Origin origin, PathReport report) throws IOException {
        if (json) {
            print(origin, report.toJson(paths != null));
        } else {
            console.out().print(paths != null && origin.number() > 1 ? "\n" : "");
            report.print(prefix(origin), console.out());
        }
    }

    /** Returns nothing if the sequence itself is impossible. */
    private List<ScoredPath> decode(DenseLattice lattice) {
        if (paths != null) {
            return decoder.best(lattice, paths);
        }
        ScoredPath path =
                switch (method) {
                    case VITERBI -> decoder.viterbi(lattice);
                    case POSTERIOR -> decoder.posterior(lattice);
                    case FILTER -> decoder.filter(lattice);
                };
        return path.isPossible() || decoder.logSum(lattice) != Double.NEGATIVE_INFINITY ? List.of(path) : List.of();
    }
}
