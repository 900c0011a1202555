package org.hmmtagger.app.hmm;

import java.io.IOException;
import java.io.Reader;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.io.internal.sequences.AnyHmm;
import org.hmmtagger.train.Estimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How counts become probabilities. */
final class SmoothingOption {
    @Option(
            names = "--smoothing",
            paramLabel = "NAME",
            description = "How counts become probabilities, such as laplace or lidstone:alpha=0.5 (default: mle)."
                    + " 'tagger hmm smoothers' lists the choices.")
    @Nullable
    String name;

    Estimator estimator() {
        try {
            return Estimator.named(name == null ? "mle" : name);
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }

    AnyHmm readModel(String file, Console console) throws IOException {
        Estimator estimator = estimator();
        boolean[] hasCounts = {false};
        try (Reader in = SequenceOptions.open(file, null, console)) {
            AnyHmm hmm = AnyHmm.read(in, SequenceOptions.name(file), counts -> {
                hasCounts[0] = true;
                return estimator.distributions(counts);
            });
            if (name != null && !name.equals("mle") && !hasCounts[0]) {
                console.accept("--smoothing changes nothing, as " + file + " holds no counts");
            }
            return hmm;
        }
    }
}
