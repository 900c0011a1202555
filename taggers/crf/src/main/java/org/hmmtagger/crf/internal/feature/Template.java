package org.hmmtagger.crf.internal.feature;

/**
 * Attributes at offsets, whose values together are one feature. The first may range over several offsets, giving a
 * feature for each that is inside the sentence.
 *
 * @param parts each attribute with its offset, as it is written
 * @param attributes indexes into {@link Templates#attributes}
 * @param lastOffset where the first attribute's range ends; without a range, its offset
 */
record Template(String[] parts, long seed, int[] attributes, int[] offsets, int lastOffset) {
    boolean hasRange() {
        return offsets.length > 0 && lastOffset != offsets[0];
    }
}
