package org.verdict.question;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.AdviceException;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.series.Association;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Derived;
import org.verdict.table.Derived.Place;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.words.Heading;

/** Recognises counts that were added up as time went on, and takes them apart again. */
record RunningTotals(Reading reading, Cumulative asked) {
    /** Steady counts are in rising order over so many periods less than once in 500 tables. */
    private static final int FEWEST = 7;

    /** A total may start again, as at each new year, but at most once in so many periods. */
    private static final int SHORTEST_RUN = 6;

    /**
     * The differences, if the values are running totals.
     *
     * @param order the rows in order of time
     */
    Optional<Column> differences(Column values, int[] order) {
        if (asked == Cumulative.NO) {
            return Optional.empty();
        }
        double[] totals = values.numbers();
        int[] rows =
                Arrays.stream(order).filter(row -> !Double.isNaN(totals[row])).toArray();
        boolean look = look(Association.at(totals, rows));
        if (asked == Cumulative.AUTO && !(look && values.isHeaded(Heading.CUMULATIVE_WORDS))) {
            if (look && rows.length >= FEWEST && Counts.areWhole(totals)) {
                reading.doubt(Doubt.ifItMatters(
                        "The numbers in %s only rise, as running totals do; if they are such, give %s.",
                        values.quoted(), new Option("cumulative", "yes")));
            }
            return Optional.empty();
        }
        double[] steps = new double[totals.length];
        int[] before = IntStream.range(0, totals.length).toArray();
        Arrays.fill(steps, Double.NaN);
        for (int i = 1; i < order.length; i++) {
            double last = totals[order[i - 1]];
            double now = totals[order[i]];
            if (now < last && !startsAgain(last, now)) {
                throw new AdviceException(
                        "%s is %s, but a running total cannot fall from the %s before it: correct it, or give %s.",
                        values.address(order[i]), now, last, new Option("cumulative", "no"));
            }
            steps[order[i]] = now < last ? now : now - last;
            before[order[i]] = order[i - 1];
        }
        reading.announce(
                Text.format("%s holds running totals, so its increases were used.", Text.capitalised(values.name())));
        String heading = values.heading().isEmpty() ? "" : "the increase in " + values.heading();
        return Optional.of(Derived.figures(
                values,
                heading,
                ColumnKind.NUMBERS,
                values.format(),
                steps,
                row -> List.of(new Place(values, row), new Place(values, before[row]))));
    }

    /** The sizes that go with running totals, which may be such too. */
    Column ofSizes(Column sizes, int[] order) {
        boolean look = look(Arrays.stream(Association.at(sizes.numbers(), order))
                .filter(Double::isFinite)
                .toArray());
        return look
                ? new RunningTotals(reading, Cumulative.YES)
                        .differences(sizes, order)
                        .orElseThrow()
                : sizes;
    }

    /** Whether numbers rise often, and fall only to start again. A single step up is a change, and no total. */
    private static boolean look(double[] totals) {
        int rises = 0;
        int restarts = 0;
        for (int i = 1; i < totals.length; i++) {
            rises += totals[i] > totals[i - 1] ? 1 : 0;
            if (totals[i] < totals[i - 1]) {
                restarts += startsAgain(totals[i - 1], totals[i]) ? 1 : totals.length;
            }
        }
        return SHORTEST_RUN * (restarts + 1) <= Math.max(SHORTEST_RUN, totals.length)
                && rises >= Math.min(totals.length - 1, 4 + 4 * restarts);
    }

    private static boolean startsAgain(double last, double now) {
        return now < last / 2;
    }
}
