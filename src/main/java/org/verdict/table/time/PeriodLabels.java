package org.verdict.table.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verdict.table.Column;
import org.verdict.table.words.DateText;

/** Reads periods that are named without being dates: "Week 7", the fiscal year "2019/20", or a month's bare name. */
final class PeriodLabels {
    private static final int MONTHS = 12;
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:week|wk|w|kw|woche|day|tag|month|monat|period|year|jahr|fy)[ .-]?(\\d{1,4})");
    private static final Pattern FISCAL_YEAR = Pattern.compile("(?i)(?:fy ?)?([12]\\d{3})[-/–](?:[12]\\d)?(\\d\\d)");

    private PeriodLabels() {}

    /** A number for each row, with NaN where it is missing, if all of a column's entries are labels of one kind. */
    static Optional<double[]> of(Column column) {
        if (column.filled() < 2) {
            return Optional.empty();
        }
        List<ToDoubleFunction<String>> kinds = List.of(PeriodLabels::numbered, PeriodLabels::fiscalYear);
        return kinds.stream()
                .flatMap(kind -> read(column, kind).stream())
                .findFirst()
                .or(() -> column.size() > MONTHS || column.filled() < column.size()
                        ? Optional.empty()
                        : read(column, PeriodLabels::month).flatMap(PeriodLabels::acrossNewYear));
    }

    private static Optional<double[]> read(Column column, ToDoubleFunction<String> kind) {
        double[] numbers = new double[column.size()];
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = column.text(row) == null ? Double.NaN : kind.applyAsDouble(column.text(row));
            if (Double.isNaN(numbers[row]) && !column.isMissing(row)) {
                return Optional.empty();
            }
        }
        return Optional.of(numbers);
    }

    private static double numbered(String text) {
        Matcher form = NUMBERED.matcher(text);
        return form.matches() ? Integer.parseInt(form.group(1)) : Double.NaN;
    }

    private static double fiscalYear(String text) {
        Matcher form = FISCAL_YEAR.matcher(text);
        boolean follows =
                form.matches() && (Integer.parseInt(form.group(1)) + 1) % 100 == Integer.parseInt(form.group(2));
        return follows ? Integer.parseInt(form.group(1)) : Double.NaN;
    }

    private static double month(String text) {
        int month = DateText.month(text);
        return month == 0 ? Double.NaN : month;
    }

    /**
     * Months in a row, forwards or backwards, counted on through December. In another order their years are unknown.
     */
    private static Optional<double[]> acrossNewYear(double[] months) {
        for (int step : new int[] {1, -1}) {
            double[] counted = IntStream.range(0, months.length)
                    .mapToDouble(i -> months[0] + MONTHS + step * i)
                    .toArray();
            if (Arrays.equals(
                    months,
                    Arrays.stream(counted)
                            .map(month -> (month - 1) % MONTHS + 1)
                            .toArray())) {
                return Optional.of(counted);
            }
        }
        return Optional.empty();
    }
}
