package org.hmmtagger.app.rules;

import java.io.PrintWriter;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;

/** Shows a model of rules as a rule file, with its facts as comments, so that it can be edited and loaded again. */
public final class RuleListing {
    private RuleListing() {}

    public static void print(Model model, PrintWriter out) {
        Tagger tagger = model.tagger();
        comment("method: " + tagger.method(), out);
        model.facts().forEach((name, value) -> comment(name + ": " + value, out));
        comment("tags: " + String.join(" ", tagger.tagSet().names()), out);
        Tagger segmenter = model.segmenter();
        if (segmenter != null) {
            comment("segmenter: " + segmenter.method(), out);
        }
        tagger.describe().forEach(out::println);
    }

    private static void comment(String text, PrintWriter out) {
        text.lines().forEach(line -> out.println("# " + line));
    }
}
