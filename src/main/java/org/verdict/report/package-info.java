/**
 * The one-page report for each {@link org.verdict.report.Topic}, as plain data. An
 * {@link org.verdict.report.Inquiry} lays one out, and {@code org.verdict.uno.report} writes it into a workbook.
 */
package org.verdict.report;
