/** The plan of a study as plain data: its numbers, its answer in words, and its live page. */
package org.verdict.report.plan;
