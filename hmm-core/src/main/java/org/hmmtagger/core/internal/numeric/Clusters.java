package org.hmmtagger.core.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Sorts points into groups of near ones, by k-means from the seeds of k-means++ (Arthur and Vassilvitskii 2007). */
public final class Clusters {
    private Clusters() {}

    /** Returns each point's group after some rounds of Lloyd's method. A group can be empty. */
    public static int[] of(double[][] points, int groups, int rounds, RandomGenerator random) {
        double[][] centres = new double[groups][];
        double[] nearest = new double[points.length];
        int[] group = new int[points.length];
        Arrays.fill(nearest, Double.MAX_VALUE);
        for (int g = 0; g < groups; g++) {
            centres[g] = points[g == 0 ? random.nextInt(points.length) : draw(nearest, random)];
            attract(points, centres[g], g, nearest, group);
        }
        for (int round = 0; round < rounds; round++) {
            int[] before = group.clone();
            double[][] sums = new double[groups][points[0].length];
            int[] sizes = new int[groups];
            for (int i = 0; i < points.length; i++) {
                sizes[group[i]]++;
                for (int d = 0; d < points[i].length; d++) {
                    sums[group[i]][d] += points[i][d];
                }
            }
            Arrays.fill(nearest, Double.MAX_VALUE);
            for (int g = 0; g < groups; g++) {
                int size = sizes[g];
                centres[g] = size == 0
                        ? centres[g]
                        : Arrays.stream(sums[g]).map(sum -> sum / size).toArray();
                attract(points, centres[g], g, nearest, group);
            }
            if (Arrays.equals(before, group)) {
                break;
            }
        }
        return group;
    }

    /** Returns the rows of each group. One that would be empty gets a row at random. */
    public static List<double[][]> split(double[][] rows, int[] group, int groups, RandomGenerator random) {
        List<double[][]> parts = new ArrayList<>();
        for (int g = 0; g < groups; g++) {
            int wanted = g;
            double[][] part = IntStream.range(0, rows.length)
                    .filter(i -> group[i] == wanted)
                    .mapToObj(i -> rows[i])
                    .toArray(double[][]::new);
            parts.add(part.length > 0 ? part : new double[][] {rows[random.nextInt(rows.length)]});
        }
        return parts;
    }

    /** Draws an index in proportion to its weight. */
    public static int draw(double[] weights, RandomGenerator random) {
        double rest = random.nextDouble() * Arrays.stream(weights).sum();
        int drawn = 0;
        for (int i = 0; i < weights.length && rest >= 0; i++) {
            drawn = weights[i] > 0 ? i : drawn;
            rest -= weights[i];
        }
        return drawn;
    }

    private static void attract(double[][] points, double[] centre, int id, double[] nearest, int[] group) {
        for (int i = 0; i < points.length; i++) {
            double squares = 0;
            for (int d = 0; d < centre.length; d++) {
                squares += (points[i][d] - centre[d]) * (points[i][d] - centre[d]);
            }
            if (squares < nearest[i]) {
                nearest[i] = squares;
                group[i] = id;
            }
        }
    }
}
