package org.verdict.sheet.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The results of groups or systems, one in each column, checked for rows and columns that are something else. */
public final class GroupTable {
    private final String name;
    private final Totals totals;
    private final double[][] results;
    private final Optional<String> header;
    private final List<FalseGroup> falseGroups;

    /** It refuses at once what spoils every answer: totals above the data, a header of numbers, or a long list. */
    public GroupTable(Columns columns) {
        name = columns.argument();
        totals = new Totals(name, TableFunction.VERDICT_BEST, columns.withGaps());
        totals.refuseRowsAbove();
        results = totals.withoutRowsBelow();
        header = columns.isHeaded() ? Optional.empty() : NumericHeader.check(name, results);
        falseGroups = FalseGroupFinder.among(columns.names(), results);
        refuseFalseGroups(group -> group.kind() == FalseGroup.Kind.GROUP_NUMBERS);
    }

    /** Each column, with NaN for a gap, and without the rows below it that are certainly totals. */
    public double[][] results() {
        return results;
    }

    /** Refuses the rows that {@link #results} leaves out. */
    public void refuseTotals() {
        totals.refuseRowsBelow();
    }

    /** Refuses a column that is certainly no group, if it matters. */
    public void refuseFalseGroups(Predicate<FalseGroup> matters) {
        falseGroups.stream()
                .filter(FalseGroup::certain)
                .filter(matters)
                .findFirst()
                .ifPresent(group -> {
                    throw group.refusal(name);
                });
    }

    /** The status of a procedure that has read so many rows, with the doubts that it does not raise already. */
    public String status(String sentence, int rowsRead) {
        List<String> doubts = new ArrayList<>();
        falseGroups.stream().map(FalseGroup::doubt).limit(1).forEach(doubts::add);
        header.ifPresent(doubts::add);
        doubts.addAll(totals.doubts(rowsRead));
        doubts.removeIf(sentence::contains);
        return Doubts.added(sentence, doubts);
    }
}
