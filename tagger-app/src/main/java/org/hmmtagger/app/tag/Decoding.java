package org.hmmtagger.app.tag;

import org.hmmtagger.app.common.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which taggings to show, and with what figures. */
final class Decoding {
    private static final int MAX_NBEST = 10_000;

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description =
                    "viterbi (the default) gives the likeliest sequence, posterior the likeliest tag of each word.")
    String decoder = "viterbi";

    @Option(names = "--confidence", description = "Show the probability of each tag.")
    boolean confidence;

    @Option(
            names = "--nbest",
            paramLabel = "K",
            description = "Show the K likeliest taggings, each with its probability.")
    @Nullable
    Integer nbest;

    boolean isPosterior() {
        return decoder.equals("posterior");
    }

    boolean isPlain() {
        return !confidence && nbest == null && !isPosterior();
    }

    void check() {
        if (!isPosterior() && !decoder.equals("viterbi")) {
            throw new UsageException("--decoder must be viterbi or posterior, not '" + decoder + "'");
        }
        if (nbest != null && (nbest < 1 || nbest > MAX_NBEST)) {
            throw new UsageException("--nbest must be from 1 to " + MAX_NBEST + ", not " + nbest);
        }
        if (nbest != null && isPosterior()) {
            throw new UsageException("--nbest ranks whole sequences, so it cannot go with --decoder posterior");
        }
    }
}
