package org.verdict.report;

import java.util.Map;

/** What is particular to one question's report. */
public interface Design {
    /** Settings that the function would choose anew as the table grows, with the values at which to fix them. */
    default Map<String, Object> fixed(Inquiry inquiry) {
        return Map.of();
    }

    /** Lays out the chart and the findings. */
    void show(Report report);
}
