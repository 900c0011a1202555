package org.hmmtagger.app.server;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;

/** The sentences of a request's {@code text} or {@code tokens}, and the tags that it holds words to. */
record Document(List<Sentence> sentences, List<Hold> holds) {
    record Hold(int sentence, int token, int tag) {}

    static Document of(Fields request, Tokenizer tokenizer, Vocabulary tags) {
        if (request.has("text") == request.has("tokens")) {
            throw new Refusal(400, "give either text or tokens");
        }
        List<Sentence> sentences;
        if (request.has("text")) {
            sentences = tokenizer.tokenize(request.text("text"));
        } else {
            List<String> words = request.words("tokens");
            sentences = words.isEmpty() ? List.of() : List.of(Sentence.of(words));
        }
        Limits.require(request.list("hold").size(), Limits.HOLDS, "holds");
        List<Hold> holds = new ArrayList<>();
        for (Object item : request.list("hold")) {
            holds.add(hold(Fields.of(item, "a hold").only("sentence", "token", "tag"), sentences, tags));
        }
        return new Document(sentences, holds);
    }

    private static Hold hold(Fields hold, List<Sentence> sentences, Vocabulary tags) {
        long sentence = hold.whole("sentence", 0, 0);
        long token = hold.whole("token", 0, -1);
        if (token < 0
                || sentence >= sentences.size()
                || token >= sentences.get((int) sentence).size()) {
            throw new Refusal(422, "a hold must name a token of the input, with sentence and token counted from 0");
        }
        int tag = tags.id(hold.text("tag"));
        if (tag < 0) {
            throw new Refusal(422, "the model has no tag '" + hold.text("tag") + "'");
        }
        return new Hold((int) sentence, (int) token, tag);
    }

    int words() {
        return sentences.stream().mapToInt(Sentence::size).sum();
    }

    /** Returns a sentence's holds, leaving one token free; -1 leaves none. */
    Constraints constraints(int sentence, int freeToken) {
        Constraints.Builder builder = Constraints.builder();
        for (Hold hold : holds) {
            if (hold.sentence == sentence && hold.token != freeToken) {
                builder.hold(hold.token, hold.tag);
            }
        }
        return builder.build();
    }
}
