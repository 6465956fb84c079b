package org.verdict.question.life;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.question.life.LifeRows.Row;
import org.verdict.table.Column;
import org.verdict.table.ColumnKind;
import org.verdict.table.Reading;
import org.verdict.table.words.Listing;

/** Life data with a row per unit, and the usual slips in them. */
final class UnitList {
    /** So many failures at one time, on average, are more than rounding gives. */
    private static final int TIES = 5;

    /** More times than this are close enough together to be taken as exact, whatever they are. */
    private static final int MOST_COARSE_TIMES = 15;

    /** So many failures at the very last time may be survivors. */
    static final int FEWEST_IN_A_PILE = 3;

    private final Reading reading;
    private final LifeColumns columns;
    private final List<Row> all;
    private final double[] failureTimes;
    private final long distinctTimes;

    UnitList(Reading reading, LifeColumns columns, List<Row> all) {
        this.reading = reading;
        this.columns = columns;
        this.all = all;
        failureTimes = rows().stream()
                .filter(row -> row.failed() > 0)
                .mapToDouble(Row::time)
                .sorted()
                .toArray();
        distinctTimes = Arrays.stream(failureTimes).distinct().count();
        reading.remark(columns.counts().isPresent() ? "Each row is a group of units." : "Each row is one unit.");
        if (!columns.isMarked()) {
            reading.remark("No column says which units failed, so all with a time did.");
        }
    }

    /** The rows that have a time. */
    List<Row> rows() {
        return all.stream().filter(row -> !Double.isNaN(row.time())).toList();
    }

    /** Looks for units that had not failed, but were left out or taken for failures. */
    void doubtSurvivors() {
        List<Row> timeless =
                all.stream().filter(row -> Double.isNaN(row.time())).toList();
        if (!timeless.isEmpty()) {
            reading.doubt(
                    "Left out %s with no time (%s); give a unit that is still running its present age and mark it as"
                            + " not failed, or lives look too short.",
                    Text.count(timeless.size(), "row"),
                    Listing.of(
                            timeless.size(),
                            i -> columns.times().address(timeless.get(i).index())));
        }
        if (columns.isMarked() || columns.failedIsNone()) {
            return;
        }
        reading.free(column -> mayShowSurvivors(column) && !FailureModes.choseRows(reading, column)).stream()
                .findFirst()
                .ifPresent(column -> reading.doubt(
                        "Every unit is taken to have failed; if %s shows that some had not, add a column"
                                + " \"failed\" of 1 and 0, or give %s if it names the causes, and otherwise give %s.",
                        column.quoted(), column.as("modes"), new Option("failed", "none")));
        long atLast = Arrays.stream(failureTimes)
                .filter(time -> time == failureTimes[failureTimes.length - 1])
                .count();
        boolean piled = atLast * distinctTimes >= 2L * failureTimes.length || distinctTimes == 1;
        if (atLast >= FEWEST_IN_A_PILE && piled) {
            reading.doubt(
                    "Every unit is taken to have failed, %s of them at the last time; if those were still running, add"
                            + " a column \"failed\" with 0 for them and 1 for the others.",
                    atLast);
        }
    }

    /** Looks for times of inspection that were taken for times of failure. */
    void doubtTiming() {
        if (distinctTimes > 0 && distinctTimes <= MOST_COARSE_TIMES && failureTimes.length >= TIES * distinctTimes) {
            reading.doubt(
                    "The failures fall on only %s, taken as exact; if they were found at inspections," + " give %s.",
                    Text.count(distinctTimes, "time"), new Option("timing", "inspections"));
        }
    }

    /** A column of remarks or of failure modes is blank, or says so, for the units that did not fail. */
    private static boolean mayShowSurvivors(Column column) {
        if (column.filled() == 0) {
            return false;
        }
        boolean onTopic = Stream.of(LifeHeading.FAILED, LifeHeading.REMOVED, LifeHeading.REMAINING)
                .anyMatch(heading -> heading.isIn(column));
        return (onTopic && (column.filled() < column.size() || !column.is(ColumnKind.TEXT)))
                || IntStream.range(0, column.size()).mapToObj(column::text).anyMatch(LifeRows::saysUnfailed);
    }
}
