package org.hmmtagger.documents.internal.records;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.DocumentFormat;

/** JSON objects with a field of text: one a line, indented, or in one array. */
public final class JsonLinesFormat implements DocumentFormat {
    /** Apart, so that text that is no JSON compiles no pattern. */
    private static final class Signs {
        static final Pattern START = Pattern.compile("(?:\\[\\s*+)?(?:\\{\\s*+}[\\s,]*+)*+\\{\\s*+\"");
        static final Pattern PROSE_AFTER = Pattern.compile("\\{[^{}\\r\\n]*+} \\p{L}[^\"{}\\r\\n]*+\\R");
        static final Pattern WORDS = Pattern.compile("\"(?:words|tokens)\"\\s*+:\\s*+\\[");
    }

    @Override
    public List<String> names() {
        return List.of("jsonl");
    }

    @Override
    public boolean hasFields() {
        return true;
    }

    /** Objects that list their words are a corpus. */
    @Override
    public Match match(Input input) {
        String head = input.head().stripLeading();
        boolean named = input.extension().equals("jsonl") || input.extension().equals("ndjson");
        boolean starts = (head.startsWith("{") || head.startsWith("["))
                && Signs.START.matcher(head).lookingAt();
        if (!starts && !(named && head.contains("{\""))) {
            return Match.NONE;
        }
        if (!named && input.field() == null && Signs.PROSE_AFTER.matcher(head).lookingAt()) {
            return Match.NONE;
        }
        boolean isCorpus =
                input.field() == null && Signs.WORDS.matcher(head).find() && !JsonRecords.startsWithRawText(head);
        return isCorpus ? Match.NONE : Match.CERTAIN;
    }

    @Override
    public Document open(Input input) throws IOException {
        return JsonRecords.of(input);
    }
}
