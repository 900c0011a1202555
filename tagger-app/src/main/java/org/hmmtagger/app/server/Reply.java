package org.hmmtagger.app.server;

import java.nio.charset.StandardCharsets;
import org.hmmtagger.report.internal.format.Json;
import org.jspecify.annotations.Nullable;

/** An answer, complete before its first byte is sent. */
record Reply(int status, String type, byte[] body) {
    private static final String JSON = "application/json; charset=utf-8";

    static Reply json(Object value) {
        return text(JSON, Json.line(value));
    }

    static Reply text(String type, String text) {
        return new Reply(200, type, text.getBytes(StandardCharsets.UTF_8));
    }

    static Reply error(int status, @Nullable String message) {
        return new Reply(status, JSON, json(Json.object("error", message)).body());
    }
}
