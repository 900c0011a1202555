package org.hmmtagger.train.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.decode.internal.tagger.Clues;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.Guesser;
import org.hmmtagger.decode.internal.tagger.Lexicon;
import org.hmmtagger.decode.internal.tagger.Listing;
import org.hmmtagger.decode.internal.tagger.Spelling;

/**
 * The candidates and emission costs of known words: P(word | tag) ∝ P(tag | word) / P(tag), where
 *
 * <pre>P(tag | word) ∝ count(word, tag) + weight · guess(tag | word)</pre>
 *
 * so that a word seen a few times can still take a tag that it was not seen with.
 */
final class Emissions {
    private static final double GUESS_WEIGHT = 0.5;

    /** A tag less probable than this, beside the word's best, is no candidate. */
    private static final double CUT = 0.003;

    private final States states;
    private final PreviousTags previousTags;
    private final Guesser guesser;
    private final double[] logPriors;
    private final Spelling spelling = new Spelling();
    private final Clues clues;
    private final int[] scores;
    private final float[] masses;
    private final int[] chosen;
    private final double[] logs;
    private final char[] listing;

    Emissions(
            Census census, States states, PreviousTags previousTags, Guesser guesser, Lexicon seenTags, double power) {
        this.states = states;
        this.previousTags = previousTags;
        this.guesser = guesser;
        int tags = census.tags();
        logPriors = new double[tags];
        Arrays.setAll(logPriors, tag -> power * Math.log(census.prior(tag)));
        clues = new Clues(seenTags);
        scores = new int[tags];
        masses = new float[tags];
        chosen = new int[tags];
        logs = new double[tags];
        listing = new char[Listing.cells(tags)];
    }

    /** Returns the listing of a word, in an array that the next call overwrites. */
    char[] listing(Form form) {
        clues.gather(spelling.set(form.normal));
        guesser.score(clues, scores);
        for (int tag = 0; tag < scores.length; tag++) {
            masses[tag] = (float) scores[tag] / Guesser.SCORE_PER_NAT;
        }
        Softmax.apply(masses);
        for (int tag = 0; tag < masses.length; tag++) {
            masses[tag] *= (float) GUESS_WEIGHT;
        }
        int count = 0;
        for (int i = 0; i < form.tags.length; i++) {
            masses[form.tags[i]] += (float) form.counts[i];
            if (form.counts[i] >= CUT * (double) form.counts[0]) {
                chosen[count++] = form.tags[i];
            }
        }
        int seen = count;
        for (int tag = 0; tag < masses.length; tag++) {
            if (masses[tag] >= CUT * masses[form.tags[0]] && form.indexOf(tag) < 0) {
                chosen[count++] = tag;
            }
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < count; c++) {
            int tag = chosen[c];
            chosen[c] = states.of(form, tag);
            logs[c] = Math.log(masses[tag] / previousTags.normaliser(chosen[c], form.shape)) - logPriors[tag];
            best = Math.max(best, logs[c]);
        }
        Listing.setHeader(listing, count, form.shape);
        for (int c = 0; c < count; c++) {
            Listing.set(listing, c, chosen[c], Costs.unsigned(logs[c] - best), c < seen ? form.share(c) : 0);
        }
        return listing;
    }
}
