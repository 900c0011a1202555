package org.hmmtagger.decode.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.core.Sentence;

/**
 * Second-order Viterbi with a beam, fused with the look-up of costs so that no lattice is stored. A node is a pair of
 * candidates (previous, current), and the nodes of one current candidate form a group:
 *
 * <pre>cost(p, c) = min over nodes n of group p [cost(n) + transition(n, tag c)] + link(p, c) + word(c)</pre>
 *
 * Ties go to the earlier node, as they do when a decoder reads {@link LatticeFiller}'s lattice.
 */
final class BeamSearch {
    private static final int NODE = 4;
    private static final int COST = 0;
    private static final int ROW = 1;
    private static final int CORRECTION = 2;
    private static final int TRAIL = 3;

    private static final int GROUP = 3;
    private static final int STATE = 0;
    private static final int TAG = 1;
    private static final int END = 2;

    private static final int OFFER = 6;

    /** Where there are runners-up, a candidate whose own cost is further than this past the beam is passed over. */
    private static final int HOPELESS = Costs.PER_NAT;

    private final char[] stateTags;
    private final Contexts contexts;
    private final CaseSwitch cases;
    private final int beam;
    private final int mostWordCost;

    private int[] listings = new int[64];
    private int[] nodes = new int[64 * NODE];
    private int[] groups = new int[64 * GROUP];
    private int groupCells;

    /** The nodes of the next position that were within the beam when met: cost, source, state, group, link, pair. */
    private int[] offers = new int[64 * OFFER];

    /** For every surviving node, its tag and where its best predecessor is in this array. */
    private int[] trail = new int[1024];

    private int trailCells;

    BeamSearch(HmmTagger tagger, CaseSwitch cases) {
        stateTags = tagger.words.lexicon().stateTags;
        contexts = tagger.contexts;
        beam = tagger.beam;
        mostWordCost = tagger.extras.runnersUp() ? beam + HOPELESS : Integer.MAX_VALUE;
        this.cases = cases;
    }

    void tag(Sentence sentence, int[] tagIds) {
        int length = sentence.size();
        if (length > listings.length) {
            listings = new int[2 * length];
        }
        cases.start(sentence);
        // Looking all words up first lets their cache misses overlap.
        for (int i = 0; i < length; i++) {
            String word = sentence.word(i);
            listings[i] = cases.at(i, word).lexicon.find(word);
        }
        start();
        for (int i = 0; i < length; i++) {
            Candidates candidates = cases.at(i, sentence.word(i));
            char[] cells = candidates.lexicon.cells;
            int listing = listings[i];
            if (listing == Lexicon.ABSENT) {
                candidates.findUnlisted(sentence.word(i));
                cells = candidates.cells;
                listing = candidates.listing;
            }
            advance(cells, listing);
        }
        int at = nodes[(int) cheapest(0, groups[groupCells - GROUP + END], contexts.boundary()) + TRAIL];
        for (int i = length - 1; i >= 0; i--) {
            tagIds[i] = trail[at];
            at = trail[at + 1];
        }
    }

    private void start() {
        nodes[COST] = 0;
        nodes[ROW] = contexts.startRow();
        nodes[CORRECTION] = 0;
        nodes[TRAIL] = 0;
        groups[STATE] = contexts.boundary();
        groups[TAG] = contexts.boundary();
        groups[END] = NODE;
        groupCells = GROUP;
        trailCells = 0;
    }

    /** Returns the least cost of moving from a range of nodes to a tag, above the node that has it. */
    private long cheapest(int from, int to, int tag) {
        int[] nodes = this.nodes;
        long best = Long.MAX_VALUE;
        int node = from;
        do {
            int cost = nodes[node + COST] + contexts.transitionCost(nodes[node + ROW], nodes[node + CORRECTION], tag);
            best = Math.min(best, (long) cost << 32 | node);
            node += NODE;
        } while (node < to);
        return best;
    }

    private void advance(char[] cells, int listing) {
        int count = Listing.size(cells, listing);
        int shape = Listing.shape(cells, listing);
        reserve(count, count * (groupCells / GROUP));
        int[] groups = this.groups;
        int[] offers = this.offers;
        int offerCells = 0;
        int least = Integer.MAX_VALUE - beam;
        for (int c = 0; c < count; c++) {
            int state = Listing.state(cells, listing, c);
            int wordCost = Listing.cost(cells, listing, c);
            if (wordCost > mostWordCost && offerCells > 0) {
                continue;
            }
            int tag = stateTags[state];
            int shapeLinks = contexts.shapeLinks(state, shape, tag);
            int from = 0;
            for (int group = 0; group < groupCells; group += GROUP) {
                long best = cheapest(from, groups[group + END], tag);
                from = groups[group + END];
                int previousTag = groups[group + TAG];
                int link = contexts.link(state, previousTag);
                int pair = contexts.pair(link, groups[group + STATE], state);
                int cost = (int) (best >> 32) + wordCost + contexts.linkCost(link, pair, shapeLinks, previousTag);
                if (cost <= least + beam) {
                    least = Math.min(least, cost);
                    offers[offerCells] = cost;
                    offers[offerCells + 1] = nodes[(int) best + TRAIL];
                    offers[offerCells + 2] = state;
                    offers[offerCells + 3] = previousTag;
                    offers[offerCells + 4] = link;
                    offers[offerCells + 5] = pair;
                    offerCells += OFFER;
                }
            }
        }
        accept(offerCells, least);
    }

    /** Makes the offers within the beam the current nodes, with costs counted from the least. */
    private void accept(int offerCells, int least) {
        int[] offers = this.offers;
        int[] nodes = this.nodes;
        int[] groups = this.groups;
        int node = 0;
        int group = -GROUP;
        int lastState = -1;
        for (int offer = 0; offer < offerCells; offer += OFFER) {
            int cost = offers[offer] - least;
            if (cost > beam) {
                continue;
            }
            int state = offers[offer + 2];
            int tag = stateTags[state];
            int link = offers[offer + 4];
            int pair = offers[offer + 5];
            nodes[node + COST] = cost;
            nodes[node + ROW] = contexts.row(link, pair, state);
            nodes[node + CORRECTION] = contexts.correction(link, pair, offers[offer + 3], tag);
            nodes[node + TRAIL] = trailCells;
            node += NODE;
            trail[trailCells++] = tag;
            trail[trailCells++] = offers[offer + 1];
            group += state == lastState ? 0 : GROUP;
            lastState = state;
            groups[group + STATE] = state;
            groups[group + TAG] = tag;
            groups[group + END] = node;
        }
        groupCells = group + GROUP;
    }

    private void reserve(int groupCount, int nodeCount) {
        if (nodeCount * OFFER > offers.length) {
            offers = new int[2 * nodeCount * OFFER];
            nodes = Arrays.copyOf(nodes, 2 * nodeCount * NODE);
        }
        if (groupCount * GROUP > groups.length) {
            groups = Arrays.copyOf(groups, 2 * groupCount * GROUP);
        }
        if (trailCells + 2 * nodeCount > trail.length) {
            trail = Arrays.copyOf(trail, 2 * (trailCells + nodeCount));
        }
    }
}
