package org.hmmtagger.report.internal.corpus;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.report.internal.format.Table;

/** Shows how a model was trained and what its parts hold. */
public final class ModelReport {
    private ModelReport() {}

    /** If the tagger lists itself as source text, all else is a comment, so that the report can be loaded again. */
    public static String of(Model model) {
        Tagger tagger = model.tagger();
        String comment = tagger.commentPrefix();
        StringBuilder out = new StringBuilder();
        Consumer<String> note = text -> text.lines().forEach(line -> out.append(comment + line + "\n"));
        note.accept("method: " + tagger.method());
        model.facts().forEach((name, value) -> note.accept(name + ": " + value));
        List<String> tags = tagger.tagSet().names();
        note.accept(comment.isEmpty() ? tags(tags) : "tags: " + String.join(" ", tags));
        tagger.describe().forEach(line -> out.append(line).append('\n'));
        model.parts().forEach((name, part) -> {
            if (!name.equals(Model.TAGGER)) {
                note.accept(name + ": " + part.method());
                part.describe().forEach(line -> note.accept("  " + line));
            }
        });
        return out.toString();
    }

    private static String tags(List<String> tags) {
        TagSet known = TagSet.recognise(tags);
        if (known == null) {
            return "tags: " + tags.size() + "\n  " + String.join(" ", tags);
        }
        Map<String, String> descriptions = known.describe(tags);
        Table table = new Table("tags: " + tags.size() + " (" + known.title() + ")", "ll");
        tags.stream().sorted().forEach(tag -> table.add(tag, descriptions.getOrDefault(tag, "")));
        return Table.toText(List.of(table));
    }
}
