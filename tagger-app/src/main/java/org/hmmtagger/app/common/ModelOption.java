package org.hmmtagger.app.common;

import java.io.IOException;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code -m} of the commands that tag. */
public final class ModelOption {
    public static final String DEFAULT = "en";
    public static final String HELP =
            "A model file, or a built-in model: en (Penn tags), en-upos, en-full (with lemmas and features), zh, zh-upos.";

    @Option(
            names = {"-m", "--model"},
            paramLabel = "MODEL",
            description = HELP + " The default is en, and zh for each Chinese sentence.")
    public @Nullable String name;

    public Pipeline pipeline(Console console) throws IOException {
        return (name == null ? Pipeline.automatic() : Pipeline.load(name)).withWarnings(console);
    }
}
