package org.hmmtagger.decode.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.lattice.SpanTags;
import org.jspecify.annotations.Nullable;

/** A workspace that writes out the taggings of a sentence as a lattice whose nodes are pairs of candidates. */
final class LatticeFiller {
    /** Wide enough that what it cuts has no visible probability. */
    private static final int LEAST_BEAM = 20 * Costs.PER_NAT;

    private static final int IMPOSSIBLE = Integer.MAX_VALUE;

    private final Contexts contexts;
    private final CaseSwitch cases;
    private final @Nullable SpanTags scheme;
    private final int beam;
    private final double logPerCost;
    private final PrunedLattice lattice;
    private final IntArrayList pairCosts = new IntArrayList();
    private Candidates candidates;
    private Column previous = new Column();
    private Column current = new Column();

    /** The nodes of one position, in groups that share a state. */
    private static final class Column {
        final IntArrayList states = new IntArrayList();
        final IntArrayList tags = new IntArrayList();
        final IntArrayList ends = new IntArrayList();
        final IntArrayList costs = new IntArrayList();
        final IntArrayList rows = new IntArrayList();
        final IntArrayList corrections = new IntArrayList();
        int firstNode;

        void clear(int first) {
            firstNode = first;
            states.clear();
            tags.clear();
            ends.clear();
            costs.clear();
            rows.clear();
            corrections.clear();
        }

        void addNode(int cost, int row, int correction) {
            costs.add(cost);
            rows.add(row);
            corrections.add(correction);
        }

        /** Closes the group of the nodes added since the last one, if there are any. */
        void closeGroup(int state, int tag) {
            if (costs.size() > start(ends.size())) {
                states.add(state);
                tags.add(tag);
                ends.add(costs.size());
            }
        }

        int start(int group) {
            return group == 0 ? 0 : ends.getInt(group - 1);
        }
    }

    LatticeFiller(HmmTagger tagger, CaseSwitch cases) {
        this.cases = cases;
        candidates = cases.cased;
        contexts = tagger.contexts;
        scheme = tagger.scheme;
        beam = Math.max(tagger.beam, LEAST_BEAM);
        logPerCost = tagger.logPerCost;
        lattice = new PrunedLattice(tagger.tagSet().size());
    }

    PrunedLattice fill(Sentence sentence, Constraints constraints) {
        cases.start(sentence);
        // Where the usual candidates make no valid spans, try all tags. Constraints that rule out even those prevail.
        if (!fill(sentence, constraints, scheme, false) && !fill(sentence, constraints, scheme, true)) {
            fill(sentence, constraints, null, false);
        }
        return lattice;
    }

    private boolean fill(Sentence sentence, Constraints constraints, @Nullable SpanTags valid, boolean allTags) {
        lattice.clear();
        current.clear(PrunedLattice.START);
        current.addNode(0, contexts.startRow(), 0);
        current.closeGroup(contexts.boundary(), contexts.boundary());
        for (int i = 0; i < sentence.size(); i++) {
            candidates = cases.at(i, sentence.word(i));
            if (allTags) {
                candidates.findAll(sentence.word(i), constraints, i);
            } else {
                candidates.find(sentence.word(i), constraints, i);
            }
            Column spare = previous;
            previous = current;
            current = spare;
            boolean last = i == sentence.size() - 1;
            int least = scorePairs(valid, last);
            if (least == IMPOSSIBLE) {
                return false;
            }
            addNodes(least, last);
        }
        return true;
    }

    /** Lists the cost of the best path to each (candidate, previous group), and returns the least. */
    private int scorePairs(@Nullable SpanTags valid, boolean last) {
        pairCosts.clear();
        int least = IMPOSSIBLE;
        for (int c = 0; c < candidates.size(); c++) {
            int tag = candidates.tag(c);
            for (int group = 0; group < previous.ends.size(); group++) {
                int best = IMPOSSIBLE;
                if (valid == null || isValid(valid, previous.tags.getInt(group), tag, last)) {
                    for (int node = previous.start(group); node < previous.ends.getInt(group); node++) {
                        best = Math.min(best, previous.costs.getInt(node) + transitionCost(node, tag));
                    }
                    best += emissionCost(c, group);
                }
                pairCosts.add(best);
                least = Math.min(least, best);
            }
        }
        return least;
    }

    private boolean isValid(SpanTags valid, int previousTag, int tag, boolean last) {
        boolean follows = previousTag == contexts.boundary() ? valid.canStart(tag) : valid.canFollow(previousTag, tag);
        return follows && (!last || valid.canEnd(tag));
    }

    private void addNodes(int least, boolean last) {
        lattice.addPosition();
        current.clear(previous.firstNode + previous.costs.size());
        int groups = previous.ends.size();
        for (int c = 0; c < candidates.size(); c++) {
            int state = candidates.state(c);
            int tag = candidates.tag(c);
            for (int group = 0; group < groups; group++) {
                int cost = pairCosts.getInt(c * groups + group);
                if (cost > least + beam) {
                    continue;
                }
                int previousTag = previous.tags.getInt(group);
                int link = contexts.link(state, previousTag);
                int pair = contexts.pair(link, previous.states.getInt(group), state);
                int row = contexts.row(link, pair, state);
                int correction = contexts.correction(link, pair, previousTag, tag);
                current.addNode(cost - least, row, correction);
                int arrival = emissionCost(c, group)
                        + (last ? contexts.transitionCost(row, correction, contexts.boundary()) : 0);
                lattice.addNode(tag);
                for (int node = previous.start(group); node < previous.ends.getInt(group); node++) {
                    lattice.addEdge(previous.firstNode + node, -(transitionCost(node, tag) + arrival) * logPerCost);
                }
            }
            current.closeGroup(state, tag);
        }
    }

    private int transitionCost(int node, int tag) {
        return contexts.transitionCost(previous.rows.getInt(node), previous.corrections.getInt(node), tag);
    }

    private int emissionCost(int candidate, int group) {
        int state = candidates.state(candidate);
        int previousTag = previous.tags.getInt(group);
        int link = contexts.link(state, previousTag);
        int pair = contexts.pair(link, previous.states.getInt(group), state);
        int shapeLinks = contexts.shapeLinks(state, candidates.shape(), candidates.tag(candidate));
        return candidates.cost(candidate) + contexts.linkCost(link, pair, shapeLinks, previousTag);
    }
}
