package org.verdict.question.life;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;

/** A row for each shipment, with its size and its returns to date, which came at unknown ages up to its own. */
final class Shipments {
    /** The headings of the sizes. */
    static final String WORDS = "shipped|sold|sales|delivered|installed|produced|ausgeliefert|geliefert|verkauft";

    private static final String REMARK = "Each row is a shipment, whose returns came at any age up to its own.";

    private Shipments() {}

    /** From a column of their ages. */
    static LifeLayout toDate(Reading reading, LifeColumns columns, LifeRows cells) {
        Column shipped = columns.shipped().orElseThrow();
        Column returned = columns.failed()
                .orElseThrow(() -> new WrongKindException(
                        "No column counts the returns of %s: name it as failed.", shipped.quoted()));
        if (!columns.areSurelyAges()) {
            throw new WrongKindException(
                    "%s could say when each batch was shipped, or how old it is: give %s if it holds ages, and"
                            + " otherwise add a column of them.",
                    columns.times().quoted(), columns.times().as("times"));
        }
        if (reading.rows() > 2
                && shipped.names().labels().size() == 1
                && LifeColumns.rises(columns.times())
                && reading.unused().isEmpty()) {
            reading.doubt(
                    "Each row was taken for a shipment of its own; if the rows follow one shipment, leave %s out of the"
                            + " range and give its size as units.",
                    shipped.quoted());
        }
        reading.remark(REMARK);
        return LifeLayout.of(
                groups(columns.times(), cells.ages(columns.times(), false), shipped, returned),
                LifeHeading.unit(columns.times()));
    }

    /** From their dates, if the table has only those. Dates that stand for months give ages in months. */
    static Optional<LifeLayout> dated(Reading reading, LifeQuestion asked) {
        List<Column> sizes =
                reading.free(column -> column.isHeaded(WORDS) && column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE));
        int dates = reading.free(column -> column.is(ColumnKind.DATES)).size();
        boolean sized = asked.shipped().isNamed() || (asked.shipped().isOmitted() && sizes.size() == 1);
        boolean aged = !asked.times().isOmitted()
                || !reading.free(column ->
                                LifeColumns.mayHoldAges(column) && LifeHeading.of(column) != LifeHeading.OTHER)
                        .isEmpty();
        if (!sized || asked.ended().isNamed() || !(asked.began().isNamed() || (dates == 1 && !aged))) {
            return Optional.empty();
        }
        Column began = reading.required(asked.began(), "dates of shipment", column -> column.is(ColumnKind.DATES));
        Column shipped = reading.required(asked.shipped(), "sizes", sizes::contains);
        Column returned = reading.required(
                asked.failed(), "returns", column -> column.is(ColumnKind.NUMBERS, ColumnKind.SEQUENCE));
        return Optional.of(fromDates(reading, asked, began, shipped, returned));
    }

    private static LifeLayout fromDates(
            Reading reading, LifeQuestion asked, Column began, Column shipped, Column returned) {
        boolean monthly = DatedLives.areMonths(began);
        LocalDateTime latest = Arrays.stream(began.unfiltered().dates())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new WrongKindException("%s holds no date.", began.quoted()));
        LocalDateTime until = asked.until()
                .map(given -> DatedLives.until(given, began))
                .orElse(monthly ? latest.plusMonths(1) : latest);
        double[] ages = Arrays.stream(began.dates())
                .mapToDouble(date -> date == null
                        ? Double.NaN
                        : (double)
                                (monthly
                                        ? ChronoUnit.MONTHS.between(YearMonth.from(date), YearMonth.from(until))
                                        : ChronoUnit.DAYS.between(date, until)))
                .toArray();
        reading.remark(REMARK);
        if (asked.until().isEmpty()) {
            reading.announce(Text.format(
                    "The returns are taken to be those up to %s; give until if they are not.",
                    monthly
                            ? YearMonth.from(until) + ", a month after the last shipment"
                            : until.toLocalDate() + ", the table's latest date"));
        }
        return LifeLayout.of(groups(began, ages, shipped, returned), monthly ? "months" : "days");
    }

    /** Adds the units of a shipment that have not come back. */
    static void addSurvivors(List<Group> groups, Column shipped, int row, double size, double returns, double age) {
        if (Double.isNaN(size)) {
            throw shipped.refusal(row, "the size of every shipment");
        }
        if (returns > size) {
            throw new InputException(
                    "%s is %s, but %s of that shipment came back.", shipped.address(row), size, returns);
        }
        if (size > returns) {
            groups.add(Group.of(row, age, Double.POSITIVE_INFINITY, size - returns));
        }
    }

    private static List<Group> groups(Column when, double[] ages, Column shipped, Column returned) {
        double[] sizes = shipped.counts();
        double[] returns = returned.counts();
        List<Group> groups = new ArrayList<>();
        for (int row = 0; row < ages.length; row++) {
            double back = Double.isNaN(returns[row]) ? 0 : returns[row];
            if (Double.isNaN(sizes[row]) && back == 0) {
                continue;
            }
            if (Double.isNaN(ages[row])) {
                throw when.refusal(row, "the age or the date of every shipment");
            }
            if (ages[row] < 0 || (ages[row] == 0 && back > 0)) {
                throw new InputException(
                        "%s is %s, which leaves that shipment no time in service: correct it, or give a later"
                                + " date as until.",
                        when.address(row), when.shown(row));
            }
            if (back > 0) {
                groups.add(Group.of(row, 0, ages[row], back));
            }
            addSurvivors(groups, shipped, row, sizes[row], back, ages[row]);
        }
        return groups;
    }
}
