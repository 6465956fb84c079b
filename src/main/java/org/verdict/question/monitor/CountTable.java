package org.verdict.question.monitor;

import java.util.Optional;
import java.util.function.Supplier;
import org.verdict.internal.AdviceException;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.PeriodException;
import org.verdict.question.Combine;
import org.verdict.question.DatedValues;
import org.verdict.question.SeriesReader;
import org.verdict.question.ValueColumns;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.time.TimeSeries;

/** The columns of a table of counts, on their calendar. */
public record CountTable(DatedValues read, Optional<Column> expected) {
    private static final String EXPOSURE_WORDS = "exposure|distance|km|miles|hours|days|years|time|area|length";

    /** What a column of sizes holds. */
    public enum SizeKind {
        AUTO,
        UNITS,
        EXPOSURE
    }

    public static CountTable read(
            SeriesReader reader, ColumnChoice counts, ColumnChoice sizes, Optional<Column> expected) {
        DatedValues read = reader.log(counts, sizes)
                .orElseGet(() -> reader.read(ValueColumns.choose(reader.reading(), counts, sizes), Combine.SUM));
        return new CountTable(read, expected.map(read::alongside));
    }

    public TimeSeries time() {
        return read.time();
    }

    public Column counts() {
        return read.values();
    }

    public Optional<Column> sizes() {
        return read.sizes();
    }

    /** All that a method is given of it, for an {@link Analysis}. */
    public Object[] data(CountSeries series) {
        return new Object[] {
            numbers(counts()),
            sizes().map(this::numbers).orElse(null),
            expected.map(this::numbers).orElse(null),
            series.hasUnits(),
            time().periodsPerWeek(),
            time().periodsPerYear()
        };
    }

    /** The series. A count above its units is refused with the advice {@code asExposure}. */
    public CountSeries series(SizeKind kind, Option asExposure) {
        return withAddresses(Optional.of(asExposure).filter(any -> kind == SizeKind.AUTO), () -> {
            CountSeries series = CountSeries.of(numbers(counts()))
                    .withCalendar(
                            time().periodsPerWeek().orElse(0),
                            time().periodsPerYear().orElse(0));
            if (expected.isPresent()) {
                series = series.withExpected(numbers(expected.get()));
            }
            if (sizes().isEmpty()) {
                return series;
            }
            return switch (kind == SizeKind.AUTO && sizes().get().isHeaded(EXPOSURE_WORDS) ? SizeKind.EXPOSURE : kind) {
                case AUTO -> series.withSizes(numbers(sizes().get()));
                case UNITS -> series.withUnits(numbers(sizes().get()));
                case EXPOSURE -> series.withExposure(numbers(sizes().get()));
            };
        });
    }

    /** In order of periods, with NaN for missing ones. */
    public double[] numbers(Column column) {
        return time().arrange(column.numbers());
    }

    /** Such as "12 weeks". */
    public String periods(double number) {
        return periods(time(), number);
    }

    static String periods(TimeSeries time, double number) {
        String rounded = Text.rounded(number, number < 10 ? 2 : number == Math.rint(number) ? 15 : 2);
        return rounded + " " + time.noun() + (rounded.equals("1") ? "" : "s");
    }

    private CountSeries withAddresses(Optional<Option> asExposure, Supplier<CountSeries> building) {
        try {
            return building.get();
        } catch (PeriodException refusal) {
            Column column =
                    switch (refusal.field()) {
                        case COUNTS, COUNTS_OF_UNITS -> counts();
                        case SIZES -> sizes().orElseThrow();
                        case EXPECTED -> expected.orElseThrow();
                    };
            boolean mayBeExposure = refusal.field() == PeriodException.Field.COUNTS_OF_UNITS && asExposure.isPresent();
            throw new AdviceException(
                    "%s is %s, but it must be %s%s.",
                    column.address(time().row(refusal.period())),
                    numbers(column)[refusal.period()],
                    refusal.allowed(),
                    mayBeExposure
                            ? Message.of(
                                    ": correct it or, if a unit can be counted several times, give %s",
                                    asExposure.get())
                            : "");
        }
    }
}
