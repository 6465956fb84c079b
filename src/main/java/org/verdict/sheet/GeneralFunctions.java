package org.verdict.sheet;

import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.CellReference;
import org.verdict.sheet.declare.SheetFunction;

/** The functions about Verdict itself. */
final class GeneralFunctions {
    private GeneralFunctions() {}

    @SheetFunction(
            name = "VERDICT_WHY",
            help = "The reason why a cell with a Verdict formula shows an error, in one sentence.",
            notes = "It is empty for a good cell. Given a range, it explains the first error there. An error that comes"
                    + " from another cell is followed to its source.",
            example = "=LEN(VERDICT_WHY(Z99))",
            gives = "0")
    static String why(@Arg("A reference to the cell that shows the error.") CellReference cell) {
        return cell.whyItFails();
    }

    @SheetFunction(
            name = "VERDICT_VERSION",
            help = "The version of the Verdict extension.",
            example = "=LEFT(VERDICT_VERSION();2)",
            gives = "1.")
    static String version() {
        return Version.number();
    }
}
