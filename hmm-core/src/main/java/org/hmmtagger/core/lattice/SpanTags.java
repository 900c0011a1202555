package org.hmmtagger.core.lattice;

import java.util.HashSet;
import java.util.Set;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.spans.SpanRules;
import org.jspecify.annotations.Nullable;

/**
 * The valid sequences of a tag set that marks spans: BIO, or BIOES under any of its names (BILOU, BMES). A tag is
 * {@code O}, or a letter with an optional type after {@code -} or {@code _}, as in {@code B-PER}. Every length has a
 * valid sequence. Immutable.
 */
public final class SpanTags {
    private final Vocabulary tagSet;
    private final char[] roles;
    private final String[] types;
    private final boolean[] needsOpenSpan;
    private final boolean[] needsContinuation;

    private SpanTags(Vocabulary tagSet, char[] roles, String[] types, Set<String> present) {
        this.tagSet = tagSet;
        this.roles = roles;
        this.types = types;
        needsOpenSpan = new boolean[roles.length];
        needsContinuation = new boolean[roles.length];
        for (int tag = 0; tag < roles.length; tag++) {
            needsOpenSpan[tag] = continues(tag) && present.contains("B" + types[tag]);
            needsContinuation[tag] = leavesOpen(tag) && present.contains("E" + types[tag]);
        }
    }

    /** Returns the scheme of a tag set, or null if it does not mark spans. */
    public static @Nullable SpanTags of(Vocabulary tagSet) {
        char[] roles = new char[tagSet.size()];
        String[] types = new String[roles.length];
        Set<String> present = new HashSet<>();
        for (int tag = 0; tag < roles.length; tag++) {
            String name = tagSet.name(tag);
            roles[tag] = SpanRules.role(name);
            if (roles[tag] == SpanRules.FOREIGN) {
                return null;
            }
            types[tag] = SpanRules.type(name);
            present.add(roles[tag] + types[tag]);
        }
        SpanTags scheme = new SpanTags(tagSet, roles, types, present);
        boolean restricts = false;
        boolean repeats = false;
        for (int tag = 0; tag < roles.length; tag++) {
            restricts |= !scheme.canStart(tag);
            repeats |= scheme.canStart(tag) && scheme.canEnd(tag);
        }
        return restricts && repeats ? scheme : null;
    }

    /** Tells whether a sentence may start with a tag. */
    public boolean canStart(int tag) {
        return !needsOpenSpan[tag];
    }

    /** Tells whether tag {@code to} may come right after tag {@code from}. */
    public boolean canFollow(int from, int to) {
        return joins(from, to) || (canEnd(from) && canStart(to));
    }

    /** Tells whether neighbouring words with these tags are in the same span. */
    public boolean joins(int from, int to) {
        return leavesOpen(from) && continues(to) && types[from].equals(types[to]);
    }

    /** Returns the type of a tag's span, which may be empty, or null for {@code O}. */
    public @Nullable String type(int tag) {
        return roles[tag] == 'O' ? null : types[tag];
    }

    /** Tells whether a sentence may end with a tag. */
    public boolean canEnd(int tag) {
        return !needsContinuation[tag];
    }

    /** Returns the scores with every invalid start, transition and end made impossible. */
    public Transitions restrict(Transitions scores) {
        int labels = roles.length;
        if (scores.labels() != labels) {
            throw new IllegalArgumentException("scores of " + scores.labels() + " labels for " + labels + " tags");
        }
        double[] start = new double[labels];
        double[][] between = new double[labels][labels];
        double[] end = new double[labels];
        for (int from = 0; from < labels; from++) {
            start[from] = canStart(from) ? scores.logStart(from) : Double.NEGATIVE_INFINITY;
            end[from] = canEnd(from) ? scores.logEnd(from) : Double.NEGATIVE_INFINITY;
            for (int to = 0; to < labels; to++) {
                between[from][to] = canFollow(from, to) ? scores.logTransition(from, to) : Double.NEGATIVE_INFINITY;
            }
        }
        return Transitions.ofLogScores(start, between, end);
    }

    /**
     * Tells whether a corpus in this tag set keeps to the scheme, but for a few slips. One in IOB1, whose spans open
     * with {@code I-}, does not, and its taggers must not be restricted.
     */
    public boolean isFollowedBy(Iterable<Sentence> corpus) {
        long spans = 0;
        long slips = 0;
        for (Sentence sentence : corpus) {
            int previous = -1;
            for (int i = 0; i < sentence.size(); i++) {
                int tag = tagSet.id(sentence.tag(i));
                if (tag < 0) {
                    return false;
                }
                spans += roles[tag] == 'B' || roles[tag] == 'S' ? 1 : 0;
                slips += (previous < 0 ? canStart(tag) : canFollow(previous, tag)) ? 0 : 1;
                previous = tag;
            }
            slips += previous < 0 || canEnd(previous) ? 0 : 1;
        }
        return SpanRules.areKept(spans, slips);
    }

    private boolean continues(int tag) {
        return SpanRules.continues(roles[tag]);
    }

    private boolean leavesOpen(int tag) {
        return SpanRules.leavesOpen(roles[tag]);
    }
}
