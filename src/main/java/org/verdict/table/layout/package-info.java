/** Sorts a grid's rows into headings, data, totals and notes. */
package org.verdict.table.layout;
