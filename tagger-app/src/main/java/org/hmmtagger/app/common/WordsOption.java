package org.hmmtagger.app.common;

import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --words} of the commands that cut text. */
public final class WordsOption {
    @Option(
            names = "--words",
            paramLabel = "SIZE",
            description = "How to cut Chinese: fine (the default), or coarse for words the size of a dictionary's.")
    public @Nullable String size;

    public Pipeline applyTo(Pipeline pipeline) {
        if (size == null || size.equals("fine")) {
            return pipeline;
        }
        if (!size.equals("coarse")) {
            throw new UsageException("--words must be fine or coarse, not '" + size + "'");
        }
        return pipeline.withCoarseWords();
    }
}
