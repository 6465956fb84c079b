/**
 * Which of several groups is best: multiple comparisons with the best, for measurements or pass/fail results, in groups
 * of any sizes, looked at once or again and again. Start with {@link org.verdict.comparison.BestGroup}.
 */
package org.verdict.comparison;
