package org.hmmtagger.core.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Small symmetric matrices. */
public final class Matrices {
    /** A pivot below this share of its diagonal cell is mostly rounding. */
    private static final double SINGULAR = 1e-11;

    private static final int MOST_SWEEPS = 60;

    private Matrices() {}

    /** Returns the lower triangle L with L·Lᵀ = matrix, or null if the matrix is not positive definite. */
    public static double @Nullable [][] cholesky(double[][] matrix) {
        int size = matrix.length;
        double[][] lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (i == j && !(rest >= Double.MIN_NORMAL)) {
                    return null;
                }
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
        return lower;
    }

    /** Tells whether matrix − factor · diag(floors) is positive definite, by more than rounding. */
    public static boolean exceeds(double[][] matrix, double[] floors, double factor) {
        double[][] rest = new double[matrix.length][];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = matrix[i].clone();
            rest[i][i] -= factor * floors[i];
        }
        double[][] lower = cholesky(rest);
        return lower != null
                && IntStream.range(0, rest.length).allMatch(i -> lower[i][i] * lower[i][i] > SINGULAR * matrix[i][i]);
    }

    /**
     * Returns the likeliest covariance for a scatter matrix among those that exceed diag(floors): in units of the floors,
     * each eigenvalue below 1 becomes 1 (Ingrassia 2004).
     */
    public static double[][] floored(double[][] scatter, double[] floors) {
        if (exceeds(scatter, floors, 1)) {
            return scatter;
        }
        int size = scatter.length;
        double[] unit = new double[size];
        // The second bound keeps the result far enough from singular to be factored.
        Arrays.setAll(unit, i -> Math.sqrt(Math.max(floors[i], SINGULAR / 10 * scatter[i][i])));
        double[][] values = new double[size][size];
        double[][] vectors = new double[size][size];
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
            for (int j = 0; j < size; j++) {
                values[i][j] = scatter[i][j] / unit[i] / unit[j];
            }
        }
        diagonalise(values, vectors);
        double[][] result = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = 0; k < size; k++) {
                    sum += vectors[k][i] * Math.max(1, values[k][k]) * vectors[k][j];
                }
                result[i][j] = sum * unit[i] * unit[j];
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    /** Jacobi's method: leaves the eigenvalues on the diagonal, and an eigenvector in each row of {@code vectors}. */
    private static void diagonalise(double[][] matrix, double[][] vectors) {
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < matrix.length; p++) {
                for (int q = 0; q < p; q++) {
                    if (Math.abs(matrix[p][q]) > 1e-15 * Math.sqrt(1 + Math.abs(matrix[p][p] * matrix[q][q]))) {
                        rotate(matrix, vectors, p, q);
                        turned = true;
                    }
                }
            }
        }
    }

    private static void rotate(double[][] matrix, double[][] vectors, int p, int q) {
        double angle = StrictMath.atan(2 * matrix[p][q] / (matrix[q][q] - matrix[p][p])) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (double[][] rows : List.of(matrix, vectors)) {
            for (int k = 0; k < rows.length; k++) {
                double first = rows[p][k];
                rows[p][k] = cos * first - sin * rows[q][k];
                rows[q][k] = sin * first + cos * rows[q][k];
            }
        }
        for (double[] row : matrix) {
            double first = row[p];
            row[p] = cos * first - sin * row[q];
            row[q] = sin * first + cos * row[q];
        }
        matrix[p][q] = 0;
        matrix[q][p] = 0;
    }
}
