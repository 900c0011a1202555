package org.hmmtagger.app.train;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.app.common.Models;
import org.hmmtagger.app.rules.RuleListing;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.report.internal.format.Table;
import org.hmmtagger.rules.RuleTagger;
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
        if (tagger instanceof RuleTagger) {
            RuleListing.print(model, out);
            return 0;
        }
        out.println("method: " + tagger.method());
        model.facts().forEach((name, value) -> out.println(name + ": " + value));
        printTags(tagger.tagSet().names(), out);
        tagger.describe().forEach(out::println);
        Tagger segmenter = model.segmenter();
        if (segmenter != null) {
            out.println("segmenter: " + segmenter.method());
            segmenter.describe().forEach(line -> out.println("  " + line));
        }
        return 0;
    }

    private static void printTags(List<String> tags, PrintWriter out) {
        TagSet known = TagSet.recognise(tags);
        if (known == null) {
            out.println("tags: " + tags.size());
            out.println("  " + String.join(" ", tags));
            return;
        }
        Map<String, String> descriptions = known.describe(tags);
        Table table = new Table("tags: " + tags.size() + " (" + known.title() + ")", "ll");
        tags.stream().sorted().forEach(tag -> table.add(tag, descriptions.getOrDefault(tag, "")));
        out.print(Table.toText(List.of(table)));
    }
}
