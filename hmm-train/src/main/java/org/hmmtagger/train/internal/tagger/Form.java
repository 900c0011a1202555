package org.hmmtagger.train.internal.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hmmtagger.decode.internal.tagger.Lexicon;

/** A word in normal form, with its spellings and how often it had each tag, commonest first. */
final class Form {
    static final Comparator<Form> COMMONEST_FIRST =
            (a, b) -> a.total != b.total ? Long.compare(b.total, a.total) : a.normal.compareTo(b.normal);

    final String normal;
    final String lowerCase;
    final int shape;
    final List<String> spellings = new ArrayList<>(1);
    int[] tags = new int[0];
    long[] counts = new long[0];
    long total;

    Form(String normal, String lowerCase, int shape) {
        this.normal = normal;
        this.lowerCase = lowerCase;
        this.shape = shape;
    }

    void add(int tag, long count) {
        int at = indexOf(tag);
        if (at < 0) {
            at = tags.length;
            tags = Arrays.copyOf(tags, at + 1);
            counts = Arrays.copyOf(counts, at + 1);
        }
        long sum = counts[at] + count;
        for (; at > 0 && (counts[at - 1] < sum || (counts[at - 1] == sum && tags[at - 1] > tag)); at--) {
            tags[at] = tags[at - 1];
            counts[at] = counts[at - 1];
        }
        tags[at] = tag;
        counts[at] = sum;
        total += count;
    }

    void addAll(Form other) {
        for (int i = 0; i < other.tags.length; i++) {
            add(other.tags[i], other.counts[i]);
        }
    }

    /** Lists this form under all its spellings and its normal form. */
    void addTo(Lexicon.Builder builder, char[] listing) {
        for (String spelling : spellings) {
            builder.add(spelling, true, listing);
        }
        if (!spellings.contains(normal)) {
            builder.add(normal, false, listing);
        }
    }

    int indexOf(int tag) {
        for (int i = 0; i < tags.length; i++) {
            if (tags[i] == tag) {
                return i;
            }
        }
        return -1;
    }

    double share(int index) {
        return (double) counts[index] / total;
    }
}
