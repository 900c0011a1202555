package org.hmmtagger.app.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that lay rules over a model. */
public final class RuleOptions {
    public static final String HELP = "A rule file, or a built-in grammar: en-upos, zh-upos.";

    @Option(names = "--rules", paramLabel = "FILE", description = HELP)
    @Nullable
    String file;

    @Option(
            names = "--rules-threshold",
            paramLabel = "P",
            description = "Change rules touch only tags whose confidence is below this; 1 means all. The default is "
                    + Pipeline.RULES_THRESHOLD + ".")
    @Nullable
    Double threshold;

    public boolean isGiven() {
        return file != null || threshold != null;
    }

    /** Returns the pipeline with the rules over its tagger, or as it is if there are none. */
    public Pipeline applyTo(Pipeline pipeline, Console console) throws IOException {
        if (!isGiven()) {
            return pipeline;
        }
        if (file == null) {
            throw new UsageException("--rules-threshold needs --rules");
        }
        double limit = threshold == null ? Pipeline.RULES_THRESHOLD : threshold;
        if (!(limit >= 0 && limit <= 1)) {
            throw new UsageException("--rules-threshold must be from 0 to 1, not " + limit);
        }
        return pipeline.withRules(load(file, console), limit);
    }

    /** Returns the model with the rules over its tagger. */
    public Model applyTo(Model model, Console console) throws IOException {
        return model.withPart(Model.TAGGER, applyTo(Pipeline.of(model), console).taggerFor(Sentence.of()));
    }

    /** As with models, a built-in name always means that grammar, and {@code ./en-upos} names a file. */
    public static Rules load(String nameOrFile, Console console) throws IOException {
        if (Rules.builtInNames().contains(nameOrFile)) {
            return Rules.builtIn(nameOrFile);
        }
        if (!Files.exists(Path.of(nameOrFile))) {
            throw new BadInputException(nameOrFile + ": no such file, and the built-in grammars are "
                    + String.join(", ", Rules.builtInNames()));
        }
        return Rules.read(Path.of(nameOrFile), console);
    }
}
