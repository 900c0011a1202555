package org.hmmtagger.app.server;

import java.util.Arrays;
import java.util.List;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Symbols;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.report.internal.trellis.Diagram;
import org.hmmtagger.report.internal.trellis.TrellisJson;
import org.hmmtagger.report.internal.trellis.TrellisSvg;
import org.hmmtagger.report.internal.trellis.View;

/** Draws the trellis of a sentence or of a small HMM's sequence, with the arithmetic of each cell. */
final class TrellisRoute {
    private static final int CELLS_PER_WORD = 7;

    private final Catalog catalog;

    TrellisRoute(Catalog catalog) {
        this.catalog = catalog;
    }

    Reply svg(Fields request, Deadline deadline) {
        Diagram diagram = diagram(request);
        deadline.check();
        return Reply.text("image/svg+xml; charset=utf-8", TrellisSvg.standalone(diagram, view(request)));
    }

    Reply json(Fields request, Deadline deadline) {
        View view = view(request);
        return Reply.json(TrellisJson.of(diagram(request), view, deadline::check));
    }

    private static View view(Fields request) {
        String name = request.text("view", View.VITERBI.toString());
        return Arrays.stream(View.values())
                .filter(view -> view.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(400, "view must be one of " + Arrays.toString(View.values())));
    }

    private Diagram diagram(Fields request) {
        if (request.has("hmm")) {
            Hmm hmm = SmallHmms.of(request.only("hmm", "smoothing", "text", "tokens", "hold", "view"));
            Document document =
                    Document.of(request, text -> List.of(Sentence.of(Symbols.split(text))), words -> hmm.states());
            return Diagram.of(hmm, onlySentence(document).words(), document.constraints(0, hmm.states()));
        }
        Pipeline pipeline = catalog.chosenBy(request.only("model", "words", "hmm", "text", "tokens", "hold", "view"))
                .plain();
        Document document = Document.of(request, pipeline);
        Sentence sentence = onlySentence(document);
        Tagger tagger = pipeline.taggerFor(sentence);
        return Diagram.of(tagger, sentence, document.constraints(0, tagger.tagSet()), CELLS_PER_WORD);
    }

    private static Sentence onlySentence(Document document) {
        Limits.require(document.words(), Limits.TRELLIS_COLUMNS, "columns");
        if (document.words() == 0) {
            throw new Refusal(422, "there is nothing to draw");
        }
        if (document.sentences().size() > 1) {
            throw new Refusal(
                    422,
                    "a trellis shows one sentence, and this text has "
                            + document.sentences().size());
        }
        Sentence sentence = document.sentences().get(0);
        sentence.words().forEach(word -> Limits.require(word.length(), Limits.NAME_CHARS, "characters in a word"));
        return sentence;
    }
}
