/** Copies a cell range out of Calc, for the table reader. */
package org.verdict.uno.range;
