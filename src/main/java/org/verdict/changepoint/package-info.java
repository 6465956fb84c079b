/**
 * Changes in the level of a series: whether there are any ({@link org.verdict.changepoint.ChangeTest}), how many
 * ({@link org.verdict.changepoint.ChangeCount}) and where ({@link org.verdict.changepoint.Segmentation}).
 *
 * <p>The tests are the ANOVA-type test for multiple change points and the seven competitors of its paper, to which the
 * equation numbers refer. No result depends on the unit or the origin of the data. A series is refused if it is
 * constant, or holds a value that is not finite.
 */
package org.verdict.changepoint;
