package org.hmmtagger.app.tag;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.Overlap;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the everyday forms of {@code tag} without picocli, which takes longer to start than the rest of the command
 * takes to run. Anything else, and every mistake, is left to picocli.
 */
public final class PlainTagArguments {
    private PlainTagArguments() {}

    /** Returns the command, or null if the arguments are not plain. */
    public static @Nullable TagCommand parse(String[] args, Console console) throws IOException {
        if (args.length == 0 || !args[0].equals("tag")) {
            return null;
        }
        TagCommand command = new TagCommand(console);
        Set<String> seen = new HashSet<>();
        for (int i = 1; i < args.length; i++) {
            String arg = args[i];
            if (!arg.startsWith("-")) {
                command.input.files.add(arg);
            } else if (i + 1 == args.length
                    || args[++i].startsWith("-")
                    || !seen.add(arg)
                    || !set(command, arg, args[i])) {
                return null;
            }
        }
        return command.output.name != null && mayOverwrite(command, command.output.name) ? null : command;
    }

    /** Such a command is left to the guard, which needs picocli. */
    private static boolean mayOverwrite(TagCommand command, String output) throws IOException {
        boolean overlaps = (command.model.name != null && Overlap.of(output, command.model.name))
                || (!command.input.isGiven() && Overlap.of(output, "-"));
        for (String file : command.input.files) {
            overlaps |= Overlap.of(output, file);
        }
        return overlaps;
    }

    private static boolean set(TagCommand command, String option, String value) {
        try {
            switch (option) {
                case "--text" -> command.input.text = value;
                case "-m" -> command.model.name = value;
                case "-o" -> command.output.name = value;
                case "--from" -> {
                    ReadOptions.tagged().withFormatNamed(value);
                    command.input.options.format = value;
                }
                case "--field" -> command.input.records.field = value;
                case "--to" -> command.outputFormat = Format.named(value);
                case "--threads" -> command.threads.given = Integer.parseInt(value);
                default -> {
                    return false;
                }
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
