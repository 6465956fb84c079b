package org.verdict.sheet.ranges;

import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;

/**
 * A column among the groups that seems to be none: it numbers or dates the rows, or says which group each belongs to.
 *
 * @param certain whether results could hardly look so; textbook examples often do count up
 */
public record FalseGroup(int column, String name, Kind kind, boolean certain) {
    /** What it holds. */
    public enum Kind {
        ROW_NUMBERS,
        DATES,
        GROUP_NUMBERS
    }

    /** The finding, as a clause of the status. */
    public String doubt() {
        return switch (kind) {
            case ROW_NUMBERS -> name + " looks like row numbers, not a group";
            case DATES -> name + " looks like dates, not a group";
            case GROUP_NUMBERS -> name + " looks like the group numbers of a long list, not a group";
        };
    }

    /** The finding, as the reason for an error. */
    public InputException refusal(String argument) {
        return TableFunction.VERDICT_BEST.instead(
                new WrongKindException("In %s, %s, but every column must hold one group's results.", argument, doubt()),
                "takes such a table");
    }
}
