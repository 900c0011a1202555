package org.hmmtagger.decode.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.core.lattice.Constraints;
import org.jspecify.annotations.Nullable;

/** A workspace that finds one word's candidates, in the lexicon or by guessing, as a {@link Listing}. */
final class Candidates {
    private static final int MAX_GUESSES = 8;

    /** A guess keeps the tags whose log probability is within this of the best. */
    private static final int GUESS_BEAM = 5;

    /** A session that tags one sentence should not pay for the memory. */
    private static final int GUESSES_BEFORE_REMEMBERING = 64;

    final Lexicon lexicon;
    final Guesser guesser;
    final boolean caseless;
    private final Extras extras;
    private final Contexts contexts;
    private final int[] tagCosts;
    private final int[] scores;
    private final long[] ranked;
    private final char[] made;
    private @Nullable RecentGuesses recent;
    private int guesses;

    final Spelling spelling = new Spelling();
    final Clues clues;

    /** The array that holds the listing last found. */
    char[] cells;

    /** Where that listing starts. */
    int listing;

    Candidates(HmmTagger tagger, Words words, boolean caseless) {
        lexicon = words.lexicon();
        guesser = words.guesser();
        this.caseless = caseless;
        extras = tagger.extras;
        contexts = tagger.contexts;
        tagCosts = tagger.tagCosts;
        clues = new Clues(lexicon);
        scores = new int[tagCosts.length];
        ranked = new long[tagCosts.length];
        made = new char[Listing.cells(tagCosts.length)];
        cells = made;
    }

    /** Finds the candidates of a word that the lexicon does not list as it is spelled. */
    void findUnlisted(String word) {
        listing = recent == null ? -1 : recent.find(word);
        if (recent != null && listing >= 0) {
            cells = recent.cells;
            return;
        }
        spell(word);
        listing = spelling.changed() ? lexicon.find(spelling.chars, 0, spelling.length) : Lexicon.ABSENT;
        UnicodeClass kind = listing == Lexicon.ABSENT ? classOf(word) : null;
        if (kind != null) {
            listing = lexicon.find(kind.key());
        }
        cells = lexicon.cells;
        if (listing != Lexicon.ABSENT) {
            return;
        }
        guess(Constraints.none(), 0);
        if (recent != null) {
            recent.remember(word, made);
        } else if (++guesses == GUESSES_BEFORE_REMEMBERING) {
            recent = new RecentGuesses(MAX_GUESSES);
        }
    }

    Spelling spell(String word) {
        spelling.set(word);
        return caseless ? spelling.ignoreCase() : spelling;
    }

    @Nullable
    UnicodeClass classOf(String word) {
        return extras.scripts().isEmpty() ? null : UnicodeClass.of(word, extras.scripts());
    }

    /** Finds the candidates of a word. */
    void find(String word) {
        listing = lexicon.find(word);
        cells = lexicon.cells;
        if (listing == Lexicon.ABSENT) {
            findUnlisted(word);
        }
    }

    /** Finds a word's allowed candidates, or guesses among the allowed tags if it has none. */
    void find(String word, Constraints constraints, int position) {
        find(word);
        if (!constraints.restricts(position)) {
            return;
        }
        int kept = 0;
        for (int c = 0; c < size(); c++) {
            if (constraints.allows(position, tag(c))) {
                Listing.set(made, kept++, state(c), cost(c), 0);
            }
        }
        if (kept > 0) {
            finish(kept, shape());
        } else {
            spell(word);
            guess(constraints, position);
        }
    }

    /** Makes every allowed tag a candidate: a word's usual ones at their cost, the rest at the highest. */
    void findAll(String word, Constraints constraints, int position) {
        find(word);
        int shape = shape();
        Arrays.fill(scores, 0xFF);
        for (int c = 0; c < size(); c++) {
            scores[tag(c)] = state(c) << 8 | cost(c);
        }
        int kept = 0;
        for (int tag = 0; tag < scores.length; tag++) {
            if (constraints.allows(position, tag)) {
                int state = scores[tag] == 0xFF ? contexts.shapeState(shape, tag) : scores[tag] >>> 8;
                Listing.set(made, kept++, state, scores[tag] & 0xFF, 0);
            }
        }
        finish(kept, shape);
    }

    private void guess(Constraints constraints, int position) {
        clues.gather(spelling);
        guesser.score(clues, scores);
        int count = rank(constraints, position);
        int best = (int) (ranked[0] >> 32);
        int least = Integer.MAX_VALUE;
        for (int c = 0; c < count; c++) {
            int tag = (int) ranked[c];
            // P(word | tag) ∝ P(tag | word) / P(tag)
            int doubt = (best - scores[tag]) / (Guesser.SCORE_PER_NAT / Costs.PER_NAT);
            scores[tag] = doubt - tagCosts[tag];
            least = Math.min(least, scores[tag]);
        }
        for (int c = 0; c < count; c++) {
            int tag = (int) ranked[c];
            Listing.set(made, c, stateOf(tag), Math.min(0xFF, scores[tag] - least), 0);
        }
        finish(count, spelling.shape());
    }

    /** Puts (score, tag) of the likeliest allowed tags into {@link #ranked}, best first, and returns how many. */
    private int rank(Constraints constraints, int position) {
        if (constraints.restricts(position)) {
            for (int tag = 0; tag < scores.length; tag++) {
                scores[tag] = constraints.allows(position, tag) ? scores[tag] : Integer.MIN_VALUE;
            }
        }
        int best = Integer.MIN_VALUE;
        int second = Integer.MIN_VALUE;
        for (int score : scores) {
            second = Math.max(second, Math.min(best, score));
            best = Math.max(best, score);
        }
        long floor = Math.max(Integer.MIN_VALUE + 1L, best - (long) GUESS_BEAM * Guesser.SCORE_PER_NAT);
        if (extras.runnersUp()) {
            floor = Math.min(floor, Math.max(Integer.MIN_VALUE + 1L, second));
        }
        int count = 0;
        for (int tag = 0; tag < scores.length; tag++) {
            if (scores[tag] >= floor) {
                int at = count;
                for (; at > 0 && ranked[at - 1] >> 32 < scores[tag]; at--) {
                    ranked[at] = ranked[at - 1];
                }
                ranked[at] = (long) scores[tag] << 32 | tag;
                count = Math.min(count + 1, MAX_GUESSES);
            }
        }
        return count;
    }

    /** A word known in another casing shares that one's states. */
    private int stateOf(int tag) {
        int other = clues.otherCasing();
        int count = other == Lexicon.ABSENT ? 0 : Listing.size(lexicon.cells, other);
        for (int c = 0; c < count; c++) {
            int state = Listing.state(lexicon.cells, other, c);
            if (lexicon.stateTags[state] == tag && state >= contexts.firstWordState()) {
                return state;
            }
        }
        return contexts.shapeState(spelling.shape(), tag);
    }

    private void finish(int count, int shape) {
        Listing.setHeader(made, count, shape);
        cells = made;
        listing = 0;
    }

    boolean guessed() {
        return cells != lexicon.cells;
    }

    int size() {
        return Listing.size(cells, listing);
    }

    int shape() {
        return Listing.shape(cells, listing);
    }

    int state(int candidate) {
        return Listing.state(cells, listing, candidate);
    }

    int tag(int candidate) {
        return lexicon.stateTags[state(candidate)];
    }

    int cost(int candidate) {
        return Listing.cost(cells, listing, candidate);
    }
}
