package org.hmmtagger.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.InputOptions;
import org.hmmtagger.app.common.OverwriteGuard;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.corpus.ConvertCommand;
import org.hmmtagger.app.corpus.EvalCommand;
import org.hmmtagger.app.corpus.StatsCommand;
import org.hmmtagger.app.explain.ExplainCommand;
import org.hmmtagger.app.find.FindCommand;
import org.hmmtagger.app.hmm.HmmCommand;
import org.hmmtagger.app.rules.ConstrainCommand;
import org.hmmtagger.app.server.ServeCommand;
import org.hmmtagger.app.tag.TagCommand;
import org.hmmtagger.app.train.InspectCommand;
import org.hmmtagger.app.train.TrainCommand;
import org.hmmtagger.core.internal.Release;
import org.hmmtagger.io.Format;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The list of commands, and how their arguments are parsed. */
@Command(
        name = "tagger",
        description = "Tags parts of speech, trains taggers, and works with hidden Markov models.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
final class Commands {
    /** A command that is made with a {@link Console} gets the one in use. */
    private static final List<Class<?>> ALL = Arrays.asList(
            TagCommand.class, // One a line, in the order of the help.
            FindCommand.class,
            TrainCommand.class,
            ConstrainCommand.class,
            EvalCommand.class,
            ConvertCommand.class,
            StatsCommand.class,
            InspectCommand.class,
            ExplainCommand.class,
            HmmCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    private Commands() {}

    static int execute(String[] args, Console console) throws IOException {
        CommandLine line = commandLine(args.length == 0 ? "" : args[0], console);
        try {
            ParseResult parsed = line.parseArgs(args);
            OverwriteGuard.check(parsed);
            return line.getExecutionStrategy().execute(parsed);
        } catch (ParameterException e) {
            throw usage(e);
        } catch (CommandLine.ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw new UncheckedIOException(cause);
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Builds the named command alone if there is one, since reading every command's annotations takes long. */
    static CommandLine commandLine(String wanted, Console console) {
        Factory factory = new Factory(console);
        CommandLine line = new CommandLine(new Commands(), factory);
        List<Class<?>> named = ALL.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(wanted))
                .toList();
        for (Class<?> command : named.isEmpty() ? ALL : named) {
            line.addSubcommand(new CommandLine(command, factory));
        }
        line.getCommandSpec()
                .usageMessage()
                .footer(
                        "%nTry: tagger tag --text \"Time flies like an arrow.\"",
                        "'tagger COMMAND --help' lists a command's options.",
                        "--plugins DIR, with any command, loads methods from the jars in a folder.",
                        "The exit status is 0, or 1 for bad data, or 2 for bad usage.");
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Format.class, name -> converted(() -> Format.named(name)))
                .registerConverter(Charset.class, name -> converted(() -> InputOptions.charset(name)));
    }

    private static <T> T converted(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static UsageException usage(ParameterException e) {
        CommandLine command = e.getCommandLine();
        StringBuilder message = new StringBuilder(String.valueOf(e.getMessage()));
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            message.append("\nDid you mean ")
                    .append(String.join(" or ", unmatched.getSuggestions()))
                    .append('?');
        }
        message.append(
                command.getSubcommands().isEmpty()
                        ? "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'."
                        : "\n"
                                + command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                                        .stripTrailing());
        return new UsageException(message.toString(), e);
    }

    private record Factory(Console console) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Console.class})) {
                    constructor.setAccessible(true);
                    return type.cast(constructor.newInstance(console));
                }
            }
            return CommandLine.defaultFactory().create(type);
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hmm-tagger " + Release.version()};
        }
    }
}
