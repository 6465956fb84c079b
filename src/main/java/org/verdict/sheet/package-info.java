/**
 * The spreadsheet functions, and the conversion from cells to values and back. It knows nothing of UNO: a cell is a
 * {@code Double} or a {@code String}, a range is an {@code Object[][]}, and an omitted argument is {@code null}.
 */
package org.verdict.sheet;
