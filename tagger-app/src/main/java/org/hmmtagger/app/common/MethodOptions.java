package org.hmmtagger.app.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.LexiconFiles;
import org.hmmtagger.pipeline.ModelTrainer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that choose a method and set it up. A command mixes them in and names {@link Settings} as its model
 * transformer, which adds an option for each setting of each method that is present.
 */
public final class MethodOptions {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is " + ModelTrainer.DEFAULT_METHOD + ".")
    public @Nullable String method;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same model. The default is 1.")
    long seed = 1;

    @Option(
            names = "--lexicon",
            paramLabel = "FILE",
            description =
                    "Words from outside the corpus, as evidence: a word a line, with any count and tags. Repeat it for more.")
    List<Path> lexicons = new ArrayList<>();

    @Mixin
    final ThreadsOption threads = new ThreadsOption();

    public Trainer trainer() {
        return trainer(method == null ? ModelTrainer.DEFAULT_METHOD : method);
    }

    public static Trainer trainer(String method) {
        try {
            return Methods.trainer(method);
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }

    /** Returns the options that were given, refusing a setting of another method. */
    public Training training(Console console) throws IOException {
        Trainer trainer = trainer();
        Training training = Training.defaults().withSeed(seed).withThreads(threads.count());
        for (OptionSpec option : Objects.requireNonNull(command).options()) {
            if (option.userObject() == null && !option.originalStringValues().isEmpty() && isSetting(option)) {
                String name = option.longestName().substring(2);
                if (trainer.settings().stream()
                        .noneMatch(setting -> setting.name().equals(name))) {
                    throw new UsageException("--" + name + " is no setting of the method " + trainer.method());
                }
                training = training.with(name, option.<Object>getValue().toString());
            }
        }
        return lexicons.isEmpty() ? training : training.withLexicon(LexiconFiles.read(lexicons, console));
    }

    /** Tells whether any method's setting was given. */
    public boolean hasSettings() {
        return !lexicons.isEmpty()
                || Objects.requireNonNull(command).options().stream()
                        .anyMatch(option -> isSetting(option)
                                && !option.originalStringValues().isEmpty());
    }

    private static boolean isSetting(OptionSpec option) {
        return option.descriptionKey() != null && option.descriptionKey().startsWith(Settings.KEY);
    }

    static boolean mayNameFile(ArgSpec argument) {
        return Settings.WITHOUT_DEFAULT.equals(argument.descriptionKey());
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Methods.trainers().stream().map(Trainer::method).iterator();
        }
    }

    /** Adds the methods' settings to a command. */
    public static final class Settings implements IModelTransformer {
        private static final String KEY = "setting";
        private static final String WITHOUT_DEFAULT = KEY + " without a default";

        @Override
        public CommandSpec transform(CommandSpec command) {
            Map<String, Map<Setting, List<String>>> users = new LinkedHashMap<>();
            for (Trainer trainer : Methods.trainers()) {
                for (Setting setting : trainer.settings()) {
                    users.computeIfAbsent(setting.name(), name -> new LinkedHashMap<>())
                            .computeIfAbsent(setting, same -> new ArrayList<>())
                            .add(trainer.method());
                }
            }
            users.forEach((name, variants) -> {
                if (command.findOption("--" + name) == null) {
                    command.addOption(option(name, variants));
                }
            });
            return command;
        }

        private static OptionSpec option(String name, Map<Setting, List<String>> variants) {
            boolean flag = variants.keySet().stream()
                    .allMatch(setting -> setting.defaultValue().equals("false"));
            List<String> lines = new ArrayList<>();
            variants.forEach((setting, methods) -> {
                String usual =
                        flag || setting.defaultValue().isEmpty() ? "" : " Default: " + setting.defaultValue() + ".";
                lines.add(("(" + String.join(", ", methods) + ") " + setting.description() + usual).replace("%", "%%"));
            });
            boolean hasDefault = variants.keySet().stream()
                    .noneMatch(setting -> setting.defaultValue().isEmpty());
            return OptionSpec.builder("--" + name)
                    .type(flag ? Boolean.class : String.class)
                    .arity(flag ? "0" : "1")
                    .paramLabel("VALUE")
                    .descriptionKey(hasDefault ? KEY : WITHOUT_DEFAULT)
                    .description(lines.toArray(new String[0]))
                    .build();
        }
    }
}
