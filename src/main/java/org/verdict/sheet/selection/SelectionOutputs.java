package org.verdict.sheet.selection;

import java.util.Arrays;
import java.util.function.Supplier;
import org.verdict.selection.MissingResultException;
import org.verdict.selection.Procedure;
import org.verdict.selection.Selection;
import org.verdict.selection.Selection.Goal;
import org.verdict.selection.Selection.Standing;
import org.verdict.selection.Trace;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Columns;
import org.verdict.sheet.ranges.GroupTable;
import org.verdict.sheet.ranges.TableFunction;

/** The outputs of every function that runs a selection procedure on a sheet's data. */
record SelectionOutputs(
        @Output("The column number of the selected system; 0 means keep sampling.")
        int selected,

        @Output("The header of the selected system; empty while sampling goes on.")
        String name,

        @Output("The number of stages that the procedure has run.")
        int stage,

        @Output("The number of results that it has used, of all systems together.")
        long observations,

        @Output("The systems to sample next, separated by commas; empty once one is selected.")
        String next,

        @Output("What the result means, with any warning that the data deserve.")
        String status,

        @Output(value = "Each system's name, results used, mean and stage of elimination.", table = true)
        Supplier<Block> systems,

        @Output(
                value = "A row per stage: the statistic that decides for the two systems that lasted longest,"
                        + " its upper and lower limits, and then a column per system.",
                table = true)
        Supplier<Block> trace) {

    static SelectionOutputs of(Procedure procedure, Goal goal, Cells data) {
        Columns columns = Columns.ofOutcomes(data);
        GroupTable table = new GroupTable(columns);
        Selection selection;
        try {
            selection = Selection.of(procedure, goal, columns.names(), table.results());
        } catch (MissingResultException e) {
            throw TableFunction.VERDICT_BEST.instead(
                    columns.refusal(e.system(), e.index()), "takes other layouts and gaps");
        }
        int selected = selection.selected().orElse(-1);
        if (selected < 0) {
            table.refuseTotals();
        }
        table.refuseFalseGroups(group -> group.column() == selected);
        int rowsRead = selection.standings().stream()
                .mapToInt(Standing::observations)
                .max()
                .orElseThrow();
        String status = selection.status().replace("use Paulson's procedure", "use PAULSON_SELECT");
        return new SelectionOutputs(
                selected + 1,
                selected < 0 ? "" : columns.names().get(selected),
                selection.stage(),
                selection.observations(),
                String.join(", ", selection.next()),
                table.status(status, rowsRead),
                () -> systemsOf(selection),
                () -> tableOf(selection.trace()));
    }

    private static Block systemsOf(Selection selection) {
        Block table = Block.row("name", "observations", "mean", "eliminated at");
        for (Standing system : selection.standings()) {
            Integer out =
                    system.eliminatedAt().isPresent() ? system.eliminatedAt().getAsInt() : null;
            table.add(system.name(), system.observations(), system.mean(), out);
        }
        return table;
    }

    private static Block tableOf(Trace trace) {
        Block table = Block.row(trace.titles().toArray());
        trace.rows().forEach(row -> table.add(Arrays.stream(row).boxed().toArray()));
        return table;
    }
}
