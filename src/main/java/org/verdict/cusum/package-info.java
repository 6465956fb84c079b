/**
 * CUSUM charts for counts that may be autocorrelated and overdispersed, after Petek Yontay, <i>A Two-Sided CUSUM for
 * First-Order Integer-Valued Autoregressive Processes of Poisson Counts</i> (2011). Equation numbers refer to it.
 *
 * <p>{@link org.verdict.cusum.InarFit} estimates a {@link org.verdict.cusum.CountProcess} from data, {@link
 * org.verdict.cusum.CusumDesign} finds a {@link org.verdict.cusum.CusumChart} for it, and {@link
 * org.verdict.cusum.RunLength} says how soon a chart signals.
 */
package org.verdict.cusum;
