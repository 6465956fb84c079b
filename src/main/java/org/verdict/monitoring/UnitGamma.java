package org.verdict.monitoring;

/** A gamma distribution with mean 1, after Wilson and Hilferty: the cube of a normal variable. */
record UnitGamma(double rootMean, double rootDeviation) {
    static UnitGamma withShape(double shape) {
        return new UnitGamma(1 - 1 / (9 * shape), 1 / (3 * Math.sqrt(shape)));
    }

    /** The quantile at a normal score. */
    double at(double score) {
        double root = rootMean + rootDeviation * score;
        return root < 0 ? 0 : root * root * root;
    }
}
