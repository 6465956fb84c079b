package org.verdict.report;

import java.util.List;
import java.util.Map;

/** What is particular to one question's report. */
public interface Design {
    /** The columns that its function reads, the chief one first. */
    List<Field> roles();

    /** The few settings that matter. */
    List<Field> settings();

    /** How each of the function's verdicts is shown. */
    List<Badge> badges();

    /** Settings that the function would choose anew as the table grows, with the values at which to fix them. */
    default Map<String, Object> fixed(Inquiry inquiry) {
        return Map.of();
    }

    /** Lays out the chart and the findings. */
    void show(Report report);
}
