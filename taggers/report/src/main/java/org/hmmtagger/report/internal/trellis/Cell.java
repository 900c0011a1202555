package org.hmmtagger.report.internal.trellis;

/**
 * A state or tag at one position.
 *
 * @param context what tells it from other cells of its label, such as "after DT"; empty if there are none
 * @param predecessor its back-pointer, as an index into the column before; -1 if it has none
 */
record Cell(
        String label,
        String context,
        double logViterbi,
        int predecessor,
        double logAlpha,
        double logBeta,
        double gamma,
        boolean onBestPath) {

    String name() {
        return context.isEmpty() ? label : label + " " + context;
    }
}
