/** A what-if table as plain data: one formula, repeated over values of one or two of its arguments or input cells. */
package org.verdict.report.whatif;
