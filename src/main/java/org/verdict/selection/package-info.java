/**
 * Choosing the best of several systems, after Malone, <i>Ranking and Selection Procedures for Bernoulli and Multinomial
 * Data</i> (2004), chapters 2 and 3.
 *
 * <p>A {@link org.verdict.selection.Procedure} starts a {@link org.verdict.selection.Race}, which is fed results as
 * they arrive. {@link org.verdict.selection.Selection} runs one over recorded results, and {@link
 * org.verdict.selection.Performance} runs many over simulated ones. Systems are numbered from 0 and stages from 1.
 */
package org.verdict.selection;
