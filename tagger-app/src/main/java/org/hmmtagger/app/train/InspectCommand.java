package org.hmmtagger.app.train;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.Models;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Shows how a model was trained and what it holds.")
public final class InspectCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL", description = Models.HELP)
    String modelName = "";

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Model model = Models.load(modelName);
        Tagger tagger = model.tagger();
        PrintWriter out = console.out();
        out.println("method: " + tagger.method());
        model.facts().forEach((name, value) -> out.println(name + ": " + value));
        out.println("tags: " + tagger.tagSet().size());
        out.println("  " + String.join(" ", tagger.tagSet().names()));
        tagger.describe().forEach(out::println);
        Tagger segmenter = model.segmenter();
        if (segmenter != null) {
            out.println("segmenter: " + segmenter.method());
            segmenter.describe().forEach(line -> out.println("  " + line));
        }
        return 0;
    }
}
