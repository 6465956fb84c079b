package org.verdict.sheet.declare;

/** An argument that is a cell itself rather than its value. Only the spreadsheet can supply one. */
@FunctionalInterface
public interface CellReference {
    /** Why the cell shows an error, in one sentence, or "" if it shows none. */
    String whyItFails();
}
