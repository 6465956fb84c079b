package org.verdict.uno.simulation;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesAccess;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.report.page.Range;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.MalformedFormulaException;
import org.verdict.sheet.formula.ParsedFormula;
import org.verdict.uno.api.Uno;

/**
 * The formulas that some cells depend on, over all sheets and through names. Calc's own search keeps to one sheet. If
 * a reference cannot be followed, every formula of the workbook counts.
 */
final class Precedents {
    private static final Set<String> COMPUTED_REFERENCES = Set.of("INDIRECT", "OFFSET", "MULTIPLE.OPERATIONS");
    private static final Comparator<Place> DOWN_COLUMNS = Comparator.comparingInt(
                    (Place cell) -> cell.range().left())
            .thenComparingInt(cell -> cell.range().top());

    private final Cells cells;
    private final Map<Integer, NavigableMap<Place, String>> unvisited = new HashMap<>();
    private final Map<String, Optional<Place>> resolved = new HashMap<>();
    private final Map<Place, Formula> formulas = new LinkedHashMap<>();
    private final Deque<Place> waiting = new ArrayDeque<>();
    private boolean complete = true;

    /**
     * A formula, with what it reads and calls, also through names.
     *
     * @param text in braces for an array formula
     */
    record Formula(String text, Set<Place> reads, Set<String> calls) {}

    Precedents(Cells cells, List<Place> from) {
        this.cells = cells;
        waiting.addAll(from);
        visitWaiting();
        if (!complete) {
            IntStream.range(0, cells.sheetNames().size()).forEach(sheet -> waiting.add(Place.of(cells.sheet(sheet))));
            visitWaiting();
        }
    }

    /** The formulas by their cells, the nearest first. */
    Map<Place, Formula> formulas() {
        return formulas;
    }

    /** Whether every reference could be followed. */
    boolean isComplete() {
        return complete;
    }

    /** Whether a formula is seen to read any cell of a place. */
    boolean reads(Place place) {
        return formulas.values().stream()
                .anyMatch(formula -> formula.reads().stream().anyMatch(place::meets));
    }

    /** The cell in which the error of another begins. */
    Place originOfError(Place cell) {
        List<Place> failing = formulas.keySet().stream()
                .filter(each -> cells.cell(each).getError() != 0)
                .collect(Collectors.toCollection(ArrayList::new));
        Place origin = cell;
        while (failing.remove(origin)) {
            Set<Place> reads = formulas.get(origin).reads();
            origin = failing.stream()
                    .filter(each -> reads.stream().anyMatch(each::meets))
                    .findFirst()
                    .orElse(origin);
        }
        return origin;
    }

    /** Whether a formula means the same in every cell, as that of a name need not. */
    static boolean isFixed(ParsedFormula formula) {
        return formula.references()
                .allMatch(reference -> reference.absolute("$Any.").equals(reference.text()));
    }

    private void visitWaiting() {
        while (!waiting.isEmpty()) {
            Place place = waiting.remove();
            Range range = place.range();
            var entries = unvisited
                    .computeIfAbsent(place.sheet(), this::formulasOn)
                    .subMap(place.cell(0, 0), true, place.cell(range.rows() - 1, range.columns() - 1), true)
                    .entrySet()
                    .iterator();
            while (entries.hasNext()) {
                Map.Entry<Place, String> entry = entries.next();
                if (entry.getKey().meets(place)) {
                    visit(entry.getKey(), entry.getValue());
                    entries.remove();
                }
            }
        }
    }

    private void visit(Place cell, String text) {
        Formula formula = new Formula(text, new LinkedHashSet<>(), new TreeSet<>());
        formulas.put(cell, formula);
        read(text, cell.sheet(), formula, new HashSet<>());
    }

    private void read(String text, int sheet, Formula into, Set<String> namesSeen) {
        ParsedFormula parsed;
        try {
            parsed = ParsedFormula.of(text);
        } catch (MalformedFormulaException e) {
            complete = false;
            return;
        }
        parsed.calls().map(Call::function).forEach(into.calls()::add);
        complete &= Collections.disjoint(into.calls(), COMPUTED_REFERENCES)
                && !parsed.uses(":")
                && (namesSeen.isEmpty() || isFixed(parsed));
        for (Reference reference : parsed.references().toList()) {
            Optional<String> definition =
                    reference.isCell() ? Optional.empty() : cells.definition(reference.text(), sheet);
            if (definition.isEmpty()) {
                follow(reference, sheet).ifPresent(into.reads()::add);
            } else if (namesSeen.add(reference.text())) {
                read(definition.get(), sheet, into, namesSeen);
            }
        }
    }

    private Optional<Place> follow(Reference reference, int sheet) {
        return resolved.computeIfAbsent(sheet + " " + reference.text(), key -> {
            Optional<Place> place = reference.spansSheets() ? Optional.empty() : resolve(reference.text(), sheet);
            complete &= place.isPresent() || reference.isInAnotherFile();
            place.ifPresent(waiting::add);
            return place;
        });
    }

    private Optional<Place> resolve(String address, int sheet) {
        try {
            return Optional.of(Place.of(
                    address.contains(".")
                            ? Uno.as(XCellRangesAccess.class, cells.document().getSheets())
                                    .getCellRangesByName(address)[0]
                            : cells.sheet(sheet).getCellRangeByName(address)));
        } catch (com.sun.star.uno.RuntimeException e) {
            return Optional.empty();
        }
    }

    private NavigableMap<Place, String> formulasOn(int sheet) {
        NavigableMap<Place, String> found = new TreeMap<>(DOWN_COLUMNS);
        for (Place block : cells.holding(sheet, CellFlags.FORMULA)) {
            String[][] texts =
                    Uno.as(XCellRangeFormula.class, cells.range(block)).getFormulaArray();
            for (int row = 0; row < texts.length; row++) {
                for (int column = 0; column < texts[row].length; column++) {
                    found.put(block.cell(row, column), texts[row][column]);
                }
            }
        }
        return found;
    }
}
