package org.verdict.changepoint;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.verdict.internal.series.Sums;

/**
 * The limits (6) and (28) as weighted sums of chi-squares. Both are quadratic forms in a Brownian bridge, which is the
 * sum of Z_j sqrt(2) sin(j pi t) / (j pi), so the weights are the eigenvalues of the form in the Z_j. Every entry of
 * its matrix follows from c(m, j), the integral of (1 - x)^m cos(j pi x) over (0, 1).
 */
final class BridgeSpectrum {
    /** The weights that are kept apart. The rest are pooled. */
    private static final int TERMS = 200;

    private static final int POOLED_TERMS = 4000;

    /** At most one entry for each k. Finding the eigenvalues takes far longer than a p-value. */
    private static final Map<Integer, ChiSquareSum> LOMBARD = new ConcurrentHashMap<>();

    private BridgeSpectrum() {}

    /**
     * The kernel Q_k is a function of s - t less its mirror image in s + t, so the matrix is diagonal for every k. The
     * weights are c(2k, j) / (2k)!, which for k = 2 is (10).
     */
    static ChiSquareSum anova(int changes) {
        IntToDoubleFunction weight = j -> cosineMoment(2 * changes, j);
        double mean = changes / (2.0 * changes + 1);
        double[] weights = IntStream.rangeClosed(1, TERMS).mapToDouble(weight).toArray();
        return pool(weights, weight, mean, Factorial.doubleValue(2 * changes));
    }

    /** The matrix joins only odd j with odd and even with even. */
    static ChiSquareSum lombard(int changes) {
        return LOMBARD.computeIfAbsent(changes, k -> {
            double[] weights = IntStream.of(1, 2)
                    .mapToObj(first -> lombardEigenvalues(k, first))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            return pool(weights, j -> lombardDiagonal(k, j), 1.0 / (k + 2), Factorial.doubleValue(k - 1));
        });
    }

    private static double[] lombardEigenvalues(int changes, int first) {
        int size = TERMS / 2;
        double[] moments = new double[size];
        Arrays.setAll(moments, i -> cosineMoment(changes - 1, first + 2 * i));
        double[][] matrix = new double[size][size];
        for (int row = 0; row < size; row++) {
            matrix[row][row] = lombardDiagonal(changes, first + 2 * row);
            for (int column = 0; column < row; column++) {
                double gap = squaredFrequency(first + 2 * row) - squaredFrequency(first + 2 * column);
                matrix[row][column] = 4 * (moments[row] - moments[column]) / gap;
                matrix[column][row] = matrix[row][column];
            }
        }
        return new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues();
    }

    private static double lombardDiagonal(int changes, int j) {
        return 2 * (1 - changes * cosineMoment(changes - 1, j)) / squaredFrequency(j);
    }

    /** The weights past {@link #TERMS} make up the exact mean. Their squares fall as j^-4, which gives the last sum. */
    private static ChiSquareSum pool(double[] weights, IntToDoubleFunction weight, double mean, double divisor) {
        double restMean = mean - Arrays.stream(weights).sum();
        double[] rest = IntStream.rangeClosed(TERMS + 1, POOLED_TERMS)
                .mapToDouble(weight)
                .toArray();
        double last = rest[rest.length - 1];
        double restSquares = Sums.ofSquares(rest) + last * last * POOLED_TERMS / 3;
        double[] all = Arrays.copyOf(weights, TERMS + 1);
        all[TERMS] = restSquares / restMean;
        double[] freedoms = new double[TERMS + 1];
        Arrays.fill(freedoms, 1);
        freedoms[TERMS] = restMean / all[TERMS];
        return new ChiSquareSum(Arrays.stream(all).map(value -> value / divisor).toArray(), freedoms);
    }

    /** c(m, j), by whichever of the power series and integration by parts has falling terms. */
    private static double cosineMoment(int power, int j) {
        double squared = squaredFrequency(j);
        if (squared < power * power) {
            double sum = 0;
            double term = 1.0 / (power + 1);
            for (int m = power + 2; sum + term != sum; m += 2) {
                sum += term;
                term *= -squared / (m * (m + 1));
            }
            return sum;
        }
        double moment = power % 2 == 1 && j % 2 == 1 ? 2 / squared : 0;
        for (int m = 2 + power % 2; m <= power; m += 2) {
            moment = m * (1 - (m - 1) * moment) / squared;
        }
        return moment;
    }

    private static double squaredFrequency(int j) {
        return Math.PI * Math.PI * j * j;
    }
}
