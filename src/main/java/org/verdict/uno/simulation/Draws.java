package org.verdict.uno.simulation;

import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.report.page.Range;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula;
import org.verdict.uno.api.Uno;

/**
 * Puts cells of a new sheet in place of the random functions in a copy of a workbook, so that we choose the numbers.
 * Each call gets as many as Calc would draw. In an array formula RAND() draws one for each cell, RANDBETWEEN() one for
 * each element of its arguments, and a single value in a branch of IF() is drawn anew for each element of the
 * condition. A call for which that number is not sure is left as it is.
 */
final class Draws {
    private static final String BETWEEN = "COM.SUN.STAR.SHEET.ADDIN.ANALYSIS.GETRANDBETWEEN";
    private static final Set<String> REPLACED = Set.of("RAND", "RAND.NV", "RANDBETWEEN.NV", "RANDBETWEEN", BETWEEN);
    private static final Set<String> BRANCHING = Set.of("IF", "CHOOSE", "IFERROR", "IFNA");
    private static final Pattern OF_ANY_SIZE = Pattern.compile("\\b(OFFSET|INDIRECT|FILTER|UNIQUE|SEQUENCE)\\(");
    private static final Range SINGLE = Range.cell(0, 0);
    private static final Range SCRATCH = Range.of("AMJ1048576");
    private static final int MOST = 100_000;
    private static final int DEEPEST_NAMES = 20;

    private final Cells cells;
    private final int sheet;
    private final String prefix;
    private final Map<String, Optional<Range>> shapes = new HashMap<>();
    private final List<Place> uncontrolled = new ArrayList<>();
    private int count;
    private int rowsOfBlocks;

    /**
     * Where a part of a formula stands. A shape is a range at A1.
     *
     * @param array whether ranges are taken as arrays there
     * @param repeats the shape of the condition for each of whose elements it is evaluated, if that is known
     * @param names the number of names that it lies within
     */
    private record Context(Place formula, boolean array, Optional<Range> repeats, int names) {}

    Draws(Cells cells, Precedents precedents) {
        this.cells = cells;
        this.sheet = cells.sheetNames().size();
        String name = "Draws" + UUID.randomUUID().toString().replace("-", "");
        cells.document().getSheets().insertNewByName(name, (short) sheet);
        this.prefix = "$" + name + ".";
        Set<Place> done = new HashSet<>();
        precedents.formulas().forEach((cell, formula) -> {
            if (formula.calls().stream().anyMatch(Draws::isRandom)) {
                boolean array = formula.text().startsWith("{");
                Place whole = array ? cells.array(cell) : cell;
                if (done.add(whole)) {
                    control(whole, formula.text(), array);
                }
            }
        });
    }

    /** Whether a function of Calc's draws random numbers. */
    static boolean isRandom(String function) {
        return REPLACED.contains(function) || function.equals("RANDARRAY");
    }

    int count() {
        return count;
    }

    /** The cells to write the numbers into, if there are any. */
    Optional<Place> column() {
        return count == 0 ? Optional.empty() : Optional.of(new Place(sheet, SINGLE.sized(count, 1)));
    }

    /** The formulas that still draw numbers of their own. */
    List<Place> uncontrolled() {
        return uncontrolled;
    }

    private void control(Place place, String text, boolean array) {
        if (Uno.as(XProtectable.class, cells.sheet(place.sheet())).isProtected()) {
            uncontrolled.add(place);
            return;
        }
        String formula = rewrite(text, new Context(place, array, Optional.of(SINGLE), 0));
        if (array) {
            setArray(place, formula);
        } else {
            cells.cell(place).setFormula(formula);
        }
        if (isRandom(formula, place.sheet(), 0)) {
            uncontrolled.add(place);
        }
    }

    private String rewrite(String text, Context context) {
        if (text.isEmpty()) {
            return text;
        }
        ParsedFormula formula = ParsedFormula.of(text);
        return formula.rewritten(part -> {
            if (part instanceof Call call) {
                return replace(call.function(), formula.arguments(call), context);
            }
            return part instanceof Reference name && !name.isCell()
                    ? spelledOut(name.text(), context)
                    : Optional.empty();
        });
    }

    /** A name that stands for a random formula draws anew at each use. */
    private Optional<String> spelledOut(String name, Context context) {
        Context within = new Context(context.formula(), context.array(), context.repeats(), context.names() + 1);
        int on = context.formula().sheet();
        return cells.definition(name, on)
                .filter(text -> isRandom(text, on, within.names()) && Precedents.isFixed(ParsedFormula.of(text)))
                .map(text -> "(" + rewrite(text, within) + ")");
    }

