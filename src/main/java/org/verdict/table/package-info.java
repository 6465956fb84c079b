/** Understands a user's table: its headings, rows, dates, names and missing values. It knows nothing of UNO. */
package org.verdict.table;
