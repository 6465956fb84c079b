package org.verdict.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.table.layout.Outline;
import org.verdict.table.words.DateText;
import org.verdict.table.words.DateText.Order;
import org.verdict.table.words.ShortYears;

/** Settles how a column's two-digit years are read, by which reading makes sense of all its dates. */
final class YearDigits {
    private static final double LONGEST_QUARTER = 92;

    private YearDigits() {}

    /** The reading, unless the column has no such years, or they may be days. */
    static Optional<ShortYears> of(Column column) {
        List<String> texts = IntStream.range(0, column.size())
                .filter(row -> column.text(row) != null && !column.isMissing(row))
                .mapToObj(column::text)
                .toList();
        List<String> sample = Arrays.stream(
                        Outline.sample(IntStream.range(0, texts.size()).toArray()))
                .mapToObj(texts::get)
                .toList();
        ShortYears last = ShortYears.of(false, sample);
        ShortYears first = ShortYears.of(true, sample);
        if (sample.stream()
                .allMatch(text ->
                        last.inFull(text).equals(text) && first.inFull(text).equals(text))) {
            return Optional.empty();
        }
        if (sample.stream().anyMatch(ShortYears::mayBeDay)) {
            // "Mar-24" is followed by another month, and "Mar-04" by another day.
            return steps(sample, last, Order.DAY_FIRST)
                    .filter(steps -> steps.share(step -> step != 0 && Math.abs(step) <= LONGEST_QUARTER)
                            > steps.share(step -> Math.abs(step) > LONGEST_QUARTER))
                    .map(any -> last);
        }
        return Optional.of(disorder(sample, first) < disorder(sample, last) ? first : last);
    }

    /** The share of steps that go against the others; 1 if some text is then no date. */
    private static double disorder(List<String> texts, ShortYears years) {
        return Arrays.stream(Order.values())
                .flatMap(order -> steps(texts, years, order).stream())
                .mapToDouble(steps -> Math.min(steps.share(step -> step < 0), steps.share(step -> step > 0)))
                .min()
                .orElse(1);
    }

    private static Optional<Steps> steps(List<String> texts, ShortYears years, Order order) {
        double[] days = texts.stream()
                .filter(DateText::looksLikeDate)
                .mapToDouble(text -> DateText.parse(years.inFull(text), order)
                        .map(span -> (double) span.start().toLocalDate().toEpochDay())
                        .orElse(Double.NaN))
                .toArray();
        return Arrays.stream(days).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(new Steps(days));
    }
}
