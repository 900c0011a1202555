package org.hmmtagger.app.train;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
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
            description = "One of ${COMPLETION-CANDIDATES}. The default is hmm.")
    public @Nullable String method;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same model. The default is 1.")
    long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The model does not depend on it. The default is all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    public Trainer trainer() {
        try {
            return Methods.trainer(method == null ? "hmm" : method);
        } catch (IllegalArgumentException e) {
            throw UsageException.of(e);
        }
    }

    /** Returns the options that were given, refusing a setting of another method. */
    public Training training() {
        if (threads < 1 || threads > 1024) {
            throw new UsageException("--threads must be from 1 to 1024, not " + threads);
        }
        Trainer trainer = trainer();
        Training training = Training.defaults().withSeed(seed).withThreads(threads);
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
        return training;
    }

    /** Tells whether any method's setting was given. */
    public boolean hasSettings() {
        return Objects.requireNonNull(command).options().stream()
                .anyMatch(option ->
                        isSetting(option) && !option.originalStringValues().isEmpty());
    }

    private static boolean isSetting(OptionSpec option) {
        return option.descriptionKey() != null && option.descriptionKey().equals(Settings.KEY);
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
            return OptionSpec.builder("--" + name)
                    .type(flag ? Boolean.class : String.class)
                    .arity(flag ? "0" : "1")
                    .paramLabel("VALUE")
                    .descriptionKey(KEY)
                    .description(lines.toArray(new String[0]))
                    .build();
        }
    }
}
