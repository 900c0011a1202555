package org.hmmtagger.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hmmtagger.core.internal.spans.SpanRules;

/**
 * A run of words that BIO or BIOES tags mark, such as a name or a noun phrase.
 *
 * @param type what follows the prefix, as {@code PER} in {@code B-PER}; empty for bare tags
 * @param start the index of the first word
 * @param end the index after the last word
 */
public record Span(String type, int start, int end) {
    /** Tells whether tags are those of BIO, IOB1, BIOES, BILOU or BMES, and not parts of speech. */
    public static boolean areMarkedBy(Collection<String> tagSet) {
        boolean typed = false;
        for (String tag : tagSet) {
            if (SpanRules.role(tag) == SpanRules.FOREIGN) {
                return false;
            }
            typed |= tag.length() > 1;
        }
        return typed || (tagSet.contains("B") && tagSet.size() > 1);
    }

    /**
     * Returns the spans of a sentence by the convention of the CoNLL shared tasks: a tag that cannot continue the span
     * before it opens a new one, so {@code O I-PER} holds a name. Tags of no scheme count as {@code O}.
     */
    public static List<Span> of(List<String> tags) {
        List<Span> spans = new ArrayList<>();
        String type = "";
        int start = -1;
        for (int i = 0; i < tags.size(); i++) {
            String tag = tags.get(i);
            char role = SpanRules.role(tag);
            String next = SpanRules.type(tag);
            if (start >= 0 && !(SpanRules.continues(role) && next.equals(type))) {
                spans.add(new Span(type, start, i));
                start = -1;
            }
            if (start < 0 && role != 'O' && role != SpanRules.FOREIGN) {
                type = next;
                start = i;
            }
            if (start >= 0 && !SpanRules.leavesOpen(role)) {
                spans.add(new Span(type, start, i + 1));
                start = -1;
            }
        }
        if (start >= 0) {
            spans.add(new Span(type, start, tags.size()));
        }
        return spans;
    }
}
