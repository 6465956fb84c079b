package org.verdict.pcs;

/**
 * The distribution of Y - &theta;, where Y is the statistic by which a group is ranked and &theta; is the group's
 * parameter. The family must have a monotone likelihood ratio, which is to say a log-concave density. The density must
 * also be smooth on the whole line, with 0 near its mode. A scale family is a location family in the logarithm.
 */
public interface LocationFamily {
    /** The logarithm of the density f. */
    double logDensity(double y);

    /** The distribution function F. */
    double cdf(double y);

    /** 1 - F, to full relative precision in the upper tail. */
    double survival(double y);

    /** The distribution function H of the difference of two independent draws. */
    double differenceCdf(double x);
}
