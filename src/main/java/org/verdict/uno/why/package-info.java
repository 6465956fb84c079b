/**
 * Finds out why a cell fails. Calc keeps only an error code, and does not tell a function which cell called it, so the
 * reason cannot be stored. Instead the cell's formula is worked through again, without changing the document, until a
 * function refuses.
 */
package org.verdict.uno.why;
