package org.hmmtagger.app.server;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.io.HmmJson;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.train.Estimator;
import org.jspecify.annotations.Nullable;

/** HMMs in requests and replies. */
final class SmallHmms {
    private SmallHmms() {}

    /** Reads the field {@code hmm}, which is a model or its text, with the field {@code smoothing}. */
    static Hmm of(Fields request) {
        Estimator estimator;
        try {
            estimator = Estimator.named(request.text("smoothing", "mle"));
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, String.valueOf(e.getMessage()));
        }
        String json = request.get("hmm") instanceof String text ? text : Json.line(request.get("hmm"));
        try {
            Hmm hmm = HmmJson.read(new StringReader(json), "hmm", estimator::distributions);
            requireSmall(hmm.states().size(), hmm.symbols().size());
            requireShort(hmm.states());
            requireShort(hmm.symbols());
            return hmm;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void requireSmall(long states, int symbols) {
        Limits.require(states, Limits.STATES, "states");
        Limits.require(symbols, Limits.ALPHABET, "different symbols");
    }

    static void requireShort(Vocabulary names) {
        names.names().forEach(name -> Limits.require(name.length(), Limits.NAME_CHARS, "characters in a name"));
    }

    static @Nullable Object toJson(Hmm hmm) {
        StringWriter text = new StringWriter();
        try {
            HmmJson.write(hmm, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Json.parse(text.toString());
    }
}
