/** Puts a table's rows on a calendar. */
package org.verdict.table.time;
