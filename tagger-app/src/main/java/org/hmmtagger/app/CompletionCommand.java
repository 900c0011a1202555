package org.hmmtagger.app;

import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints tab completion for bash and zsh.",
        footer = "%nExample: source <(tagger completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(AutoComplete.bash("tagger", Commands.commandLine("", console)));
        return 0;
    }
}
