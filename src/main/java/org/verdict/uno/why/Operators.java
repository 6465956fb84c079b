package org.verdict.uno.why;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.verdict.internal.Text;

/** Calc's binary operators, on single values and element by element on arrays. */
final class Operators {
    private Operators() {}

    static Object apply(String operator, Object left, Object right) {
        return elementwise(each -> single(operator, Failure.unless(each[0]), Failure.unless(each[1])), left, right);
    }

    /** A function of single values. If any is an array so is the result, with a {@link Failure} where it fails. */
    static Object elementwise(Function<Object[], Object> function, Object... values) {
        if (Arrays.stream(values).noneMatch(Object[][].class::isInstance)) {
            return function.apply(values);
        }
        List<Object[][]> arrays = Arrays.stream(values).map(Operators::asArray).toList();
        int rows = arrays.stream().mapToInt(array -> array.length).reduce(1, Operators::extent);
        int columns = arrays.stream().mapToInt(array -> array[0].length).reduce(1, Operators::extent);
        Object[][] result = new Object[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Object[] each = new Object[values.length];
                for (int i = 0; i < each.length; i++) {
                    each[i] = element(arrays.get(i), row, column);
                }
                result[row][column] = Failure.attempt(() -> function.apply(each));
            }
        }
        return result;
    }

    /** The first error in a value or an array, reading by rows. */
    static Optional<Failure> firstFailure(Object value) {
        return Arrays.stream(asArray(value))
                .flatMap(Arrays::stream)
                .filter(Failure.class::isInstance)
                .map(Failure.class::cast)
                .findFirst();
    }

    /** An element of an array, where a single row or column repeats. */
    static Object element(Object[][] array, int row, int column) {
        int r = array.length == 1 ? 0 : row;
        int c = array[0].length == 1 ? 0 : column;
        if (r >= array.length || c >= array[0].length) {
            throw Failure.because(
                    "The array formula covers more cells than its result, which has %s and %s.",
                    Text.count(array.length, "row"), Text.count(array[0].length, "column"));
        }
        return array[r][c];
    }

    static Object[][] asArray(Object value) {
        return value instanceof Object[][] array ? array : new Object[][] {{value}};
    }

    /** A value as a number; a blank is 0. How Calc reads other text depends on its settings. */
    static double number(Object value) {
        if (value == null || value.equals("")) {
            return 0;
        }
        try {
            return value instanceof String text ? Double.parseDouble(text) : Replay.as(Double.class, value);
        } catch (NumberFormatException notANumber) {
            throw new Untraceable();
        }
    }

    private static int extent(int a, int b) {
        return a == 1 || b == 1 ? Math.max(a, b) : Math.min(a, b);
    }

    private static Object single(String operator, Object left, Object right) {
        return switch (operator) {
            case "&" -> Text.format("%s%s", left, right);
            case "+" -> finite(number(left) + number(right));
            case "-" -> finite(number(left) - number(right));
            case "*" -> finite(number(left) * number(right));
            case "/" -> finite(number(left) / number(right));
            case "^" -> finite(Math.pow(number(left), number(right)));
            default -> {
                int order = compare(left, right);
                yield operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=") ? 1.0 : 0.0;
            }
        };
    }

    /** Text comes after numbers. */
    private static int compare(Object left, Object right) {
        if (left instanceof String a && right instanceof String b) {
            return a.compareToIgnoreCase(b);
        }
        if (left instanceof String text && !text.isEmpty()) {
            return 1;
        }
        if (right instanceof String text && !text.isEmpty()) {
            return -1;
        }
        return (int) Math.signum(number(left) - number(right));
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw Failure.ofCalc(false);
        }
        return value;
    }
}
