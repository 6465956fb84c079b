/** A sheet as plain data: cells, formulas, styles and charts. Reports and samples are written in these terms. */
package org.verdict.report.page;
