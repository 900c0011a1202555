package org.hmmtagger.app.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;

/** The sentences of a request's {@code text} or {@code tokens}, and for each the tags that it holds words to. */
record Document(
        List<Sentence> sentences,
        Map<Integer, Map<Integer, String>> holds,
        @Nullable String text) {
    static Document of(Fields request, Pipeline pipeline) {
        return of(
                request,
                pipeline.tokenizer(),
                sentence -> pipeline.taggerFor(sentence).tagSet());
    }

    static Document of(Fields request, Tokenizer tokenizer, Function<Sentence, Vocabulary> tagSets) {
        if (request.has("text") == request.has("tokens")) {
            throw new Refusal(400, "give either text or tokens");
        }
        List<Sentence> sentences;
        String text = request.has("text") ? request.text("text") : null;
        if (text != null) {
            sentences = tokenizer.tokenize(text);
        } else {
            List<String> words = request.words("tokens");
            sentences = words.isEmpty() ? List.of() : List.of(Sentence.of(words));
        }
        Limits.require(request.list("hold").size(), Limits.HOLDS, "holds");
        Document document = new Document(sentences, new HashMap<>(), text);
        for (Object item : request.list("hold")) {
            document.add(Fields.of(item, "a hold").only("sentence", "token", "tag"), tagSets);
        }
        return document;
    }

    private void add(Fields hold, Function<Sentence, Vocabulary> tagSets) {
        long sentence = hold.whole("sentence", 0, 0);
        long token = hold.whole("token", 0, -1);
        if (token < 0
                || sentence >= sentences.size()
                || token >= sentences.get((int) sentence).size()) {
            throw new Refusal(422, "a hold must name a token of the input, with sentence and token counted from 0");
        }
        if (tagSets.apply(sentences.get((int) sentence)).id(hold.text("tag")) < 0) {
            throw new Refusal(422, "the model has no tag '" + hold.text("tag") + "'");
        }
        holds.computeIfAbsent((int) sentence, index -> new HashMap<>()).put((int) token, hold.text("tag"));
    }

    int words() {
        return sentences.stream().mapToInt(Sentence::size).sum();
    }

    Map<Integer, String> held(int sentence) {
        return holds.getOrDefault(sentence, Map.of());
    }

    Constraints constraints(int sentence, Vocabulary tags) {
        Constraints.Builder builder = Constraints.builder();
        held(sentence).forEach((token, tag) -> builder.hold(token, tags.id(tag)));
        return builder.build();
    }
}
