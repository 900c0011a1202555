package org.hmmtagger.eval;

import org.eclipse.collections.api.bag.primitive.MutableIntBag;
import org.eclipse.collections.impl.bag.mutable.primitive.IntHashBag;
import org.hmmtagger.core.Sentence;

/** Tests whether two taggers differ in accuracy on the same sentences. Not safe to share between threads. */
public final class Comparison {
    private final SentenceSums differences = new SentenceSums();
    private final MutableIntBag margins = new IntHashBag();
    private long onlyFirst;
    private long onlySecond;

    /** Starts with no sentences. */
    public Comparison() {}

    /**
     * Adds a sentence as the corpus and the two taggers have it. Words without a gold tag are left out.
     *
     * @throws IllegalArgumentException if they differ in length
     */
    public void add(Sentence gold, Sentence first, Sentence second) {
        int difference = Gold.countRight(gold, first) - Gold.countRight(gold, second);
        if (Gold.isBlank(gold)) {
            return;
        }
        differences.add(difference, Gold.scored(gold));
        if (difference != 0) {
            margins.add(Math.abs(difference));
        }
        for (int i = 0; i < gold.size(); i++) {
            if (gold.hasTag(i) && !first.tag(i).equals(second.tag(i))) {
                onlyFirst += first.tag(i).equals(gold.tag(i)) ? 1 : 0;
                onlySecond += second.tag(i).equals(gold.tag(i)) ? 1 : 0;
            }
        }
    }

    /** Returns the first tagger's accuracy less the second's. */
    public double difference() {
        return differences.share().fraction();
    }

    /** Returns the interval of the difference, with the sentence as the sampling unit. */
    public Interval differenceInterval() {
        return differences.meanInterval();
    }

    /** Returns the number of tokens that only the first tagger got right. */
    public long onlyFirst() {
        return onlyFirst;
    }

    /** Returns the number of tokens that only the second tagger got right. */
    public long onlySecond() {
        return onlySecond;
    }

    /**
     * Returns the two-sided p-value of the paired permutation test: the chance of a difference at least this large if
     * the two taggings of each sentence were handed to the taggers by the toss of a coin.
     */
    public double pValue() {
        return SignFlips.pValue(margins.toSortedArray(), Math.abs(onlyFirst - onlySecond));
    }
}
