package org.verdict.lifetest;

/** The ends of an interval on a working scale, such as the logarithm of the rate. Either may be infinite. */
record Limits(double lower, double upper) {
    static Limits aroundZero(double halfWidth) {
        return new Limits(-halfWidth, halfWidth);
    }

    /** The limits of the negative of the quantity. */
    Limits negated() {
        return new Limits(-upper, -lower);
    }

    Limits plus(double shift) {
        return new Limits(lower + shift, upper + shift);
    }
}
