package org.verdict.sheet.declare;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.ranges.Cells;
import org.verdict.sheet.ranges.Series;
import org.verdict.table.ColumnChoice;
import org.verdict.table.time.PeriodChoice;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Outcome;

/**
 * How cells become a value of one parameter type.
 *
 * @param words the valid words, if it takes any
 * @param absent the value of an omitted argument, for the optional types alone
 */
record Conversion(
        Kind kind, List<String> words, Function<Cells, Object> read, Optional<Object> absent, Subject subject) {
    private static final double LARGEST_EXACT_WHOLE = 1e15;

    /** What in the table a text names. */
    enum Subject {
        NOTHING,
        COLUMN,
        PERIOD
    }

    private Conversion(Kind kind, List<String> words, Function<Cells, Object> read) {
        this(kind, words, read, Optional.empty(), Subject.NOTHING);
    }

    /** The conversion to a parameter's type, for the argument of that name. */
    static Conversion to(Type type, String name) {
        if (type instanceof ParameterizedType generic) {
            Type inner = generic.getActualTypeArguments()[0];
            return generic.getRawType() == NumberOr.class
                    ? numberOr((Class<?>) inner)
                    : to(inner, name).optional(Optional::of, Optional.empty());
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return word(Words.of(plain), List.of(plain.getEnumConstants()));
        }
        return switch (plain.getSimpleName()) {
            case "double" -> new Conversion(Kind.NUMBER, List.of(), Conversion::number);
            case "int" -> new Conversion(Kind.NUMBER, List.of(), cells -> (int) whole(cells, Integer.MAX_VALUE));
            case "long" -> new Conversion(Kind.NUMBER, List.of(), cells -> (long) whole(cells, LARGEST_EXACT_WHOLE));
            case "boolean" -> new Conversion(Kind.NUMBER, List.of(), Conversion::truth);
            case "double[]" ->
                new Conversion(Kind.RANGE, List.of(), cells -> Series.in(cells).numbers());
            case "Cells" -> new Conversion(Kind.RANGE, List.of(), cells -> cells);
            case "CellReference" -> new Conversion(Kind.REFERENCE, List.of(), Conversion::only);
            case "Grid" -> new Conversion(Kind.TABLE, List.of(), Conversion::only);
            case "String" ->
                text(Subject.NOTHING, cell -> Text.format("%s", cell)).optional(text -> text, "");
            case "ColumnChoice" ->
                text(Subject.COLUMN, cell -> new ColumnChoice(name, cell))
                        .optional(choice -> choice, ColumnChoice.omitted(name));
            case "PeriodChoice" -> text(Subject.PERIOD, cell -> new PeriodChoice(name, cell));
            case "OptionalDouble" ->
                to(double.class, name).optional(v -> OptionalDouble.of((Double) v), OptionalDouble.empty());
            case "OptionalInt" -> to(int.class, name).optional(v -> OptionalInt.of((Integer) v), OptionalInt.empty());
            default -> ownConversion(plain);
        };
    }

    /** Any other type brings its conversion from a range, as a static method {@code of(Cells)}. */
    private static Conversion ownConversion(Class<?> type) {
        try {
            Method factory = Reflection.opened(type.getDeclaredMethod("of", Cells.class));
            return new Conversion(Kind.RANGE, List.of(), cells -> Reflection.call(factory, null, cells));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("No conversion from cells to " + type, e);
        }
    }

    private static Conversion text(Subject subject, Function<Object, Object> ofCell) {
        return new Conversion(Kind.TEXT, List.of(), cells -> ofCell.apply(cells.get(0, 0)), Optional.empty(), subject);
    }

    /** Reads one of the words as the value in the same position. */
    static Conversion word(List<String> words, List<?> values) {
        return new Conversion(Kind.WORD, words, cells -> values.get(Words.find(cells.name(), only(cells), words)));
    }

    Conversion optional(Function<Object, Object> present, Object omitted) {
        return new Conversion(kind, words, read.andThen(present), Optional.of(omitted), subject);
    }

    private static Conversion numberOr(Class<?> type) {
        List<String> words = Words.of(type);
        return new Conversion(Kind.NUMBER_OR_WORD, words, cells -> {
            int index = Words.indexOf(only(cells), words);
            if (index >= 0) {
                return new NumberOr<>(OptionalDouble.empty(), Optional.of(type.getEnumConstants()[index]));
            }
            return new NumberOr<>(OptionalDouble.of(number(cells, "a number, " + Words.list(words))), Optional.empty());
        });
    }

    private static Object only(Cells cells) {
        return cells.rows() == 0 ? "" : cells.get(0, 0);
    }

    private static double number(Cells cells) {
        return number(cells, "a number");
    }

    private static double number(Cells cells, String allowed) {
        OptionalDouble number = cells.rows() == 0 ? OptionalDouble.empty() : cells.number(0, 0);
        return number.orElseThrow(() -> NumberText.refusal(cells.name(), only(cells), allowed));
    }

    /** Forgives what Calc does not show: 0.1 * 3 * 10 is 3 to the user. */
    private static double whole(Cells cells, double largest) {
        double value = number(cells);
        double nearest = Math.rint(value);
        Checks.that(cells.name(), value, Math.abs(value - nearest) <= 4 * Math.ulp(nearest), "a whole number");
        Checks.that(cells.name(), value, Math.abs(nearest) <= largest, "a whole number of far smaller size");
        return nearest;
    }

    private static boolean truth(Cells cells) {
        OptionalDouble word = only(cells) instanceof String text ? Outcome.plainValue(text) : OptionalDouble.empty();
        double value = word.orElseGet(() -> number(cells, "TRUE or FALSE"));
        return Checks.that(cells.name(), value, value == 0 || value == 1, "TRUE or FALSE") == 1;
    }
}
