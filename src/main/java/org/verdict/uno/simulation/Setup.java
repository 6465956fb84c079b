package org.verdict.uno.simulation;

import com.sun.star.sheet.XSpreadsheetDocument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Range;
import org.verdict.sheet.declare.Notation;
import org.verdict.simulation.MonteCarlo;
import org.verdict.table.grid.Cell;
import org.verdict.uno.range.Addresses;

/** The cells of a model and its alternatives, as the arguments of a simulation name them. */
final class Setup {
    private final Cells cells;
    private final Place near;
    private final Place result;
    private final List<Place> decisions = new ArrayList<>();
    private final List<List<Object>> values = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> spelled = new LinkedHashMap<>();
    private List<Place> results;

    /**
     * Reads the arguments {@code decision}, {@code alternatives} and {@code result}. An address without a sheet is on
     * the one in view.
     *
     * @throws InputException with the reason, if they describe no model
     */
    Setup(XSpreadsheetDocument document, Map<String, String> arguments, Notation notation) {
        cells = new Cells(document);
        near = Suggestion.selection(document);
        String decision = arguments.getOrDefault("decision", "").strip();
        String alternatives = arguments.getOrDefault("alternatives", "").strip();
        if (arguments.getOrDefault("result", "").isBlank()) {
            throw new InputException("Give the result: the cell whose mean you want to know.");
        }
        result = cells.trimmed(place("result", arguments.get("result")));
        if (decision.isEmpty() != alternatives.isEmpty()) {
            throw new InputException(
                    decision.isEmpty()
                            ? "Give the decision cell, into which each alternative is put."
                            : "Give the alternatives: the values to try in the decision cell.");
        }
        if (decision.isEmpty()) {
            readResults();
        } else if (result.size() > 1) {
            throw new InputException(
                    "With a decision cell the result must be one cell, but it is %s.", address(result));
        } else {
            results = List.of(result);
            readDecisions(decision);
            readAlternatives(alternatives, notation);
        }
        spelled.put("result", cells.address(result));
    }

    /** The names of the alternatives, all different. */
    List<String> names() {
        return names;
    }

    /** The three arguments with their sheets, so that they mean the same from anywhere. */
    Map<String, String> spelled() {
        return spelled;
    }

    /** What the sheet calls the result, or "". */
    String resultLabel() {
        if (results.size() == 1) {
            return cells.label(result);
        }
        return cells.text(result.range().rows() == 1 ? result.cell(0, -1) : result.cell(-1, 0));
    }

    /** What the sheet calls the decision, or "". */
    String decisionLabel() {
        List<String> labels = decisions.stream().map(cells::label).toList();
        return labels.contains("") ? "" : String.join(" / ", labels);
    }

    /** Whether the result is shown as a percentage. */
    boolean isPercentage() {
        return cells.shown(results.get(0)).endsWith("%");
    }

    Cells cells() {
        return cells;
    }

    Place result() {
        return result;
    }

    /** One cell, or one for each alternative. */
    List<Place> results() {
        return results;
    }

    List<Place> decisions() {
        return decisions;
    }

    /** For each alternative, a value for each decision cell. */
    List<List<Object>> values() {
        return values;
    }

    String address(Place place) {
        return cells.address(place, near.sheet());
    }

    private void readResults() {
        results = result.size() == 1
                ? List.of(result)
                : few("result", result).stream()
                        .filter(cell -> !cells.cell(cell).getFormula().isEmpty())
                        .toList();
        if (results.isEmpty()) {
            throw new InputException("The result %s is empty.", address(result));
        }
        boolean across = result.range().rows() == 1 && results.size() > 1;
        List<Place> sides = across
                ? List.of(result.cell(-1, 0), result.cell(1, 0))
                : List.of(result.cell(0, -1), result.cell(-1, 0), result.cell(0, 1));
        Optional<Place> side = sides.stream()
                .filter(first -> results.stream().allMatch(cell -> isName(beside(cell, first))))
                .findFirst();
        results.forEach(cell ->
                name(side.map(first -> cells.shown(beside(cell, first))).orElse(address(cell))));
    }

    /** The cell that lies to one result as another does to the first. */
    private Place beside(Place cell, Place first) {
        return cell.cell(
                first.range().top() - result.range().top(),
                first.range().left() - result.range().left());
    }

    private boolean isName(Place cell) {
        return !cell.meets(result) && (cells.isTyped(cell) || !cells.text(cell).isEmpty());
    }

