package org.verdict.lifetime;

/**
 * One step of the model-free estimate of the share failed.
 *
 * @param since the step lies after this age, or exactly at it if it equals {@code time}
 * @param time the age by which the step is complete
 * @param shareFailed the estimate at that age
 * @param plottingPosition where a probability plot shows the step: half-way up it for an exact time, and at its top
 *     otherwise. It is NaN for a share of 1, which no probability scale can show.
 */
public record LifePoint(double since, double time, double shareFailed, double plottingPosition) {}
