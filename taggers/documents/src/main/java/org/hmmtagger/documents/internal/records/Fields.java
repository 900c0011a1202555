package org.hmmtagger.documents.internal.records;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.DocumentFormat;

/** What the formats of records share: their limit, and how a field is asked for. */
final class Fields {
    /** The most characters in a record, all of whose sentences are held at once. */
    static final int LONGEST_RECORD = 2_000_000;

    static final String TOO_LONG = "the record is longer than the limit of " + LONGEST_RECORD + " characters";

    private static final List<String> USUAL = List.of(
            "text",
            "sentence",
            "review",
            "comment",
            "comments",
            "content",
            "body",
            "message",
            "tweet",
            "description",
            "summary",
            "abstract",
            "question",
            "answer",
            "feedback",
            "title",
            "文本",
            "内容",
            "评论",
            "句子");
    private static final int LISTED = 20;
    private static final int LONGEST_NAME = 40;

    private Fields() {}

    /** Tells whether people often give this name to a field of text. */
    static boolean isUsual(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT);
        return USUAL.contains(plain) || plain.endsWith("_text") || (name.endsWith("Text") && name.indexOf(' ') < 0);
    }

    /** Returns the fault of a field that was not chosen or is not there, with the names on offer. */
    static BadInputException missing(DocumentFormat.Input input, String kind, List<String> names) {
        List<String> shown = names.stream()
                .limit(LISTED)
                .map(name -> (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name)
                        .replaceAll("\\p{Cc}", " "))
                .toList();
        String offer = String.join(", ", shown) + (names.size() > LISTED ? ", ..." : "");
        String cause = input.field() == null
                ? "this holds records; name the " + kind + " with the text, one of: "
                : "there is no " + kind + " '" + input.field() + "'; choose one of: ";
        return new BadInputException(input.name() + ": " + cause + offer)
                .withRemedy(
                        Remedy.FIELD,
                        shown.stream()
                                .filter(Fields::isUsual)
                                .min(Comparator.comparing(name -> name.equalsIgnoreCase("title")))
                                .orElse(""));
    }

    /** Returns the length of a line without its ending. */
    static int contentLength(String line) {
        int end = line.length();
        end -= line.startsWith("\n", end - 1) ? 1 : 0;
        return end - (line.startsWith("\r", end - 1) ? 1 : 0);
    }
}
