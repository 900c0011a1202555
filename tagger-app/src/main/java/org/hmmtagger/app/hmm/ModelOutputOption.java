package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.io.HmmJson;
import picocli.CommandLine.Option;

/** Where a model is written. */
final class ModelOutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.json",
            description = "Where to write the model (default: standard output).")
    String file = "-";

    interface Maker {
        Hmm make() throws IOException;
    }

    boolean isStandardOutput() {
        return file.equals("-");
    }

    /** The file is opened first, so that no work is lost to a path that cannot be written. */
    void write(Console console, Maker maker) throws IOException {
        if (isStandardOutput()) {
            HmmJson.write(maker.make(), console.out());
            return;
        }
        try (AtomicFile out = AtomicFile.open(Path.of(file))) {
            HmmJson.write(maker.make(), new OutputStreamWriter(out.stream(), StandardCharsets.UTF_8));
            out.commit();
        }
    }
}
