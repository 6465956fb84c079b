package org.verdict.monitoring;

import java.util.Optional;
import org.verdict.internal.Internal;

/**
 * What a monitor learned and saw of measurements. Its results are in their units, and have means where those of counts
 * have totals.
 *
 * @param level its delay is for a rise of one standard deviation
 * @param spread of standard deviations, which are watched for a rise; empty if the baseline has too few, or too coarse
 * ones
 * @param deviation the standard deviation of a single measurement in the baseline, apart from the season
 * @param subgroups whether the spread is that within subgroups, or else that between neighbouring periods
 */
@Internal
public record MeasurementResult(
        MonitorResult level, Optional<MonitorResult> spread, double deviation, boolean subgroups) {}
