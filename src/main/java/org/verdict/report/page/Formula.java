package org.verdict.report.page;

/** A formula among the values of a row. A plain {@code String} there is always text, even if it starts with =. */
public record Formula(String text) {}
