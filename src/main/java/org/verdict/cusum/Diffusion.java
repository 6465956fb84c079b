package org.verdict.cusum;

import org.verdict.internal.RootFinder;

/**
 * A Brownian motion with the drift and the variance per period of one side's sum. It gives first guesses and estimates
 * of work, never a result.
 */
record Diffusion(double drift, double variance) {
    static Diffusion of(CountProcess process, double reference) {
        return new Diffusion(Math.abs(process.mean() - reference), process.longRunVariance());
    }

    /** The decision interval at which the average run length reaches the target. */
    double limitFor(double target) {
        double driftless = Math.sqrt(target * variance);
        double logTarget = Math.log(target);
        double least = 1e-9 * driftless;
        return new RootFinder(1e-3, 0).between(limit -> logAverage(limit) - logTarget, least, 2 * driftless);
    }

    /** The slope of the logarithm of the average run length. */
    double growth(double limit) {
        return (logAverage(1.01 * limit) - logAverage(limit)) / (0.01 * limit);
    }

    /** The decision interval in typical moves of the sum. */
    double span(double limit) {
        return limit / (drift + Math.sqrt(Math.max(1, variance)));
    }

    /** The periods in which the sum forgets its start by a factor of e: one over the gap of the eigenvalues. */
    double memory(double limit) {
        return 2 / (drift * drift / variance + Math.PI * Math.PI * variance / (limit * limit));
    }

    /** The logarithm of (h² / σ²) · 2 (eˣ − 1 − x) / x², where x = 2 h drift / σ². */
    private double logAverage(double limit) {
        double x = 2 * limit * drift / variance;
        double drifting = x < 1e-3 ? x / 3 : x + Math.log(2 * (1 - (1 + x) * Math.exp(-x)) / (x * x));
        return Math.log(limit * limit / variance) + drifting;
    }
}
