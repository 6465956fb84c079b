package org.verdict.report.whatif;

import java.util.Set;

/**
 * A cell with a number that a formula reads, itself or through other cells.
 *
 * @param address absolute, with its sheet
 * @param place the address as the user would say it
 * @param label the text beside or above it, or ""
 * @param typed whether it holds a number and no formula
 * @param spellings the formula's own references to it
 * @param through the formula's references to other cells that depend on it
 * @param buried whether it also reaches the formula in a way that no single reference shows, such as a range of
 * formulas
 */
public record Input(
        String address,
        String place,
        String label,
        double value,
        boolean typed,
        Set<String> spellings,
        Set<String> through,
        boolean buried) {
    /** Whether writing another value in place of the formula's references to it is all that it takes to vary it. */
    boolean isDirect() {
        return through.isEmpty() && !buried;
    }
}
