package org.hmmtagger.app.hmm;

import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.report.internal.format.Numbers;
import org.hmmtagger.report.internal.format.Table;
import org.hmmtagger.smoothing.SmootherProvider;
import org.hmmtagger.smoothing.Smoothers;
import picocli.CommandLine.Command;

@Command(name = "smoothers", description = "Lists the smoothing methods, with those of --plugins.")
final class SmoothersCommand implements Callable<Integer> {
    private final Console console;

    SmoothersCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Table table = new Table();
        for (SmootherProvider provider : Smoothers.providers()) {
            StringJoiner defaults = new StringJoiner(",");
            new TreeMap<>(provider.parameters())
                    .forEach((name, value) ->
                            defaults.add(name + "=" + (value.isNaN() ? "(estimated)" : Numbers.of(value, 6))));
            table.add(provider.name(), defaults.toString(), provider.description());
        }
        console.out().print(table);
        return 0;
    }
}
