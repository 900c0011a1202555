package org.hmmtagger.crf.internal.train;

import java.util.Arrays;
import org.hmmtagger.core.internal.Workers;

/**
 * Sets of rows that often occur together, such as all that is read from the word "the". Each is summed once for each
 * pass over the corpus, into a full row of its own after the cells of the layout.
 */
record Bundles(Rows members) {
    private static final int PIECE = 512;

    int row(int bundle) {
        return members.layout().cells() + bundle * members.layout().states();
    }

    /** Returns the number of cells in the layout and the bundles together. */
    int cells() {
        return row(members.size());
    }

    void forEach(Workers workers, Workers.Piece task) {
        workers.forEach((members.size() + PIECE - 1) / PIECE, (worker, piece) -> {
            for (int bundle = piece * PIECE; bundle < Math.min(members.size(), (piece + 1) * PIECE); bundle++) {
                task.run(worker, bundle);
            }
        });
    }

    void sum(float[] weights, Workers workers) {
        int states = members.layout().states();
        // Twice the room keeps the threads' sums off each other's cache lines.
        double[][] sums = new double[workers.count()][2 * states + Long.BYTES];
        forEach(workers, (worker, bundle) -> {
            double[] sum = sums[worker];
            Arrays.fill(sum, 0, states, 0);
            members.addTo(sum, 0, bundle, weights);
            int row = row(bundle);
            for (int state = 0; state < states; state++) {
                weights[row + state] = (float) sum[state];
            }
        });
    }
}
