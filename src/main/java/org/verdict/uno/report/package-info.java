/** Writes pages of plain data into a workbook: the reports, their charts, and copies with values. */
package org.verdict.uno.report;
