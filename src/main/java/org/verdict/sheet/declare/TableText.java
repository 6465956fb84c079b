package org.verdict.sheet.declare;

import java.util.Set;
import org.verdict.table.Table;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;

/** The text in a call's table, which decides whether an argument that holds "=" speaks of that table. */
record TableText(Grid grid) {
    /** That of a function without a table. */
    static final TableText NONE = new TableText(new Grid.Builder(0, 0, 0, 0, Grid.USUAL_DAY_ZERO).build());

    /** Whether this names a column. Most calls are settled without looking for the headings. */
    boolean hasColumn(String heading) {
        // An argument that names such an unlikely heading steers the search for the headings; a condition does not.
        boolean steers = heading.contains("=") || NumberText.standsForNumber(heading);
        Set<String> steering = steers ? Set.of(Names.key(heading)) : Set.of();
        return grid.rows() > 0
                && mayHaveColumn(heading)
                && Table.of(grid, steering).hasColumn(heading);
    }

    private boolean mayHaveColumn(String heading) {
        if (heading.contains("=")) {
            return holds("=");
        }
        String firstWord = Names.key(heading.split("[\\h_-]", 2)[0]);
        return NumberText.standsForNumber(heading)
                || grid.anyText(cell -> Names.key(cell).contains(firstWord));
    }

    /** Whether this is part of a cell. */
    boolean holds(String text) {
        String part = Cell.strip(text);
        return grid.anyText(cell -> cell.contains(part));
    }

    /** Whether this is the whole of a cell. */
    boolean holdsJust(String text) {
        return grid.anyText(Cell.strip(text)::equals);
    }
}
