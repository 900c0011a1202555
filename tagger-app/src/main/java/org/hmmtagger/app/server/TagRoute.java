package org.hmmtagger.app.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hmmtagger.app.server.ServedModel.Workspace;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.report.internal.format.Json;
import org.jspecify.annotations.Nullable;

/** Tags text or tokens, singly or in a batch. */
final class TagRoute {
    private static final int MOST_ALTERNATIVES = 6;

    private final Catalog catalog;

    TagRoute(Catalog catalog) {
        this.catalog = catalog;
    }

    Reply json(Fields request, Deadline deadline) {
        ServedModel model = catalog.chosenBy(request);
        boolean details = request.flag("details", false);
        List<Document> documents = documents(request, model, details ? Limits.DETAILED_WORDS : Limits.WORDS, deadline);
        List<Json.Members> results = model.withWorkspace(workspace -> documents.stream()
                .map(document -> Json.object("sentences", sentences(model, workspace, document, details, deadline)))
                .toList());
        Map<String, @Nullable Object> reply = Json.object("model", model.name());
        reply.putAll(request.has("batch") ? Json.object("results", results) : results.get(0));
        if (details) {
            reply.put(
                    "tags",
                    model.tagger().tagSet().names().stream()
                            .sorted()
                            .map(tag -> Json.object(
                                    "tag", tag, "meaning", model.meanings().getOrDefault(tag, "")))
                            .toList());
        }
        return Reply.json(reply);
    }

    Reply conllu(Fields request, Deadline deadline) {
        ServedModel model = catalog.chosenBy(request);
        List<Document> documents = documents(request, model, Limits.WORDS, deadline);
        CorpusWriter writer = CorpusWriter.of(Format.CONLLU, model.tagColumn());
        return model.withWorkspace(workspace -> {
            StringBuilder out = new StringBuilder();
            for (Document document : documents) {
                for (int s = 0; s < document.sentences().size(); s++) {
                    deadline.check();
                    Sentence sentence = document.sentences().get(s);
                    int[] tags = tags(workspace, sentence, document.constraints(s, -1));
                    writer.append(
                            Entry.of(sentence), sentence.withTags(model.tagger().tagSet(), tags), out);
                }
            }
            return Reply.text("text/plain; charset=utf-8", out.toString());
        });
    }

    private static List<Document> documents(Fields request, ServedModel model, int mostWords, Deadline deadline) {
        List<Fields> items = request.has("batch")
                ? request.only("batch", "model", "details").list("batch").stream()
                        .map(item -> Fields.of(item, "each item of a batch").only("text", "tokens", "hold"))
                        .toList()
                : List.of(request.only("text", "tokens", "batch", "model", "hold", "details"));
        List<Document> documents = new ArrayList<>();
        int words = 0;
        for (Fields item : items) {
            deadline.check();
            Document document =
                    Document.of(item, model.tokenizer(), model.tagger().tagSet());
            words += document.words();
            Limits.require(words, mostWords, "words");
            document.sentences().forEach(s -> Limits.require(s.size(), Limits.SENTENCE_WORDS, "words in a sentence"));
            documents.add(document);
        }
        return documents;
    }

    private static int[] tags(Workspace workspace, Sentence sentence, Constraints held) {
        int[] tags = new int[sentence.size()];
        if (held.isEmpty()) {
            workspace.session().tag(sentence, tags);
        } else if (workspace.decoder().viterbi(workspace.session().lattice(sentence, held), tags)
                == Double.NEGATIVE_INFINITY) {
            throw new Refusal(422, "the model allows no tagging with these words held");
        }
        return tags;
    }

    private static List<Object> sentences(
            ServedModel model, Workspace workspace, Document document, boolean details, Deadline deadline) {
        Vocabulary tagSet = model.tagger().tagSet();
        List<Object> sentences = new ArrayList<>();
        for (int s = 0; s < document.sentences().size(); s++) {
            deadline.check();
            Sentence sentence = document.sentences().get(s);
            Constraints held = document.constraints(s, -1);
            int[] tags = tags(workspace, sentence, held);
            Marginals marginals = marginals(workspace, sentence, held);
            List<String> notes = details ? model.tagger().explain(sentence) : List.of();
            List<Map<String, @Nullable Object>> tokens = new ArrayList<>();
            for (int i = 0; i < tags.length; i++) {
                Map<String, @Nullable Object> token =
                        Json.object("word", sentence.word(i), "tag", tagSet.name(tags[i]));
                if (sentence.hasOffsets()) {
                    token.put("start", sentence.start(i));
                    token.put("end", sentence.end(i));
                }
                token.put("confidence", Math.min(1, marginals.probability(i, tags[i])));
                if (details) {
                    token.put("note", notes.get(i));
                    token.put("held", held.restricts(i));
                    token.put("alternatives", alternatives(marginals, i, tagSet));
                }
                tokens.add(token);
            }
            for (int i = 0; details && i < tags.length; i++) {
                if (held.restricts(i)) {
                    // A held word's alternatives are those that it would have if it were released.
                    deadline.check();
                    Marginals released = marginals(workspace, sentence, document.constraints(s, i));
                    tokens.get(i).put("alternatives", alternatives(released, i, tagSet));
                }
            }
            sentences.add(Json.object("tokens", tokens));
        }
        return sentences;
    }

    private static Marginals marginals(Workspace workspace, Sentence sentence, Constraints held) {
        return workspace.decoder().marginals(workspace.session().lattice(sentence, held));
    }

    private static List<?> alternatives(Marginals marginals, int position, Vocabulary tagSet) {
        double[] row = new double[tagSet.size()];
        marginals.row(position, row);
        return IntStream.range(0, row.length)
                .filter(tag -> row[tag] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(tag -> -row[tag]))
                .limit(MOST_ALTERNATIVES)
                .map(tag -> Json.object("tag", tagSet.name(tag), "probability", Math.min(1, row[tag])))
                .toList();
    }
}
