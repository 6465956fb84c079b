/** What a cell's text says: a number, a date, a name, a heading or a mark. */
package org.verdict.table.words;
