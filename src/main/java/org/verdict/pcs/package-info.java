/**
 * How sure is a selection already made? Lower confidence bounds on the probability of a correct selection (PCS) of the
 * t best of k groups, after Jeong, Kim and Jeon, "A Lower Confidence Bound on the Probability of a Correct Selection of
 * the t Best Populations". Section and equation numbers in this package are that paper's.
 *
 * <p>Start from {@link org.verdict.pcs.Groups} with raw data, from {@link org.verdict.pcs.NormalMeans} or
 * {@link org.verdict.pcs.NormalVariances} with summary figures, and from {@link org.verdict.pcs.LocationBound} with any
 * other distribution. Everywhere k is from 2 to 1,000,000, t from 1 to k - 1, the degrees of freedom from 1 to 10^9,
 * and the confidence at least 0.5 and below 1; other values throw an {@link org.verdict.numerics.InputException}.
 */
package org.verdict.pcs;
