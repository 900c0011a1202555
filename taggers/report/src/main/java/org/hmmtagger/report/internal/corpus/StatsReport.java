package org.hmmtagger.report.internal.corpus;

import static org.hmmtagger.report.internal.corpus.Figures.addShare;
import static org.hmmtagger.report.internal.corpus.Figures.count;
import static org.hmmtagger.report.internal.corpus.Figures.percent;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.hmmtagger.eval.CorpusStats;
import org.hmmtagger.eval.CorpusStats.Ambiguity;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Table;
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
        Json.Members json = Json.object()
                .with("sentences", stats.sentences())
                .with("tokens", stats.tokens())
                .with("types", stats.types())
                .with("tags", stats.tagCounts().size())
                .with("longestSentence", stats.longestSentence())
                .with("hapaxes", stats.hapaxes().count())
                .with("ambiguousTypeRate", stats.ambiguousTypes().fraction())
                .with("ambiguousTokenRate", stats.ambiguousTokens().fraction());
        if (other != null) {
            json.with("unknownTypeRate", stats.unknownTypes(other).fraction())
                    .with("unknownTokenRate", stats.unknownTokens(other).fraction());
        }
        List<Json.Members> words = stats.mostAmbiguous(top).stream()
                .map(word -> Json.object().with("word", word.word()).with("tags", word.tags()))
                .toList();
        return Json.line(json.with("tagCounts", stats.tagCounts()).with("mostAmbiguous", words));
    }
}
