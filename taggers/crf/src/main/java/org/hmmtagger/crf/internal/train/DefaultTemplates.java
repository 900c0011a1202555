package org.hmmtagger.crf.internal.train;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.Sentence;

/** Chooses the built-in templates that suit a corpus. */
final class DefaultTemplates {
    private DefaultTemplates() {}

    static String choose(List<Sentence> corpus, boolean marksSpans, boolean hasLexicon) {
        String name = nameFor(corpus, marksSpans);
        return hasLexicon ? read(name) + read(name + "-lexicon") : read(name);
    }

    private static String nameFor(List<Sentence> corpus, boolean marksSpans) {
        long tokens = 0;
        long single = 0;
        long ideographic = 0;
        for (Sentence sentence : corpus) {
            for (String word : sentence.words()) {
                tokens++;
                single += word.length() == 1 ? 1 : 0;
                ideographic += !word.isEmpty() && Character.isIdeographic(word.codePointAt(0)) ? 1 : 0;
            }
        }
        if (marksSpans) {
            return single > 0.8 * (double) tokens ? "characters" : "spans";
        }
        return 2 * ideographic > tokens ? "han-words" : "words";
    }

    private static String read(String name) {
        try (InputStream in = DefaultTemplates.class.getResourceAsStream(name + ".templates")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
