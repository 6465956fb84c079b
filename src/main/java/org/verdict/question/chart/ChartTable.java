package org.verdict.question.chart;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import org.verdict.charts.ChartKind;
import org.verdict.charts.Observations;
import org.verdict.internal.AdviceException;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.monitoring.CountSeries;
import org.verdict.question.Counts;
import org.verdict.question.Data;
import org.verdict.question.DatedValues;
import org.verdict.question.SeriesReader;
import org.verdict.question.Subgroups;
import org.verdict.question.ValueColumns;
import org.verdict.question.monitor.CountTable;
import org.verdict.question.monitor.CountTable.SizeKind;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.time.TimeSeries;

/**
 * What a control chart takes from a table.
 *
 * @param kind the kind that was asked for, or the one that gaps between events call for
 * @param inPoints whether the table gives shares as percentage points, such as 3.2 for 3.2%
 */
record ChartTable(DatedValues read, Observations data, ChartKind kind, boolean inPoints) {
    /** The range of more values says little, and no table of constants goes further. */
    private static final int MOST_IN_A_RANGE = 100;

    static ChartTable read(Reading reading, ChartQuestion asked) {
        SeriesReader reader = new SeriesReader(reading, asked);
        ChartKind kind = asked.kind();
        boolean measured = kind.isOfMeasurements() || (!kind.isOfCounts() && asked.data() == Data.MEASUREMENTS);
        return new Gaps(reading, asked)
                .read()
                .or(() -> measured
                        ? Optional.empty()
                        : Percentages.in(reading, asked)
                                .map(shares -> of(shares.counted(reader), kind, shares.inPoints())))
                .orElseGet(() -> {
                    boolean counts = !measured
                            && (kind.isOfCounts() || asked.data() == Data.COUNTS || seemCounts(reading, asked));
                    return counts || (kind == ChartKind.I && isOfRates(reading, asked))
                            ? counts(reader, asked)
                            : measurements(reader, asked);
                });
    }

    private static boolean seemCounts(Reading reading, ChartQuestion asked) {
        return Counts.areMeant(reading, asked.values(), asked.sizes(), asked.subgroups())
                && !(asked.values().isOmitted() && asked.sizes().isOmitted() && Subgroups.areNumberedAcross(reading));
    }

    /** An individuals chart may also be of the counts of a log, or of counts over their sizes. */
    private static boolean isOfRates(Reading reading, ChartQuestion asked) {
        return asked.data() != Data.MEASUREMENTS
                && !asked.subgroups().isNamed()
                && (asked.sizes().isNamed()
                        || asked.values().is("none")
                        || (asked.values().isOmitted()
                                && (reading.free(column -> column.is(ColumnKind.NUMBERS))
                                                .isEmpty()
                                        || ValueColumns.pair(reading, asked.values(), asked.sizes())
                                                .filter(both -> Counts.areWhole(
                                                        both.counts().lenientNumbers()))
                                                .isPresent())));
    }

    private static ChartTable measurements(SeriesReader reader, ChartQuestion asked) {
        if (asked.sizes().isNamed()) {
            throw new WrongKindException(
                    "sizes is given, but measurements have none: leave it out, and keep a row for each measurement.");
        }
        Subgroups read = Subgroups.read(reader, asked.values(), asked.subgroups());
        if (asked.kind().isOfSubgroups() && read.areSingle()) {
            throw new WrongKindException(
                    "A chart of means needs subgroups, but each period has one value: name their column as subgroups,"
                            + " give per, or give %s.",
                    new Option("kind", "i"));
        }
        if (asked.kind() == ChartKind.XBAR_R
                && Arrays.stream(read.values()).anyMatch(values -> values.length > MOST_IN_A_RANGE)) {
            throw new AdviceException(
                    "A subgroup has over %s values, too many for a range: give %s.",
                    MOST_IN_A_RANGE, new Option("kind", "xbar s"));
        }
        return new ChartTable(
                read.read(),
                observations(read.time(), read.values(), false, new double[0], false),
                asked.kind(),
                false);
    }

    private static ChartTable counts(SeriesReader reader, ChartQuestion asked) {
        if (asked.subgroups().isNamed()) {
            throw new WrongKindException(
                    "subgroups is given, but it is for measurements: to add up counts by a column, name it as dates.");
        }
        CountTable table = CountTable.read(reader, asked.values(), asked.sizes(), Optional.empty());
        DatedValues read = table.read();
        if (read.combined().isPresent()
                && !read.counted()
                && read.sizes().isEmpty()
                && asked.data() == Data.AUTO
                && !asked.kind().isOfCounts()) {
            reader.reading()
                    .doubt(Doubt.ifItMatters(
                            "%s was taken for counts; if it holds measurements, give %s.",
                            read.values().quoted(), new Option("data", "measurements")));
        }
        return of(table, asked.kind(), false);
    }

    private static ChartTable of(CountTable table, ChartKind kind, boolean inPoints) {
        SizeKind sizeKind = !kind.isOfCounts() ? SizeKind.AUTO : kind.needsUnits() ? SizeKind.UNITS : SizeKind.EXPOSURE;
        CountSeries series = table.series(sizeKind, new Option("kind", "u"));
        double[] counts = table.numbers(table.counts());
        double[] sizes = table.sizes().map(table::numbers).orElse(new double[0]);
        boolean counted = kind != ChartKind.I;
        Arrays.setAll(
                counts,
                t -> !series.has(t)
                        ? Double.NaN
                        : Math.rint(counts[t]) / (counted || sizes.length == 0 ? 1 : sizes[t]));
        return new ChartTable(
                table.read(),
                observations(
                        table.time(),
                        Observations.single(counts),
                        counted,
                        counted ? sizes : new double[0],
                        series.hasUnits()),
                kind,
                inPoints);
    }

    private static Observations observations(
            TimeSeries time, double[][] values, boolean counted, double[] sizes, boolean units) {
        return new Observations(
                values,
                counted,
                sizes,
                units,
                time.periodsPerWeek().orElse(0),
                time.periodsPerYear().orElse(0));
    }

    TimeSeries time() {
        return read.time();
    }

    /** The least and the greatest number of values in a period that has any. */
    IntSummaryStatistics members() {
        return Arrays.stream(data.values())
                .mapToInt(values -> values.length)
                .filter(n -> n > 0)
                .summaryStatistics();
    }
}
