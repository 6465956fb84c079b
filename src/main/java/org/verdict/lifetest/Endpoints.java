package org.verdict.lifetest;

/** The ends of an interval on a working scale, such as the logarithm of the rate. Either may be infinite. */
record Endpoints(double lower, double upper) {
    static Endpoints aroundZero(double halfWidth) {
        return new Endpoints(-halfWidth, halfWidth);
    }

    /** The limits of the negative of the quantity. */
    Endpoints negated() {
        return new Endpoints(-upper, -lower);
    }

    Endpoints plus(double shift) {
        return new Endpoints(lower + shift, upper + shift);
    }
}
