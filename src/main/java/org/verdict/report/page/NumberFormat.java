package org.verdict.report.page;

/** How numbers are shown. */
public sealed interface NumberFormat {
    /** As many digits as fit. */
    NumberFormat GENERAL = new Code("General");

    /** A format code in English, such as "#,##0.00" or "MMM YYYY". Readers see their own marks and months. */
    record Code(String code) implements NumberFormat {}

    /** The format that a cell of the workbook has already. */
    record Like(String sheet, Range cell) implements NumberFormat {}
}
