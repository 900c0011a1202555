package org.hmmtagger.app.report;

import static org.hmmtagger.app.report.Figures.addShare;
import static org.hmmtagger.app.report.Figures.count;
import static org.hmmtagger.app.report.Figures.percent;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.hmmtagger.eval.CorpusStats;
import org.hmmtagger.eval.CorpusStats.Ambiguity;
import org.hmmtagger.io.TagSet;
import org.jspecify.annotations.Nullable;

/**
 * What {@code stats} prints.
 *
 * @param other the corpus that the unknown-word rate is measured against
 * @param top how many ambiguous words to list
 */
public record StatsReport(CorpusStats stats, @Nullable CorpusStats other, int top) {
    public String toText() {
        Map<String, Integer> tagCounts = stats.tagCounts();
        TagSet tagSet = TagSet.recognise(tagCounts.keySet());
        double meanLength = (double) stats.tokens() / Math.max(1, stats.sentences());
        Table summary = new Table("Corpus", "lrl")
                .add(
                        "sentences",
                        count(stats.sentences()),
                        String.format(Locale.ROOT, "%.1f words on average, ", meanLength)
                                + count(stats.longestSentence()) + " at most")
                .add("tokens", count(stats.tokens()))
                .add("types", count(stats.types()), count(stats.hapaxes().count()) + " occur once")
                .add("tags", count(tagCounts.size()), tagSet == null ? "" : tagSet.title());
        if (!tagCounts.isEmpty()) {
            addShare(summary, "ambiguous types", stats.ambiguousTypes(), "");
            addShare(summary, "ambiguous tokens", stats.ambiguousTokens(), "");
        }
        if (other != null) {
            addShare(summary, "unknown types", stats.unknownTypes(other), "");
            addShare(summary, "unknown tokens", stats.unknownTokens(other), "");
        }
        Map<String, String> descriptions = TagSet.descriptions(tagCounts.keySet());
        Table tags = new Table("Tags", "lrrl");
        tagCounts.forEach((tag, count) -> tags.add(
                tag, count(count), percent((double) count / stats.tokens()), descriptions.getOrDefault(tag, "")));
        Table words = new Table("Most ambiguous words", "ll");
        for (Ambiguity word : stats.mostAmbiguous(top)) {
            StringJoiner readings = new StringJoiner(", ");
            word.tags().forEach((tag, count) -> readings.add(tag + " " + count));
            words.add(word.word(), readings.toString());
        }
        return Table.toText(List.of(summary, words, tags));
    }

    public String toJson() {
        JsonObject json = new JsonObject()
                .put("sentences", stats.sentences())
                .put("tokens", stats.tokens())
                .put("types", stats.types())
                .put("tags", stats.tagCounts().size())
                .put("longestSentence", stats.longestSentence())
                .put("hapaxes", stats.hapaxes().count())
                .put("ambiguousTypeRate", stats.ambiguousTypes().fraction())
                .put("ambiguousTokenRate", stats.ambiguousTokens().fraction());
        if (other != null) {
            json.put("unknownTypeRate", stats.unknownTypes(other).fraction())
                    .put("unknownTokenRate", stats.unknownTokens(other).fraction());
        }
        List<JsonObject> words = stats.mostAmbiguous(top).stream()
                .map(word -> new JsonObject().put("word", word.word()).put("tags", word.tags()))
                .toList();
        return json.put("tagCounts", stats.tagCounts())
                .put("mostAmbiguous", words)
                .toLine();
    }
}
