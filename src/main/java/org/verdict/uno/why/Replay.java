package org.verdict.uno.why;

import com.sun.star.uno.Any;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.ErrorValue;
import org.verdict.sheet.formula.Expression.Literal;
import org.verdict.sheet.formula.Expression.Operation;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.sheet.formula.ParsedFormula;

/**
 * Works through one cell's formula as Calc did, and throws the {@link Failure} that it ends in. A value is a
 * {@code Double}, a {@code String}, an {@code Object[][]}, an {@link Area} that has not been read yet, or null.
 */
final class Replay {
    private final ErrorExplainer explainer;
    private final Area cell;
    private final String formula;
    private final Optional<Area> array;

    /** The cells that an enclosing MULTIPLE.OPERATIONS replaces, by address. */
    private final Map<String, Object> substitutes;

    /** What the cells that were worked through with those substitutes gave, by address. */
    private Map<String, Object> reworked = new HashMap<>();

    /** The names that the enclosing LET functions define, in upper case. */
    private Map<String, Object> variables = Map.of();

    private Ranges ranges;
    private int narrowings;

    /** What Calc does with a range where one value belongs, which depends on the functions around it. */
    enum Ranges {
        /** It takes the cell in line with the formula. */
        NARROWED,
        /** It repeats the calculation for every cell. */
        WHOLE,
        UNKNOWN
    }

    Replay(ErrorExplainer explainer, Area cell, Map<String, Object> substitutes) {
        this.explainer = explainer;
        this.cell = cell;
        this.substitutes = substitutes;
        this.formula = cell.cell().getFormula();
        this.array = formula.startsWith("{") ? Optional.of(cell.wholeArray()) : Optional.empty();
        this.ranges = array.isPresent() ? Ranges.WHOLE : Ranges.NARROWED;
    }

    /** The cell's value. */
    Object run() {
        return single(evaluate(ParsedFormula.of(formula).root()), "The formula's result");
    }

    Object evaluate(Expression expression) {
        if (expression instanceof Literal literal) {
            return Operators.elementwise(each -> constant(each[0]), new Object[] {literal.value()});
        }
        if (expression instanceof Reference reference) {
            return resolve(reference);
        }
        if (expression instanceof Operation operation) {
            Object left = evaluate(operation.left());
            Object right = evaluate(operation.right());
            return switch (operation.operator()) {
                case ":" -> as(Area.class, left).span(as(Area.class, right));
                case "~", "!" -> throw new Untraceable();
                default -> Operators.apply(operation.operator(), operand(left), operand(right));
            };
        }
        return call((Call) expression);
    }

    /** The one value that Calc takes from a range or an array where one belongs. */
    Object single(Object value, String role) {
        Object[][] values = Operators.asArray(contents(narrowed(value, role)));
        if (array.isEmpty() && ranges != Ranges.NARROWED && values.length * values[0].length > 1) {
            throw new Untraceable();
        }
        Area origin = array.orElse(cell);
        return Failure.unless(Operators.element(values, cell.row() - origin.row(), cell.column() - origin.column()));
    }

    /** What an operator, or a function of single values, is given. */
    Object operand(Object value) {
        return contents(narrowed(value, "An operand"));
    }

    /** A range as the one cell that Calc takes from it, if it does so here. Any other value is returned as it is. */
    Object narrowed(Object value, String role) {
        if (!(value instanceof Area area) || area.isCell() || ranges == Ranges.WHOLE) {
            return value;
        }
        if (ranges == Ranges.UNKNOWN) {
            throw new Untraceable();
        }
        narrowings++;
        return area.inLineWith(cell)
                .orElseThrow(() -> Failure.because(
                        "%s is a range of %s by %s cells, but it must be a single value unless the formula is"
                                + " entered as an array formula.",
                        role, area.rows(), area.columns()));
    }

    /** How many ranges have been narrowed to one cell so far. */
    int narrowings() {
        return narrowings;
    }

    /** What an add-in is given for a range, which must hold no error. Calc turns one in a range into Err:504. */
    Object read(Object value) {
        Object contents = contents(value);
        Operators.firstFailure(contents).ifPresent(failure -> {
            throw new Failure(failure::reason, () -> false);
        });
        return contents;
    }

