package org.verdict.sheet.comparison;

/** Which is best? */
public final class ComparisonFunctions {
    private ComparisonFunctions() {}
}
