package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import picocli.CommandLine.Option;

/** Where a model is written. */
final class ModelOutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.json",
            description = "Where to write the model (default: standard output).")
    String file = "-";

    interface Maker {
        AnyHmm make() throws IOException;
    }

    boolean isStandardOutput() {
        return file.equals("-");
    }

    /** The file is opened first, so that no work is lost to a path that cannot be written. */
    AnyHmm write(Console console, Maker maker) throws IOException {
        if (isStandardOutput()) {
            AnyHmm model = maker.make();
            write(model, console.out());
            return model;
        }
        try (AtomicFile out = AtomicFile.open(Path.of(file))) {
            AnyHmm model = maker.make();
            write(model, new OutputStreamWriter(out.stream(), StandardCharsets.UTF_8));
            out.commit();
            return model;
        }
    }

    private static void write(AnyHmm model, Writer out) throws IOException {
        if (model instanceof AnyHmm.OfSeries series) {
            HmmJson.write(series.hmm(), out);
        } else {
            HmmJson.write(model.chain(), out);
        }
    }
}