    /** The values of an area, with a {@link Failure} for each error. Any other value is returned as it is. */
    Object contents(Object value) {
        if (!(value instanceof Area area)) {
            return value;
        }
        if (area.isCell() && !substitutes.isEmpty()) {
            if (substitutes.containsKey(area.address())) {
                return substitutes.get(area.address());
            }
            if (area.cell().getFormula().startsWith("=")) {
                return reworked(area);
            }
        }
        Object[][] values = area.values();
        String[][] formulas = substitutes.isEmpty() ? null : area.formulas();
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values[row].length; column++) {
                if (formulas != null && formulas[row][column].startsWith("=")) {
                    Area formulaCell = area.offset(row, column, 1, 1);
                    values[row][column] = Failure.attempt(() -> contents(formulaCell));
                } else if (values[row][column] instanceof Any) {
                    values[row][column] = explainer.inherited(area.offset(row, column, 1, 1));
                }
            }
        }
        return area.isCell() ? Failure.unless(values[0][0]) : values;
    }

    Ranges ranges() {
        return ranges;
    }

    /** Calculates the arguments of a function that treats ranges so. Inside an array they stay whole. */
    <T> T treating(Ranges inside, Supplier<T> calculation) {
        Ranges outside = ranges;
        ranges = outside == Ranges.WHOLE ? outside : inside;
        try {
            return calculation.get();
        } finally {
            ranges = outside;
        }
    }

    private Object reworked(Area formulaCell) {
        String address = formulaCell.address();
        if (!reworked.containsKey(address)) {
            Replay replay = new Replay(explainer, formulaCell, substitutes);
            replay.reworked = reworked;
            reworked.put(address, replay.run());
        }
        return reworked.get(address);
    }

    private Object resolve(Reference reference) {
        String name = reference.text().toUpperCase(Locale.ROOT);
        if (variables.containsKey(name)) {
            return Failure.unless(variables.get(name));
        }
        Object target = explainer.document().resolve(reference.text(), cell).orElseThrow(() -> unknown(reference));
        return target instanceof Expression named ? evaluate(named) : target;
    }

    /** Calc has other ways to find a name, such as column labels, so the cell must show that it found none. */
    private RuntimeException unknown(Reference reference) {
        String word = reference.text().replace("'", "");
        return cell.error().equals("#NAME?") && word.matches("[\\p{L}\\p{N}_ ]+")
                ? Failure.because("%s is not a name that Calc knows: put a word in quotes, as in \"%s\".", word, word)
                : new Untraceable();
    }

    private Object call(Call call) {
        List<Expression> arguments = call.arguments();
        Optional<Declaration> ours = Family.find(call.function());
        if (ours.isPresent()) {
            return new VerdictCall(this, explainer, ours.get()).evaluate(arguments);
        }
        Branches branches = new Branches(this, arguments);
        return switch (call.function()) {
            case "IF" -> branches.ifThenElse();
            case "IFS" -> branches.firstThatHolds();
            case "SWITCH" -> branches.firstThatEquals();
            case "CHOOSE" -> evaluate(required(arguments, whole(arguments, 0, 0)));
            case "IFERROR" -> branches.recover(failure -> true);
            case "IFNA" -> branches.recover(Failure::isNotAvailable);
            case "ISERROR" -> branches.is(Failure.class::isInstance);
            case "ISERR" -> branches.is(value -> value instanceof Failure failure && !failure.isNotAvailable());
            case "ISNA" -> branches.is(value -> value instanceof Failure failure && failure.isNotAvailable());
            case "ISNUMBER" -> branches.is(Double.class::isInstance);
            case "ISTEXT" -> branches.is(Replay::isText);
            case "ISNONTEXT" -> branches.is(value -> !isText(value));
            case "ISBLANK" -> branches.isBlank();
            case "LET" -> let(arguments);
            case "ROW", "COLUMN", "ROWS", "COLUMNS" -> position(call);
            case "OFFSET" -> offset(arguments);
            case "INDEX" -> index(call);
            case "INDIRECT" ->
                evaluate(new Reference(as(String.class, single(evaluate(required(arguments, 0)), "The address"))));
            case "TABLE", "MULTIPLE.OPERATIONS" -> substitute(arguments);
            default -> builtIn(call);
        };
    }

    /** An argument without which Calc itself refuses a function. */
    static <T> T required(List<T> arguments, int index) {
        if (index < 0 || index >= arguments.size()) {
            throw new Untraceable();
        }
        return arguments.get(index);
    }

    /** A value that Calc itself refuses unless it is of that kind. */
    static <T> T as(Class<T> kind, Object value) {
        if (!kind.isInstance(value)) {
            throw new Untraceable();
        }
        return kind.cast(value);
    }

    private static Object constant(Object value) {
        if (value instanceof ErrorValue error) {
            throw Failure.ofCalc(error.text().equals("#N/A"));
        }
        return value;
    }

    private static boolean isText(Object value) {
        return value instanceof String text && !text.isEmpty();
    }

    private Object builtIn(Call call) {
        return BuiltIn.evaluate(this, explainer.document(), call);
    }

    private Object let(List<Expression> arguments) {
        explainer.document().checkKnown("LET");
        Map<String, Object> outer = variables;
        variables = new HashMap<>(outer);
        try {
            for (int i = 0; i + 2 < arguments.size(); i += 2) {
                Expression definition = arguments.get(i + 1);
                variables.put(
                        as(Reference.class, arguments.get(i)).text().toUpperCase(Locale.ROOT),
                        Failure.attempt(() -> treating(Ranges.UNKNOWN, () -> evaluate(definition))));
            }
            return treating(Ranges.UNKNOWN, () -> evaluate(required(arguments, arguments.size() - 1)));
        } finally {
            variables = outer;
        }
    }

    private Object position(Call call) {
        Object target = call.arguments().isEmpty()
                ? array.orElse(cell)
                : evaluate(call.arguments().get(0));
        if (!(target instanceof Area area)) {
            return builtIn(call);
        }
        return switch (call.function()) {
            case "ROWS" -> (double) area.rows();
            case "COLUMNS" -> (double) area.columns();
            case "ROW" ->
                IntStream.rangeClosed(1, area.rows())
                        .mapToObj(i -> new Object[] {(double) area.row() + i})
                        .toArray(Object[][]::new);
            default ->
                new Object[][] {
                    IntStream.rangeClosed(1, area.columns())
                            .mapToObj(i -> (double) area.column() + i)
                            .toArray()
                };
        };
    }

    private Area offset(List<Expression> arguments) {
        Area base = as(Area.class, evaluate(required(arguments, 0)));
        int height = whole(arguments, 3, base.rows());
        return base.offset(whole(arguments, 1, 0), whole(arguments, 2, 0), height, whole(arguments, 4, base.columns()));
    }

    private Object index(Call call) {
        List<Expression> arguments = call.arguments();
        if (!(treating(Ranges.WHOLE, () -> evaluate(required(arguments, 0))) instanceof Area base)) {
            return builtIn(call);
        }
        boolean across = base.rows() == 1 && arguments.size() == 2;
        int row = across ? 0 : whole(arguments, 1, 0);
        int column = whole(arguments, across ? 1 : 2, 0);
        int height = row == 0 ? base.rows() : 1;
        return base.offset(Math.max(0, row - 1), Math.max(0, column - 1), height, column == 0 ? base.columns() : 1);
    }

    private Object substitute(List<Expression> arguments) {
        Map<String, Object> replaced = new HashMap<>(substitutes);
        for (int i = 1; i + 1 < arguments.size(); i += 2) {
            replaced.put(as(Area.class, evaluate(arguments.get(i))).address(), read(evaluate(arguments.get(i + 1))));
        }
        return new Replay(explainer, as(Area.class, evaluate(required(arguments, 0))), replaced).run();
    }

    private int whole(List<Expression> arguments, int index, int otherwise) {
        Object value = index < arguments.size() ? evaluate(arguments.get(index)) : null;
        return value == null ? otherwise : (int) Operators.number(single(value, "An argument"));
    }
}
