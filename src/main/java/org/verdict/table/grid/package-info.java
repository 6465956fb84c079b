/** A copy of a cell range: its values, formats and formulas. */
package org.verdict.table.grid;
