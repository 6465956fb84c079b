package org.verdict.uno.simulation;

import com.sun.star.frame.XModel;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.uno.UnoRuntime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.report.page.Range;
import org.verdict.report.simulation.Request;
import org.verdict.report.simulation.SimulationReport;
import org.verdict.sheet.MenuAddress;
import org.verdict.simulation.MonteCarlo;
import org.verdict.uno.api.Uno;

/**
 * Guesses the cells of a model from the selection and the formulas. The result is a random formula that no other reads.
 * The alternatives are a list that the model does not read, and a decision cell is an input that fits a column of it.
 */
public final class Suggestion {
    private static final Pattern BETTER_SMALL = Pattern.compile("(?iu)\\b(cost|loss|(?<!on"
            + " )time|duration|days|weeks|hours|minutes|delay|wait|late|risk|fail|defect|error|waste)");

    /** How many of a sheet's last formulas are traced. */
    private static final int MOST_CANDIDATES = 6;

    private final Cells cells;
    private final Place selection;
    private final Map<String, String> arguments = new LinkedHashMap<>();

    private Suggestion(XSpreadsheetDocument document) {
        cells = new Cells(document);
        selection = cells.trimmed(selection(document));
    }

    /** The arguments that could be guessed. On the report of a simulation they are that one's. */
    public static Map<String, String> at(XSpreadsheetDocument document) {
        Suggestion suggestion = new Suggestion(document);
        return suggestion.recorded().orElseGet(suggestion::guessed);
    }

    /** The selected range, or else A1 of the sheet in view. */
    static Place selection(XSpreadsheetDocument document) {
        XModel model = Uno.as(XModel.class, document);
        if (model.getCurrentController() == null) {
            return new Place(0, Range.cell(0, 0));
        }
        Object range = UnoRuntime.queryInterface(XCellRangeAddressable.class, model.getCurrentSelection());
        return range != null
                ? Place.of(range)
                : Place.of(Uno.as(XSpreadsheetView.class, model.getCurrentController())
                                .getActiveSheet())
                        .cell(0, 0);
    }

    private Optional<Map<String, String>> recorded() {
        return new Place(selection.sheet(), SimulationReport.ADDRESS_WITHIN)
                .cells().stream()
                        .map(cells::text)
                        .filter(text -> text.startsWith(Request.SERVICE + Request.COMMAND + "&"))
                        .findFirst()
                        .map(text -> MenuAddress.parse(text.substring(Request.SERVICE.length()))
                                .arguments());
    }

    private Map<String, String> guessed() {
        boolean formulas = selection.size() <= MonteCarlo.MOST_ALTERNATIVES
                && selection.cells().stream()
                        .allMatch(cell -> cells.cell(cell).getFormula().matches("(?s)\\{?=.*"))
                && isRandom(new Precedents(cells, List.of(selection)));
        (formulas ? Optional.of(selection) : lastResult()).ifPresent(result -> {
            arguments.put("result", cells.address(result, selection.sheet()));
            arguments.put("goal", BETTER_SMALL.matcher(cells.label(result)).find() ? "smallest" : "largest");
            if (result.size() == 1) {
                guessDecision(new Precedents(cells, List.of(result)));
            }
        });
        return arguments;
    }

    /** Of the random formulas that no other reads, the one that rests on most others. */
    private Optional<Place> lastResult() {
        Precedents all = new Precedents(cells, cells.holding(selection.sheet(), CellFlags.FORMULA));
        Set<Place> read = all.formulas().values().stream()
                .flatMap(formula -> formula.reads().stream())
                .collect(Collectors.toSet());
        return all.formulas().keySet().stream()
                .filter(cell -> cell.sheet() == selection.sheet() && !read.contains(cell))
                .sorted(Comparator.comparing(cell -> -cell.range().top()))
                .filter(cell -> read.stream().noneMatch(cell::meets) && cells.value(cell) instanceof Double)
                .limit(MOST_CANDIDATES)
                .map(cell -> Map.entry(cell, new Precedents(cells, List.of(cell))))
                .filter(entry -> isRandom(entry.getValue()))
                .max(Comparator.comparing(entry -> entry.getValue().formulas().size()))
                .map(Map.Entry::getKey);
    }

    private void guessDecision(Precedents model) {
        List<Place> inputs = model.formulas().values().stream()
                .flatMap(formula -> formula.reads().stream())
                .distinct()
                .filter(place -> place.size() == 1 && cells.isTyped(place))
                .toList();
        // A cursor on an input chooses it.
        List<Place> likely = inputs.contains(selection) ? List.of(selection) : inputs;
        Stream.concat(
                        Stream.of(selection),
                        cells.holding(selection.sheet(), CellFlags.VALUE | CellFlags.DATETIME).stream())
                .filter(list -> list.size() > 1 && list.size() <= MonteCarlo.MOST_ALTERNATIVES && !model.reads(list))
                .filter(list ->
                        !match(list, likely).isEmpty() || !match(list, inputs).isEmpty())
                .findFirst()
                .ifPresent(list -> {
                    List<Place> own = match(list, likely);
                    arguments.put(
                            "decision",
                            (own.isEmpty() ? match(list, inputs) : own)
                                    .stream()
                                            .map(cell -> cells.address(cell, selection.sheet()))
                                            .collect(Collectors.joining(";")));
                    arguments.put("alternatives", cells.address(withNames(list), selection.sheet()));
                });
    }

    /** An input for each column of a list, or none. A first column of text may be names. */
    private List<Place> match(Place list, List<Place> inputs) {
        Range range = list.range();
        List<Place> found = new ArrayList<>();
        for (int i = 0; i < (range.rows() == 1 ? 1 : range.columns()); i++) {
            Place column = range.rows() == 1 ? list : new Place(list.sheet(), range.column(i));
            Optional<Place> input = inputs.stream()
                    .filter(cell -> !found.contains(cell) && fit(cell, column) > 0)
                    .max(Comparator.comparing(cell -> fit(cell, column)));
            if (input.isEmpty() && (i > 0 || cells.text(column.cell(0, 0)).isEmpty())) {
                return List.of();
            }
            input.ifPresent(found::add);
        }
        return found;
    }

    /** The same heading counts most, then a value that is in the list, and then one within its span. */
    private int fit(Place input, Place column) {
        List<Object> values = column.cells().stream().map(cells::value).toList();
        String label = cells.label(input).toLowerCase(Locale.ROOT);
        Object value = cells.value(input);
        boolean headed = !label.isEmpty()
                && Stream.of(column.cell(-1, 0), column.cell(0, 0))
                        .anyMatch(cell ->
                                cells.text(cell).toLowerCase(Locale.ROOT).startsWith(label));
        boolean within = value instanceof Double number
                && values.stream().anyMatch(other -> other instanceof Double low && low <= number)
                && values.stream().anyMatch(other -> other instanceof Double high && high >= number);
        return (headed ? 4 : 0) + (values.contains(value) ? 2 : 0) + (within ? 1 : 0);
    }

    /** A list of numbers, with the names to its left if each row has one. */
    private Place withNames(Place list) {
        Range left = list.range().column(-1);
        boolean named = list.range().rows() > 1
                && !list.equals(selection)
                && new Place(list.sheet(), left)
                        .cells().stream().noneMatch(cell -> cells.text(cell).isEmpty());
        return named ? new Place(list.sheet(), left.including(list.range())) : list;
    }

    private static boolean isRandom(Precedents precedents) {
        return precedents.formulas().values().stream()
                .anyMatch(formula -> formula.calls().stream().anyMatch(Draws::isRandom));
    }
}
