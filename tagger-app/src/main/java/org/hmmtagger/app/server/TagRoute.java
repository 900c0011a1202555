package org.hmmtagger.app.server;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.TagSet;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.report.internal.format.Json;

/** Tags text or tokens, singly or in a batch. */
final class TagRoute {
    private static final int MOST_ALTERNATIVES = 6;

    private final Catalog catalog;

    TagRoute(Catalog catalog) {
        this.catalog = catalog;
    }

    Reply json(Fields request, Deadline deadline) {
        Catalog.Choice choice = catalog.chosenBy(request);
        boolean details = request.flag("details", false);
        List<Document> documents =
                documents(request, choice.confident(), details ? Limits.DETAILED_WORDS : Limits.WORDS, deadline);
        Map<String, Integer> wordsByModel = new TreeMap<>();
        List<Json.Members> results = new ArrayList<>();
        for (Document document : documents) {
            List<Object> sentences = new ArrayList<>();
            for (int s = 0; s < document.sentences().size(); s++) {
                Sentence tagged = tag(choice.confident(), document, s, deadline);
                List<Json.Members> tokens = tagged.tokens().stream()
                        .map(token -> token(token, tagged))
                        .toList();
                if (details) {
                    addDetails(tokens, choice.plain(), tagged, document.held(s), deadline);
                }
                wordsByModel.merge(choice.nameFor(tagged), tagged.size(), Integer::sum);
                Json.Members sentence = Json.object("tokens", tokens);
                if (!tagged.multiwords().isEmpty()) {
                    sentence.put(
                            "multiwords",
                            tagged.multiwords().stream()
                                    .map(TagRoute::multiword)
                                    .toList());
                }
                sentences.add(choice.name() == null ? sentence.with("model", choice.nameFor(tagged)) : sentence);
            }
            results.add(Json.object("sentences", sentences));
        }
        String model = wordsByModel.isEmpty()
                ? request.text("model", catalog.defaultName())
                : Collections.max(wordsByModel.keySet(), Comparator.comparing(wordsByModel::get));
        Json.Members reply = Json.object("model", model);
        reply.putAll(request.has("batch") ? Json.object("results", results) : results.get(0));
        if (details) {
            reply.put("tags", tags(model));
        }
        if (details && wordsByModel.size() > 1) {
            Json.Members byModel = Json.object();
            wordsByModel.keySet().forEach(name -> byModel.put(name, tags(name)));
            reply.put("tagsByModel", byModel);
        }
        List<String> warnings = new ArrayList<>();
        choice.plain()
                .checkLanguage(
                        documents.stream()
                                .flatMap(document -> document.sentences().stream())
                                .toList(),
                        warnings::add);
        return Reply.json(warnings.isEmpty() ? reply : reply.with("warnings", warnings));
    }

    Reply conllu(Fields request, Deadline deadline) {
        Pipeline pipeline = catalog.chosenBy(request).plain();
        CorpusWriter writer = CorpusWriter.of(Format.CONLLU, pipeline.tagColumn());
        StringBuilder out = new StringBuilder();
        int number = 0;
        for (Document document : documents(request, pipeline, Limits.WORDS, deadline)) {
            for (int s = 0; s < document.sentences().size(); s++) {
                Entry entry = Entry.of(document.sentences().get(s), ++number, document.text());
                writer.append(entry, tag(pipeline, document, s, deadline), out);
            }
        }
        return Reply.text("text/plain; charset=utf-8", out.toString());
    }

    private static List<Document> documents(Fields request, Pipeline pipeline, int mostWords, Deadline deadline) {
        List<Fields> items = request.has("batch")
                ? request.only("batch", "model", "words", "details", "layers").list("batch").stream()
                        .map(item -> Fields.of(item, "each item of a batch").only("text", "tokens", "hold"))
                        .toList()
                : List.of(request.only("text", "tokens", "batch", "model", "words", "hold", "details", "layers"));
        List<Document> documents = new ArrayList<>();
        int words = 0;
        for (Fields item : items) {
            deadline.check();
            Document document = Document.of(item, pipeline);
            words += document.words();
            Limits.require(words, mostWords, "words");
            document.sentences().forEach(s -> Limits.require(s.size(), Limits.SENTENCE_WORDS, "words in a sentence"));
            documents.add(document);
        }
        return documents;
    }

    private static Sentence tag(Pipeline pipeline, Document document, int index, Deadline deadline) {
        deadline.check();
        return pipeline.usingAnnotator(
                annotator -> annotator.tag(document.sentences().get(index), document.held(index)));
    }

    private static Json.Members token(Token token, Sentence sentence) {
        Json.Members members = Json.object("word", token.text());
        if (sentence.isTagged()) {
            members.put("tag", token.tag());
        }
        if (sentence.hasOffsets()) {
            members.with("start", token.start()).with("end", token.end());
        }
        if (sentence.hasConfidences()) {
            members.put("confidence", token.confidence());
        }
        if (sentence.hasOtherLayers()) {
            Json.Members layers = Json.object();
            sentence.layerNames().forEach(layer -> layers.put(layer, token.layer(layer)));
            members.put("layers", layers);
        }
        return members;
    }

    private static Json.Members multiword(Multiword token) {
        return Json.object("text", token.text(), "start", token.start(), "end", token.end());
    }

    private static void addDetails(
            List<Json.Members> tokens, Pipeline pipeline, Sentence sentence, Map<Integer, String> held, Deadline time) {
        List<String> notes = pipeline.taggerFor(sentence).explain(sentence);
        List<Map<String, Double>> all = pipeline.usingAnnotator(annotator -> annotator.alternatives(sentence, held));
        for (int i = 0; i < tokens.size(); i++) {
            Map<String, Double> alternatives = all.get(i);
            if (held.containsKey(i)) {
                // A held word's alternatives are those that it would have if it were released.
                time.check();
                Map<Integer, String> others = new HashMap<>(held);
                others.remove(i);
                alternatives = pipeline.usingAnnotator(annotator -> annotator.alternatives(sentence, others))
                        .get(i);
            }
            List<?> shown = alternatives.entrySet().stream()
                    .limit(MOST_ALTERNATIVES)
                    .map(tag -> Json.object("tag", tag.getKey(), "probability", tag.getValue()))
                    .toList();
            tokens.get(i).putAll(Json.object("note", notes.get(i), "held", held.containsKey(i), "alternatives", shown));
        }
    }

    private List<?> tags(String model) {
        List<String> names = catalog.model(model).tagger().tagSet().names();
        Map<String, String> meanings = TagSet.descriptions(names);
        return names.stream()
                .sorted()
                .map(tag -> Json.object("tag", tag, "meaning", meanings.getOrDefault(tag, "")))
                .toList();
    }
}
