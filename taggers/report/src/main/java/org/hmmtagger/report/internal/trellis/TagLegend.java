package org.hmmtagger.report.internal.trellis;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.report.internal.format.Table;

/** Says what the tags in a diagram mean. */
public final class TagLegend {
    private TagLegend() {}

    /** Returns a table after a blank line, or nothing if the tag set is not a well-known one. */
    public static String of(Diagram diagram, Vocabulary tagSet) {
        Map<String, String> descriptions = TagSet.descriptions(tagSet.names());
        Table table = new Table("Tags", "ll");
        IntStream.range(0, diagram.length())
                .boxed()
                .flatMap(position -> diagram.shown(position).stream()
                        .map(index -> diagram.cells(position).get(index).label()))
                .filter(descriptions::containsKey)
                .distinct()
                .sorted()
                .forEach(tag -> table.add(tag, descriptions.getOrDefault(tag, "")));
        String text = Table.toText(List.of(table));
        return text.isEmpty() ? "" : "\n" + text;
    }
}
