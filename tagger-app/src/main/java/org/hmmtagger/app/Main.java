package org.hmmtagger.app;

import java.io.IOException;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.app.tag.PlainTagArguments;
import org.hmmtagger.app.tag.TagCommand;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Halting skips only the shutdown hooks, whose work is done by now.
        Runtime.getRuntime().halt(run(args, Console.system()));
    }

    /** Runs a command and returns its exit status: 0, or 1 for bad data, or 2 for bad usage. */
    public static int run(String[] args, Console console) {
        try {
            requireDecoded(args);
            for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
                if (args[i].equals(Plugins.OPTION) || args[i].startsWith(Plugins.OPTION + "=")) {
                    return Plugins.run(args, i, console);
                }
            }
            TagCommand plain = PlainTagArguments.parse(args, console);
            int status = plain != null ? plain.call() : Commands.execute(args, console);
            console.out().flush();
            return status;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return Failures.report(e, console);
        }
    }

    /** The JVM replaces what the locale cannot decode before any code sees it. */
    private static void requireDecoded(String[] args) {
        for (String arg : args) {
            if (arg.indexOf('\uFFFD') >= 0) {
                throw new UsageException("an argument is not valid in the encoding of the locale, "
                        + System.getProperty("native.encoding")
                        + "; set LC_ALL to a UTF-8 locale, or pass the text in a file or on standard input");
            }
        }
    }
}
