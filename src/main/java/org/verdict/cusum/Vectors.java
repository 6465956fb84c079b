package org.verdict.cusum;

import java.util.Arrays;

/** Arithmetic on arrays of equal length, in place. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] left, double[] right) {
        return dot(left, right, left.length);
    }

    /** Over the first entries, in four partial sums, because each addition to a single one would wait for the last. */
    static double dot(double[] left, double[] right, int length) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            sum0 += left[i] * right[i];
            sum1 += left[i + 1] * right[i + 1];
            sum2 += left[i + 2] * right[i + 2];
            sum3 += left[i + 3] * right[i + 3];
        }
        for (; i < length; i++) {
            sum0 += left[i] * right[i];
        }
        return sum0 + sum1 + sum2 + sum3;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** The indices that are marked, in order. */
    static int[] placesOf(boolean[] marks) {
        int[] places = new int[marks.length];
        int count = 0;
        for (int i = 0; i < marks.length; i++) {
            places[count] = i;
            count += marks[i] ? 1 : 0;
        }
        return Arrays.copyOf(places, count);
    }

    static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }
}
