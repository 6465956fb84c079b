package org.verdict.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.verdict.internal.Option;

/** What is particular to one question's report. */
public interface Design {
    /** Settings that the function would choose anew as the table grows, with the values at which to fix them. */
    default Map<String, Object> fixed(Inquiry inquiry) {
        return Map.of();
    }

    /** The settings that the dialog starts with, where the table shows that a default is not what is wanted. */
    default List<Option> suggested(Inquiry inquiry) {
        return List.of();
    }

    /** Settings that have no bearing on this table, so that they are not printed while they are at their defaults. */
    default Set<String> idle(Inquiry inquiry) {
        return Set.of();
    }

    /** Lays out the chart and the findings. */
    void show(Report report);
}
