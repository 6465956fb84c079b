package org.verdict.comparison;

import org.verdict.internal.Internal;

/**
 * What was done to the data before they were compared.
 *
 * @param passFail whether the results were pass and fail, even if their batches or blocks were then averaged
 * @param blocks the number in which results were paired, or 0
 * @param ratios whether logarithms were compared, so that the means are geometric
 * @param warmUp the values dropped from the start of each run
 * @param batches the number into which each run was cut, or 0
 * @param neededLength the length that runs should have, if they are too short, or 0
 * @param dispersion the factor by which the variance of counts was raised
 */
@Internal
public record Basis(
        boolean passFail, int blocks, boolean ratios, int warmUp, int batches, int neededLength, double dispersion) {
    static Basis plain(boolean passFail) {
        return new Basis(passFail, 0, false, 0, 0, 0, 1);
    }
}