    private Optional<String> replace(String function, List<String> arguments, Context context) {
        int on = context.formula().sheet();
        if (REPLACED.contains(function)) {
            return drawn(function, arguments, context);
        }
        if (arguments.stream().noneMatch(argument -> isRandom(argument, on, 0))) {
            return Optional.empty();
        }
        if (function.equals("SUMPRODUCT")) {
            Context within = new Context(context.formula(), true, context.repeats(), context.names());
            return Optional.of(call(function, arguments.stream().map(argument -> rewrite(argument, within))));
        }
        if (!BRANCHING.contains(function)) {
            return Optional.empty();
        }
        String condition = rewrite(arguments.get(0), context);
        Stream<String> branches = arguments.stream()
                .skip(1)
                .map(branch ->
                        isRandom(branch, on, 0) ? rewrite(branch, inBranch(condition, branch, context)) : branch);
        return Optional.of(call(function, Stream.concat(Stream.of(condition), branches)));
    }

    /** Calc evaluates a branch that is itself an array only once. */
    private Context inBranch(String condition, String branch, Context context) {
        int on = context.formula().sheet();
        Optional<Range> repeats = shape(condition, on).flatMap(tested -> {
            if (tested.equals(SINGLE)) {
                return context.repeats();
            }
            return shape(branch, on).filter(own -> context.array()).map(own -> own.equals(SINGLE) ? tested : SINGLE);
        });
        return new Context(context.formula(), context.array(), repeats, context.names());
    }

    private Optional<String> drawn(String function, List<String> arguments, Context context) {
        boolean between = function.contains("BETWEEN");
        if (arguments.size() != (between ? 2 : 0) || arguments.contains("")) {
            return Optional.empty();
        }
        List<String> ends =
                arguments.stream().map(argument -> rewrite(argument, context)).toList();
        Range at = context.formula().range();
        Range own =
                function.equals("RAND") || function.endsWith(".NV") ? SINGLE.sized(at.rows(), at.columns()) : SINGLE;
        Optional<Range> ofEnds = between && context.array()
                ? shape(
                        "(" + ends.get(0) + ")+(" + ends.get(1) + ")",
                        context.formula().sheet())
                : Optional.of(SINGLE);
        return context.repeats()
                .flatMap(repeats -> repeats.equals(SINGLE) ? ofEnds.map(own::including) : Optional.of(repeats))
                .filter(shape -> count + (long) shape.rows() * shape.columns() <= MOST)
                .map(this::take)
                .map(uniform -> between ? between(uniform, ends.get(0), ends.get(1)) : "(" + uniform + "+0)");
    }

    /** As in Calc, the ends are rounded away from 0, and ends in the wrong order are an error. */
    private static String between(String uniform, String from, String to) {
        String low = from.matches("\\d+") ? from : "ROUNDUP(" + from + ")";
        String high = to.matches("\\d+") ? to : "ROUNDUP(" + to + ")";
        return "(%2$s+INT(%1$s*(%3$s-%2$s+1))+0*SQRT(%3$s-%2$s))".formatted(uniform, low, high);
    }

    /** The address of new numbers in a shape. They all lie in one column, so a wider block refers to them. */
    private String take(Range shape) {
        int first = count;
        count += shape.rows() * shape.columns();
        if (shape.columns() == 1) {
            return prefix + shape.moved(first, 0).fixed();
        }
        Range block = shape.moved(rowsOfBlocks, 1);
        rowsOfBlocks += shape.rows();
        int row = first;
        for (Place cell : new Place(sheet, block).cells()) {
            cells.cell(cell).setFormula("=" + Range.cell(0, row++));
        }
        return prefix + block.fixed();
    }

    /** The shape of an expression in an array formula. Unless that is plain, Calc is asked. */
    private Optional<Range> shape(String expression, int on) {
        if (expression.isEmpty() || OF_ANY_SIZE.matcher(expression).find()) {
            return Optional.empty();
        }
        if (!expression.contains("{")
                && ParsedFormula.of(expression).references().allMatch(Reference::isCell)) {
            return Optional.of(SINGLE);
        }
        return shapes.computeIfAbsent(on + " " + expression, key -> {
            int rows = measure("ROWS", expression, on);
            int columns = measure("COLUMNS", expression, on);
            return rows * columns == 0 ? Optional.empty() : Optional.of(SINGLE.sized(rows, columns));
        });
    }

    private int measure(String function, String expression, int on) {
        Place scratch = new Place(on, SCRATCH);
        setArray(scratch, "=IFERROR(%s(ISERROR(%s));1)".formatted(function, expression));
        int size = (int) cells.cell(scratch).getValue();
        setArray(scratch, "");
        return size;
    }

    private void setArray(Place place, String formula) {
        Uno.as(XArrayFormulaRange.class, cells.range(place)).setArrayFormula(formula);
    }

    /** Whether an expression calls a random function, itself or through names. */
    private boolean isRandom(String expression, int on, int names) {
        if (expression.isEmpty() || names > DEEPEST_NAMES) {
            return false;
        }
        ParsedFormula formula = ParsedFormula.of(expression);
        return formula.calls().map(Call::function).anyMatch(Draws::isRandom)
                || formula.references()
                        .filter(reference -> !reference.isCell())
                        .flatMap(name -> cells.definition(name.text(), on).stream())
                        .anyMatch(text -> isRandom(text, on, names + 1));
    }

    private static String call(String function, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(";", function + "(", ")"));
    }
}