    private void readDecisions(String text) {
        List<Place> places = find(text)
                .map(List::of)
                .orElseGet(() -> Arrays.stream(text.split("[;,~](?=(?:[^']*'[^']*')*[^']*$)"))
                        .map(part -> place("decision", part))
                        .toList());
        places.forEach(place -> decisions.addAll(few("decision", place)));
        if (Set.copyOf(decisions).size() < decisions.size()) {
            throw new InputException("The decision %s names a cell twice.", text);
        }
        spelled.put("decision", places.stream().map(cells::address).collect(Collectors.joining(";")));
    }

    private void readAlternatives(String text, Notation notation) {
        if (decisions.size() == 1 && text.contains(";") && find(text).isEmpty()) {
            for (String typed : Pattern.compile("\\h*;\\h*").splitAsStream(text).toList()) {
                values.add(
                        List.of(notation.number(typed).map(Object.class::cast).orElse(typed)));
                name(typed);
            }
            spelled.put("alternatives", text);
        } else {
            Place table = place("alternatives", text);
            if (decisions.stream().anyMatch(table::meets)) {
                throw new InputException("The alternatives %s must not include a decision cell.", address(table));
            }
            rowsOf(cells.trimmed(table)).forEach(this::readAlternative);
            spelled.put("alternatives", cells.address(table));
        }
        if (names.isEmpty()) {
            throw new InputException("The alternatives %s are empty.", text);
        }
    }

    /** The cells of each alternative, with its name first if it has one. */
    private List<List<Place>> rowsOf(Place table) {
        Range range = table.range();
        int wanted = decisions.size();
        boolean down = (range.columns() == wanted || range.columns() == wanted + 1)
                && (range.rows() > 1 || wanted > 1 || range.columns() == 1);
        if (!down && range.rows() != wanted && range.rows() != wanted + 1) {
            throw new InputException(
                    "The alternatives %s have %s, but must have one for each of the %s, and may have names before"
                            + " those.",
                    address(table), Text.count(range.columns(), "column"), Text.count(wanted, "decision cell"));
        }
        List<List<Place>> rows = IntStream.range(0, down ? range.rows() : range.columns())
                .mapToObj(i -> new Place(table.sheet(), down ? range.row(i) : range.column(i)).cells())
                .filter(row -> row.stream().anyMatch(cell -> !"".equals(cells.value(cell))))
                .limit(MonteCarlo.MOST_ALTERNATIVES + 2)
                .toList();
        boolean headed =
                rows.size() > 1 && isText(rows.get(0)) && rows.stream().skip(1).noneMatch(this::isText);
        return headed ? rows.subList(1, rows.size()) : rows;
    }

    private boolean isText(List<Place> row) {
        return row.stream().allMatch(cell -> cells.value(cell) instanceof String);
    }

    private void readAlternative(List<Place> row) {
        List<Place> own = row.subList(row.size() - decisions.size(), row.size());
        for (Place cell : own) {
            Object value = cells.value(cell);
            if (!(value instanceof Double) && !(value instanceof String text && !text.isEmpty())) {
                throw new InputException(
                        "The alternative in %s is %s.", address(cell), "".equals(value) ? "empty" : "an error");
            }
        }
        values.add(own.stream().map(cells::value).toList());
        String given = own.size() < row.size() ? cells.shown(row.get(0)) : "";
        name(given.isBlank() ? own.stream().map(cells::shown).collect(Collectors.joining(" / ")) : given);
    }

    private void name(String wanted) {
        String name = wanted.strip();
        for (int number = 2; names.contains(name); number++) {
            name = wanted.strip() + " (" + number + ")";
        }
        names.add(name);
        if (names.size() > MonteCarlo.MOST_ALTERNATIVES) {
            throw new InputException(
                    "There are more than %s alternatives, which is the limit.", MonteCarlo.MOST_ALTERNATIVES);
        }
    }

    private List<Place> few(String argument, Place place) {
        if (place.size() > MonteCarlo.MOST_ALTERNATIVES) {
            throw new InputException(
                    "The %s %s has %s cells, but may have at most %s.",
                    argument, address(place), place.size(), MonteCarlo.MOST_ALTERNATIVES);
        }
        return place.cells();
    }

    private Place place(String argument, String text) {
        return find(text)
                .orElseThrow(() -> new InputException(
                        "%s is %s, but it must be an address such as B1 or E2:E6, or a name.",
                        argument, Cell.describe(text)));
    }

    private Optional<Place> find(String text) {
        return Addresses.parse(cells.document(), text, cells.range(near)).map(Place::of);
    }
}
