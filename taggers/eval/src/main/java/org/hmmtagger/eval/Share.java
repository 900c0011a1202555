package org.hmmtagger.eval;

/**
 * A count out of a total, such as the right tags among all tags.
 *
 * @param count how many have the property
 * @param total how many there are
 */
public record Share(long count, long total) {
    /** Returns the fraction from 0 to 1, or NaN if the total is 0. */
    public double fraction() {
        return (double) count / total;
    }
}
