/**
 * Charts for a series of counts as it is kept in practice, with sizes, seasons, gaps and an untidy past.
 *
 * <p>{@link org.verdict.monitoring.CountMonitor} is a CUSUM whose false-alarm rate allows for the baseline being an
 * estimate, and {@link org.verdict.monitoring.AttributeChart} is the three-sigma chart. Both take a {@link
 * org.verdict.monitoring.CountSeries}. Periods are numbered from 0.
 */
package org.verdict.monitoring;
