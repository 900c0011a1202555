package org.hmmtagger.app.server;

import java.util.Map;
import org.hmmtagger.report.internal.format.Json;
import org.jspecify.annotations.Nullable;

/** What one request may ask for. docs/server.md states these. */
final class Limits {
    static final int BODY_BYTES = 1 << 20;
    static final int WORDS = 100_000;
    static final int DETAILED_WORDS = 5_000;
    static final int SENTENCE_WORDS = 2_000;
    static final int HOLDS = 100;
    static final int PATTERN_CHARS = 2_000;
    static final int SEARCHED_CHARS = 20_000;
    static final int LISTED_HITS = 1_000;
    static final int TRELLIS_COLUMNS = 100;
    static final int STATES = 32;
    static final int ALPHABET = 500;
    /** Of a state or symbol, which a reply repeats many times. */
    static final int NAME_CHARS = 100;

    static final int FIT_SYMBOLS = 20_000;
    static final int ITERATIONS = 500;
    /** The numbers in all the models that a fit returns. */
    static final int FIT_NUMBERS = 500_000;

    static final int SECONDS_TO_SEND = 10;
    static final int SECONDS_TO_WORK = 10;
    static final int SECONDS_TO_ANSWER = 30;
    static final int SECONDS_IDLE = 30;

    private Limits() {}

    static Map<String, @Nullable Object> stated() {
        Map<String, @Nullable Object> limits = Json.object("bodyBytes", BODY_BYTES, "seconds", SECONDS_TO_WORK);
        limits.putAll(Json.object("words", WORDS, "detailedWords", DETAILED_WORDS, "sentenceWords", SENTENCE_WORDS));
        limits.putAll(Json.object("holds", HOLDS, "trellisColumns", TRELLIS_COLUMNS, "states", STATES));
        limits.putAll(Json.object("alphabet", ALPHABET, "fitSymbols", FIT_SYMBOLS, "iterations", ITERATIONS));
        limits.putAll(Json.object("fitNumbers", FIT_NUMBERS, "nameChars", NAME_CHARS));
        limits.putAll(Json.object("patternChars", PATTERN_CHARS, "searchedChars", SEARCHED_CHARS, "hits", LISTED_HITS));
        return limits;
    }

    static void require(long amount, int limit, String what) {
        if (amount > limit) {
            throw new Refusal(413, amount + " " + what + " are more than the limit of " + limit);
        }
    }
}
