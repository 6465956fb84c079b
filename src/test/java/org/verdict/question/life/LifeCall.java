package org.verdict.question.life;

import java.util.List;
import org.verdict.sheet.Family;
import org.verdict.sheet.Formulas;
import org.verdict.sheet.declare.Argument;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;

/** A call of {@code VERDICT_LIFE} whose arguments are given by name. */
final class LifeCall {
    private static final String FUNCTION = "VERDICT_LIFE";
    private static final List<String> ARGUMENTS = Family.find(FUNCTION).orElseThrow().arguments().stream()
            .map(Argument::name)
            .toList();

    private final Object[] values;

    private LifeCall(Object[] values) {
        this.values = values;
    }

    static LifeCall of(Grid table) {
        return new LifeCall(new Object[ARGUMENTS.size()]).with("table", table);
    }

    /** A table with spaces around the slashes between its rows, and | between its cells. */
    static LifeCall of(String rows) {
        return of(Grids.parse(rows.split(" / ", -1)));
    }

    static LifeCall series(String name) {
        return of(Grids.of(Csv.series(name)));
    }

    LifeCall with(String argument, Object value) {
        Object[] changed = values.clone();
        changed[ARGUMENTS.indexOf(argument)] = value;
        return new LifeCall(changed);
    }

    double number(String output) {
        return Formulas.number(FUNCTION, with("output", output).values);
    }

    String text(String output) {
        return Formulas.text(FUNCTION, with("output", output).values);
    }

    Object[][] table(String output) {
        return Formulas.table(FUNCTION, with("output", output).values);
    }

    String outOfRange(String output) {
        return Formulas.outOfRange(FUNCTION, with("output", output).values);
    }

    String wrongKind() {
        return Formulas.wrongKind(FUNCTION, values);
    }
}
