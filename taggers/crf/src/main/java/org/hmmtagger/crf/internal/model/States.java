package org.hmmtagger.crf.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * What a model scores at each position. States are the tags, except that BIO tags may be split in two: one state for
 * the last word of a span and one for a word that the span goes on from. That is BIOES in all but name, and lets
 * features tell where a span ends. The first states are always the tags, in order.
 */
public final class States {
    public static final int MOST_TAGS = 1000;

    private static final int PLAIN = 0;
    private static final int SPANS = 1;
    private static final int SPLIT_SPANS = 2;

    private final Vocabulary tags;
    private final @Nullable SpanTags scheme;
    private final int[] tagOf;

    /** For each tag, its state where the span goes on. */
    private final int[] goingOn;

    public States(Vocabulary tags, @Nullable SpanTags scheme, boolean split) {
        this.tags = tags;
        this.scheme = scheme;
        goingOn = new int[tags.size()];
        IntArrayList states = new IntArrayList();
        boolean marksEnds = false;
        for (int tag = 0; tag < tags.size(); tag++) {
            states.add(tag);
            goingOn[tag] = tag;
            marksEnds |= scheme != null && !scheme.canEnd(tag);
        }
        for (int tag = 0; split && scheme != null && !marksEnds && tag < tags.size(); tag++) {
            for (int next = 0; next < tags.size() && goingOn[tag] == tag; next++) {
                if (scheme.joins(tag, next)) {
                    goingOn[tag] = states.size();
                    states.add(tag);
                }
            }
        }
        tagOf = states.toIntArray();
    }

    public Vocabulary tags() {
        return tags;
    }

    public int size() {
        return tagOf.length;
    }

    public int tag(int state) {
        return tagOf[state];
    }

    public String name(int state) {
        return tags.name(tagOf[state]) + (state < tags.size() ? "" : " (span goes on)");
    }

    boolean marksSpans() {
        return scheme != null;
    }

    boolean isSplit() {
        return tagOf.length > tags.size();
    }

    /** Returns the state of a tagged word, or -1 if its tag is not in the tag set. */
    public int of(Sentence sentence, int position) {
        int tag = tags.id(sentence.tag(position));
        int next = position + 1 < sentence.size() ? tags.id(sentence.tag(position + 1)) : -1;
        return scheme != null && tag >= 0 && next >= 0 && scheme.joins(tag, next) ? goingOn[tag] : tag;
    }

    boolean canStart(int state) {
        return scheme == null || scheme.canStart(tagOf[state]);
    }

    boolean canFollow(int from, int to) {
        return scheme == null
                || (scheme.canFollow(tagOf[from], tagOf[to])
                        && (!isSplit() || scheme.joins(tagOf[from], tagOf[to]) == (from >= tags.size())));
    }

    boolean canEnd(int state) {
        return scheme == null || (state < tags.size() && scheme.canEnd(state));
    }

    void writeTo(ModelOutput out) {
        out.writeStrings(tags.names());
        out.writeInt(isSplit() ? SPLIT_SPANS : marksSpans() ? SPANS : PLAIN);
    }

    static States read(ModelInput in) {
        List<String> names = in.readStrings();
        in.require(
                !names.isEmpty() && names.size() <= MOST_TAGS && new HashSet<>(names).size() == names.size(), "tags");
        Vocabulary tags = Vocabulary.of(names);
        int mode = in.readInt();
        SpanTags scheme = mode == PLAIN ? null : SpanTags.of(tags);
        in.require(mode == PLAIN || ((mode == SPANS || mode == SPLIT_SPANS) && scheme != null), "span scheme");
        return new States(tags, scheme, mode == SPLIT_SPANS);
    }
}
