package org.verdict.numerics;

/** A simulated mean with its standard error. */
public record Estimate(double mean, double standardError) {}
