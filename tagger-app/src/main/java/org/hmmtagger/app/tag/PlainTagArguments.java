package org.hmmtagger.app.tag;

import java.util.HashSet;
import java.util.Set;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the everyday forms of {@code tag} without picocli, which takes longer to start than the rest of the command
 * takes to run. Anything else, and every mistake, is left to picocli.
 */
public final class PlainTagArguments {
    private PlainTagArguments() {}

    /** Returns the command, or null if the arguments are not plain. */
    public static @Nullable TagCommand parse(String[] args, Console console) {
        if (args.length == 0 || !args[0].equals("tag")) {
            return null;
        }
        TagCommand command = new TagCommand(console);
        Set<String> seen = new HashSet<>();
        for (int i = 1; i < args.length; i++) {
            String arg = args[i];
            if (!arg.startsWith("-")) {
                command.files.add(arg);
            } else if (i + 1 == args.length
                    || args[++i].startsWith("-")
                    || !seen.add(arg)
                    || !set(command, arg, args[i])) {
                return null;
            }
        }
        return command;
    }

    private static boolean set(TagCommand command, String option, String value) {
        try {
            switch (option) {
                case "--text" -> command.text = value;
                case "-m" -> command.modelName = value;
                case "-o" -> command.output = value;
                case "--from" -> command.input.format = Format.named(value);
                case "--to" -> command.outputFormat = Format.named(value);
                case "--threads" -> command.threads = Integer.parseInt(value);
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
