package org.verdict.pcs;

/**
 * The summary of one group.
 *
 * @param index its position among the groups as they were given, from 0
 * @param sd the sample standard deviation, with divisor n - 1; NaN for a single observation
 */
public record Group(int index, String name, double mean, double sd) {}
