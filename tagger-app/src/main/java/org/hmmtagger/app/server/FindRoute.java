package org.hmmtagger.app.server;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.query.Hit;
import org.hmmtagger.query.Query;
import org.hmmtagger.query.QueryException;
import org.hmmtagger.report.internal.find.Caret;
import org.hmmtagger.report.internal.find.Context;
import org.hmmtagger.report.internal.find.HitJson;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.search.Search;

/** Finds a pattern in a text. */
record FindRoute(Catalog catalog) {
    Reply json(Fields request, Deadline deadline) {
        Query query = query(request.only("pattern", "text", "model", "words").text("pattern"));
        Catalog.Choice choice = catalog.chosenBy(request);
        List<String> warnings = new ArrayList<>();
        Search search = (choice.name() == null ? Search.of(query, catalog::model) : Search.of(query, choice.plain()))
                .withPipeline(
                        pipeline -> request.text("words", "").equals("coarse") ? pipeline.withCoarseWords() : pipeline)
                .withWarnings(warnings::add);
        List<Sentence> sentences = search.tokenizer().tokenize(request.text("text"));
        Limits.require(sentences.stream().mapToInt(Sentence::size).sum(), Limits.WORDS, "words");
        sentences.forEach(FindRoute::checkSize);
        List<Hit> hits = search.find(sentences.stream().peek(sentence -> deadline.check()));
        HitJson json = new HitJson(Context.WIDE, search.attributes(), false);
        List<?> listed =
                hits.stream().limit(Limits.LISTED_HITS).map(json::object).toList();
        Json.Members reply = Json.object("count", hits.size(), "hits", listed);
        return Reply.json(warnings.isEmpty() ? reply : reply.with("warnings", warnings));
    }

    private static Query query(String pattern) {
        Limits.require(pattern.length(), Limits.PATTERN_CHARS, "characters in a pattern");
        try {
            return Query.compile(pattern);
        } catch (QueryException e) {
            throw new Refusal(422, e.getMessage() + "\n" + Caret.under(e));
        }
    }

    private static void checkSize(Sentence sentence) {
        Limits.require(sentence.size(), Limits.SENTENCE_WORDS, "words in a sentence");
        int characters = sentence.words().stream().mapToInt(String::length).sum();
        Limits.require(characters, Limits.SEARCHED_CHARS, "characters in a sentence");
    }
}
