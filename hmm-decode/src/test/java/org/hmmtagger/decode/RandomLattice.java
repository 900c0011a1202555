package org.hmmtagger.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hmmtagger.core.lattice.DenseLattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.lattice.Transitions;

/** A dense lattice of random scores, and the answers that come from listing all its paths. */
record RandomLattice(Transitions transitions, double[][] scores) implements DenseLattice {
    static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

    /** Small enough to enumerate. Some have zeros, some an end, and some span more than a double's range. */
    static RandomLattice small(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double spread = new double[] {2, 2, 200, 900}[random.nextInt(4)];
        return of(random, random.nextInt(1, 6), random.nextInt(1, 6), 0.2 * random.nextInt(3), spread);
    }

    static RandomLattice of(SplittableRandom random, int labels, int length, double zeros, double spread) {
        double[][] ends = table(random, 2, labels, Math.min(zeros, 0.4), spread);
        double[] end = random.nextBoolean() ? ends[1] : new double[labels];
        double[][] between = table(random, labels, labels, zeros, random.nextBoolean() ? spread : 2);
        return new RandomLattice(
                Transitions.ofLogScores(ends[0], between, end),
                table(random, length, labels, Math.min(zeros, 0.4) / 2, spread));
    }

    private static double[][] table(SplittableRandom random, int rows, int columns, double zeros, double spread) {
        double[][] table = new double[rows][columns];
        for (double[] row : table) {
            for (int i = 0; i < columns; i++) {
                row[i] = random.nextDouble() < zeros ? IMPOSSIBLE : random.nextDouble(-spread, spread);
            }
        }
        return table;
    }

    @Override
    public int length() {
        return scores.length;
    }

    @Override
    public void logScores(int position, double[] row) {
        System.arraycopy(scores[position], 0, row, 0, labels());
    }

    /** The score of entering a label, with that of ending if the position is the last. */
    double edge(int position, int from, int to) {
        return (position == 0 ? transitions.logStart(to) : transitions.logTransition(from, to))
                + scores[position][to]
                + (position == length() - 1 ? transitions.logEnd(to) : 0);
    }

    /** Every possible path, best first. */
    List<ScoredPath> paths() {
        List<ScoredPath> paths = new ArrayList<>();
        for (int code = 0; code < Math.pow(labels(), length()); code++) {
            int[] path = new int[length()];
            double score = 0;
            for (int t = 0, rest = code; t < length(); t++, rest /= labels()) {
                path[t] = rest % labels();
                score += edge(t, t == 0 ? 0 : path[t - 1], path[t]);
            }
            if (score != IMPOSSIBLE) {
                paths.add(new ScoredPath(path, score));
            }
        }
        paths.sort(Comparator.comparingDouble(ScoredPath::logScore).reversed());
        return paths;
    }

    static double logSum(List<ScoredPath> paths) {
        if (paths.isEmpty()) {
            return IMPOSSIBLE;
        }
        double best = paths.get(0).logScore();
        return best
                + Math.log(paths.stream()
                        .mapToDouble(path -> Math.exp(path.logScore() - best))
                        .sum());
    }

    /** The same paths with a node for each pair of labels, as a second-order model would have them. */
    PrunedLattice pruned() {
        PrunedLattice pruned = new PrunedLattice(labels());
        List<Integer> before = List.of(PrunedLattice.START);
        for (int t = 0; t < length(); t++) {
            pruned.addPosition();
            List<Integer> nodes = new ArrayList<>();
            for (int from = t == 0 ? -1 : 0; from < (t == 0 ? 0 : labels()); from++) {
                for (int to = 0; to < labels(); to++) {
                    if (scores[t][to] != IMPOSSIBLE) {
                        nodes.add(pruned.addNode(to));
                        for (int source : before) {
                            if (pruned.label(source) == from) {
                                pruned.addEdge(source, edge(t, from, to));
                            }
                        }
                    }
                }
            }
            before = nodes;
        }
        return pruned;
    }
}
