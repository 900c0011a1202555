package org.hmmtagger.app.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that lay rules over a model. */
public final class RuleOptions {
    static final String HELP = "A rule file, or a built-in grammar: en-upos, zh-upos.";

    private static final double USUAL_THRESHOLD = 0.9;

    @Option(names = "--rules", paramLabel = "FILE", description = HELP)
    @Nullable
    String file;

    @Option(
            names = "--rules-threshold",
            paramLabel = "P",
            description = "Change rules touch only tags whose confidence is below this; 1 means all. The default is "
                    + USUAL_THRESHOLD + ".")
    @Nullable
    Double threshold;

    /** Read once, since the file may be a pipe and may serve two models. */
    private @Nullable Rules rules;

    public boolean isGiven() {
        return file != null || threshold != null;
    }

    /** Returns the model with the rules over its tagger, or as it is if there are none. */
    public Model applyTo(Model model, Console console) throws IOException {
        if (!isGiven()) {
            return model;
        }
        Model ruled = Model.of(over(model.tagger(), console));
        for (Map.Entry<String, String> fact : model.facts().entrySet()) {
            ruled = ruled.withFact(fact.getKey(), fact.getValue());
        }
        Tagger segmenter = model.segmenter();
        return segmenter == null ? ruled : ruled.withSegmenter(segmenter);
    }

    private Tagger over(Tagger tagger, Console console) throws IOException {
        if (file == null) {
            throw new UsageException("--rules-threshold needs --rules");
        }
        double limit = threshold == null ? USUAL_THRESHOLD : threshold;
        if (!(limit >= 0 && limit <= 1)) {
            throw new UsageException("--rules-threshold must be from 0 to 1, not " + limit);
        }
        if (rules == null) {
            rules = load(file, console);
        }
        return rules.over(tagger, limit);
    }

    /** As with models, a built-in name always means that grammar, and {@code ./en-upos} names a file. */
    static Rules load(String nameOrFile, Console console) throws IOException {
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
