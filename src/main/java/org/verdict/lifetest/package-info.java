/**
 * Gamma lifetimes from a life test with periodic inspection, where only the number of failures between inspections is
 * known. Describe the test as {@link org.verdict.lifetest.InspectionData}; {@link org.verdict.lifetest.GammaFit}
 * estimates the distribution and {@link org.verdict.lifetest.GammaIntervals} gives confidence limits. {@link
 * org.verdict.lifetest.CoverageStudy} simulates how often the limits miss.
 *
 * <p>The source is Baklizi and Al-Nasser, "Large Sample and Bootstrap Intervals for the Gamma Scale Parameter Based on
 * Grouped Data". Its parameter lambda multiplies time, and is called the rate here; the scale is 1 / rate.
 */
package org.verdict.lifetest;
