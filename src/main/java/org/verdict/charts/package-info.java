/** The textbook's control charts, what their limits are worth on the data as they are, and exact run lengths. */
package org.verdict.charts;
