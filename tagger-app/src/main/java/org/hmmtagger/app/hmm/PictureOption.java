package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.io.internal.sequences.Piece;
import org.hmmtagger.io.internal.sequences.SequenceSink;
import org.hmmtagger.report.internal.series.SeriesSvg;
import org.hmmtagger.report.internal.series.Timeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --svg}, which draws all sequences in one picture. */
final class PictureOption {
    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Also draws the data by state, with the states' probabilities and densities.")
    @Nullable
    Path file;

    private final Timeline timeline = new Timeline();

    boolean isWanted() {
        return file != null;
    }

    /** Returns a sink that also notes a table's dates, for the axis. */
    SequenceSink watching(SequenceSink sink) {
        return isWanted() ? timeline.and(sink) : sink;
    }

    void add(Piece whole, ScoredPath path) {
        if (isWanted()) {
            timeline.add(whole, path);
        }
    }

    /** Adds a sequence with its best path, if it has one. */
    void add(Piece whole, Decoder decoder) {
        ScoredPath path = isWanted() ? decoder.viterbi(whole.lattice()) : null;
        if (path != null && path.isPossible()) {
            timeline.add(whole, path);
        }
    }

    /** Does the work that adds the sequences, and draws them. The file is opened first, so that no work is lost to it. */
    void draw(ModelOutputOption.Maker work) throws IOException {
        if (file == null) {
            work.make();
            return;
        }
        try (AtomicFile out = AtomicFile.open(file)) {
            AnyHmm model = work.make();
            if (timeline.length() == 0) {
                throw new BadInputException("--svg: there is no possible sequence to draw");
            }
            out.stream().write(SeriesSvg.draw(model, timeline).getBytes(StandardCharsets.UTF_8));
            out.commit();
        }
    }
}
