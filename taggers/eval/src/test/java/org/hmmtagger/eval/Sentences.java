package org.hmmtagger.eval;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;

/** Short ways to write sentences in tests. */
final class Sentences {
    private Sentences() {}

    /** Reads {@code word/TAG}. */
    static Sentence slash(String line) {
        List<String[]> pairs =
                Arrays.stream(line.split(" ")).map(token -> token.split("/")).toList();
        return Sentence.of(pairs.stream().map(pair -> pair[0]).toList())
                .withTags(pairs.stream().map(pair -> pair[1]).toList());
    }

    /** Gives the tags the words w0, w1 and so on. */
    static Sentence tags(String line) {
        List<String> tags = List.of(line.split(" "));
        return Sentence.of(
                        IntStream.range(0, tags.size()).mapToObj(i -> "w" + i).toList())
                .withTags(tags);
    }

    /** Returns a sentence with {@code right} tags R, followed by W's. */
    static Sentence withRight(int right, int length) {
        return tags(("R ".repeat(right) + "W ".repeat(length - right)).strip());
    }
}
