package org.verdict.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;
import org.verdict.internal.WrongKindException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DurationText;
import org.verdict.table.words.Missing;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Quantity;
import org.verdict.table.words.Quantity.Mark;

/** Reads a column as numbers. Text is read by what the whole column shows about its unit and its decimal mark. */
final class NumberColumn {
    private static final String IMPORT_AGAIN = "import the file again with the language in which it was written";

    /** A decimal misread as thousands is a thousand times too large; this leaves room for the column's own spread. */
    private static final double MISREAD_RATIO = 30;

    private final Column column;
    private final double[] values;
    private final Map<String, Integer> units = new HashMap<>();
    private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
    private final String unit;
    private Optional<Format> format = Optional.empty();

    NumberColumn(Column column, Predicate<String> understood) {
        this.column = column;
        this.values = new double[column.size()];
        boolean dated = column.is(ColumnKind.DATES);
        int texts = 0;
        boolean durations = readDurations(understood);
        for (int row = 0; row < values.length && !durations; row++) {
            values[row] = column.stored(row);
            if (!Double.isNaN(values[row]) && !dated && column.format(row).meaning() == Format.Meaning.DATE) {
                throw new WrongKindException(
                        "%s is the date %s, but %s must hold numbers: if Calc turned a number into that date, %s.",
                        column.address(row), column.shown(row), column.name(), IMPORT_AGAIN);
            }
            if (isText(row, understood)) {
                Quantity quantity = quantity(row);
                units.merge(quantity.unit(), 1, Integer::sum);
                marks.add(quantity.mark());
                texts++;
            }
        }
        unit = texts == 0 ? "" : sharedUnit(texts);
        if (texts > 0) {
            readTexts(understood);
        }
    }

    double[] values() {
        return values;
    }

    String unit() {
        return unit;
    }

    /** The format of lengths of time that were read from text. */
    Optional<Format> format() {
        return format;
    }

    /** Reads the column as lengths of time, if all its text is such, and no one unit would do. */
    private boolean readDurations(Predicate<String> understood) {
        IntPredicate written = row -> column.text(row) != null
                && !Missing.replacesNumber(column.text(row))
                && DurationText.days(column.text(row), true).isPresent();
        List<String> texts = IntStream.range(0, values.length)
                .filter(written)
                .mapToObj(column::text)
                .toList();
        boolean plain = texts.stream().noneMatch(DurationText::isCompound)
                && texts.stream()
                                .map(text -> Quantity.parse(text).orElseThrow().unit())
                                .distinct()
                                .count()
                        < 2;
        if (plain
                || 2L * texts.size()
                        <= IntStream.range(0, values.length)
                                .filter(row -> !column.isMissing(row)
                                        && column.format(row).meaning() != Format.Meaning.TIME)
                                .count()) {
            return false;
        }
        boolean seconds = texts.stream().anyMatch(DurationText::showsSeconds);
        for (int row = 0; row < values.length; row++) {
            values[row] = written.test(row)
                    ? DurationText.days(column.text(row), seconds).orElseThrow()
                    : column.stored(row);
            boolean bare =
                    Math.abs(column.stored(row)) > 0 && column.format(row).meaning() != Format.Meaning.TIME;
            if (bare || (!written.test(row) && isText(row, understood))) {
                throw column.refusal(row, "lengths of time, like " + Cell.describe(texts.get(0)));
            }
        }
        format = Optional.of(DurationText.format(seconds));
        return true;
    }

    private boolean isText(int row, Predicate<String> understood) {
        String text = column.text(row);
        return text != null && !Missing.replacesNumber(text) && !understood.test(text);
    }

    private Quantity quantity(int row) {
        Optional<Quantity> quantity = Quantity.parse(column.text(row));
        if (quantity.isEmpty()) {
            throw column.refusal(row, "numbers: correct it, or clear it if the value is unknown");
        }
        return quantity.get();
    }

    /** Calc turns some amounts of money into numbers and leaves others as text, so a currency need not be on all. */
    private String sharedUnit(int texts) {
        String commonest =
                Collections.max(units.entrySet(), Map.Entry.comparingByValue()).getKey();
        if (commonest.isEmpty()) {
            return "";
        }
        int[] plain = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row])
                        && !(isCurrency(commonest) && column.format(row).code().contains(commonest)))
                .toArray();
        if (plain.length > 0 && plain.length < texts) {
            throw column.refusal(plain[0], "numbers that all have one unit, and the others are in " + commonest);
        }
        return plain.length == 0 ? commonest : "";
    }

    private static boolean isCurrency(String unit) {
        return unit.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
    }

    private void readTexts(Predicate<String> understood) {
        marks.remove(Mark.UNKNOWN);
        Mark decimal = marks.size() == 1 ? marks.iterator().next() : Mark.UNKNOWN;
        int largestDecimal = -1;
        for (int row = 0; row < values.length; row++) {
            if (isText(row, understood)) {
                Quantity quantity = quantity(row);
                OptionalDouble value = quantity.value(decimal);
                if (!quantity.unit().equals(unit)) {
                    throw column.refusal(
                            row,
                            unit.isEmpty()
                                    ? "plain numbers"
                                    : "numbers that all have one unit, and the others are in " + unit);
                }
                if (value.isEmpty()) {
                    throw NumberText.refusal(column.address(row), quantity.digits(), "a number");
                }
                values[row] = value.getAsDouble();
                if (quantity.mark() != Mark.UNKNOWN
                        && (largestDecimal < 0 || Math.abs(values[row]) > Math.abs(values[largestDecimal]))) {
                    largestDecimal = row;
                }
            }
        }
        if (largestDecimal >= 0) {
            refuseMisreadDecimals(largestDecimal);
            refuseMisreadThousands(largestDecimal);
        }
    }

    /** It also leaves "735,1" as text, but takes "1.500" for one and a half. */
    private void refuseMisreadThousands(int largestDecimal) {
        double typical = StatUtils.percentile(
                IntStream.range(0, values.length)
                        .filter(row -> column.text(row) != null && !Double.isNaN(values[row]))
                        .mapToDouble(row -> Math.abs(values[row]))
                        .toArray(),
                50);
        int[] fractions = IntStream.range(0, values.length)
                .filter(row -> Math.abs(column.stored(row) % 1) > 0)
                .toArray();
        if (fractions.length > 0
                && Arrays.stream(fractions)
                        .mapToDouble(row -> Math.abs(values[row]))
                        .allMatch(value ->
                                value > 1 && MISREAD_RATIO * value < typical && Precision.round(value, 3) == value)) {
            throw misread(fractions[0], largestDecimal, "a mark of thousands for a decimal mark");
        }
    }

    private WrongKindException misread(int number, int text, String mistake) {
        return new WrongKindException(
                "%s is %s while %s is the text %s, so Calc seems to have taken %s: %s.",
                column.address(number),
                column.stored(number),
                column.address(text),
                Cell.describe(column.text(text)),
                mistake,
                IMPORT_AGAIN);
    }

    /** Under the wrong language Calc leaves "20.5" as text, but takes "20.125" for twenty thousand. */
    private void refuseMisreadDecimals(int largestDecimal) {
        double limit = Math.max(999, MISREAD_RATIO * Math.abs(values[largestDecimal]));
        for (int row = 0; row < values.length; row++) {
            double stored = column.stored(row);
            if (Math.abs(stored) > limit && Math.abs(stored) < 1e6 && stored == Math.rint(stored)) {
                throw misread(row, largestDecimal, "a decimal mark for thousands");
            }
        }
    }
}
