/**
 * Lists and evaluates the spreadsheet functions, which its sub-packages declare. It knows nothing of UNO: a cell is a
 * {@code Double} or a {@code String}, a range is an {@code Object[][]}, and an omitted argument is {@code null}.
 */
package org.verdict.sheet;
