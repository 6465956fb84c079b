/** Reads the bare ranges of numbers that the papers' procedures take. */
package org.verdict.sheet.ranges;
