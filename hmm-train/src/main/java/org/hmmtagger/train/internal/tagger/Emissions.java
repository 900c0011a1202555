package org.hmmtagger.train.internal.tagger;

import java.util.Arrays;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.Listing;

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

    /** A listed word's guess gains this weight times the root of its count, as the list outlasts a few sightings. */
    private static final double LISTED_WEIGHT = 0.3;

    /** The least probability that a guess is taken to give any tag. */
    private static final double LEAST_GUESS = 1e-4;

    private final States states;
    private final PreviousTags previousTags;
    private final Guesses guesses;
    private final int runnerUpCost;
    private final double[] logPriors;
    private final float[] scores;
    private final float[] masses;
    private final int[] chosen;
    private final double[] logs;
    private final char[] listing;

    /** The sum of the masses of the word last listed. */
    private double sum;

    /** With a {@code runnerUpCost} above 0, a word with one candidate gets its next best tag too, at that cost. */
    Emissions(
            Census census, States states, PreviousTags previousTags, Guesses guesses, double power, int runnerUpCost) {
        this.states = states;
        this.previousTags = previousTags;
        this.guesses = guesses;
        this.runnerUpCost = runnerUpCost;
        int tags = census.tags();
        logPriors = new double[tags];
        Arrays.setAll(logPriors, tag -> power * Math.log(census.prior(tag)));
        scores = new float[tags];
        masses = new float[tags];
        chosen = new int[tags];
        logs = new double[tags];
        listing = new char[Listing.cells(tags)];
    }

    /** Returns the listing of a word, in an array that the next call overwrites. */
    char[] listing(Form form) {
        sum = weigh(form);
        int count = choose(form);
        double best = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < count; c++) {
            int tag = chosen[c];
            logs[c] =
                    Math.log(masses[tag] / previousTags.normaliser(states.of(form, tag), form.shape)) - logPriors[tag];
            best = Math.max(best, logs[c]);
        }
        for (int c = 0; c < count; c++) {
            double share = form.total == 0 ? masses[chosen[c]] / sum : seenShare(form, chosen[c]);
            Listing.set(listing, c, states.of(form, chosen[c]), Costs.unsigned(logs[c] - best), share);
        }
        if (count == 1 && runnerUpCost > 0 && masses.length > 1) {
            int tag = form.tags.length > 1 ? form.tags[1] : likeliest(scores, chosen[0]);
            Listing.set(listing, count++, states.of(form, tag), runnerUpCost, seenShare(form, tag));
        }
        Listing.setHeader(listing, count, form.shape);
        listing[0] |= (char) (form.total == 0 ? Listing.LISTED : 0);
        return listing;
    }

    private static double seenShare(Form form, int tag) {
        int index = form.indexOf(tag);
        return index < 0 ? 0 : form.share(index);
    }

    /** Fills in the guess's scores and the masses, and returns the sum of those. */
    private double weigh(Form form) {
        guesses.score(form, true, scores);
        System.arraycopy(scores, 0, masses, 0, masses.length);
        Softmax.apply(masses);
        double weight = GUESS_WEIGHT + (guesses.lists(form) ? LISTED_WEIGHT * Math.sqrt((double) form.total) : 0);
        for (int tag = 0; tag < masses.length; tag++) {
            masses[tag] *= (float) weight;
        }
        for (int i = 0; i < form.tags.length; i++) {
            masses[form.tags[i]] += (float) form.counts[i];
        }
        return weight + (double) form.total;
    }

    private int choose(Form form) {
        int count = 0;
        int first = form.total == 0 ? likeliest(masses, -1) : form.tags[0];
        chosen[count++] = first;
        for (int i = 1; i < form.tags.length; i++) {
            if (form.counts[i] >= CUT * (double) form.counts[0]) {
                chosen[count++] = form.tags[i];
            }
        }
        for (int tag = 0; tag < masses.length; tag++) {
            if (masses[tag] >= CUT * masses[first] && tag != first && form.indexOf(tag) < 0) {
                chosen[count++] = tag;
            }
        }
        return count;
    }

    private static int likeliest(float[] weights, int except) {
        int best = except == 0 ? 1 : 0;
        for (int tag = 0; tag < weights.length; tag++) {
            best = tag != except && weights[tag] > weights[best] ? tag : best;
        }
        return best;
    }

    /**
     * Returns the nats that each occurrence of a word would lose if it were left to the saved guesser: KL(P(tag | word) ‖
     * guess). Call it at most once, right after the word's {@link #listing}, whose scores it uses up.
     */
    double surprise(Form form) {
        if (guesses.readsList()) {
            guesses.score(form, false, scores);
        }
        Softmax.apply(scores);
        double surprise = 0;
        for (int tag = 0; tag < masses.length; tag++) {
            double share = masses[tag] / sum;
            surprise += share > LEAST_GUESS ? share * Math.log(share / Math.max(LEAST_GUESS, scores[tag])) : 0;
        }
        return surprise;
    }
}
