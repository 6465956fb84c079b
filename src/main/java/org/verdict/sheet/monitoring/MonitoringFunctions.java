package org.verdict.sheet.monitoring;

/** Is my process still as it was? */
public final class MonitoringFunctions {
    private MonitoringFunctions() {}
}
