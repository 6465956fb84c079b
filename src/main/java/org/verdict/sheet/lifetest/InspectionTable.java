package org.verdict.sheet.lifetest;

import static org.verdict.sheet.ranges.TableFunction.VERDICT_LIFE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.WrongKindException;
import org.verdict.lifetest.InspectionData;
import org.verdict.lifetest.LifeTestWarning;
import org.verdict.numerics.InputException;
import org.verdict.sheet.ranges.Doubts;
import org.verdict.sheet.ranges.Series;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Heading;
import org.verdict.table.words.SummaryLabel;

/** Reads {@link Inspections} as people list them, and checks that they are not dates, running totals or a sum. */
final class InspectionTable {

    /** A first inspection this many times later than all of them span is seldom counted from the start. */
    private static final double LATE_START = 20;

    private final InspectionData data;
    private final List<String> doubts = new ArrayList<>();

    InspectionTable(Inspections ranges) {
        Series times = VERDICT_LIFE.unlessRefused(() -> Series.in(ranges.times()), "takes a whole table");
        Series counts = VERDICT_LIFE.unlessRefused(
                () -> Series.in(ranges.counts()), "takes a whole table, with units removed along the way");
        int[] units = Checks.whole("counts", counts.numbers(), 0, InspectionData.MOST_UNITS);
        boolean startsAtZero = times.length() > 1 && times.number(0).orElse(1) == 0;
        if (startsAtZero && counts.isOneLaterThan(times)) {
            units = IntStream.concat(IntStream.of(0), Arrays.stream(units)).toArray();
        }
        int last = times.length() - 1;
        boolean besideSurvivors = times.length() == units.length
                && last > 0
                && (times.number(last).isEmpty() || times.number(last).equals(times.number(last - 1)));
        double[] inspections = times.numbers(besideSurvivors ? last : last + 1);
        if (startsAtZero && units[0] == 0 && inspections.length > 1) {
            data = InspectionData.of(
                    Arrays.copyOfRange(inspections, 1, inspections.length), Arrays.copyOfRange(units, 1, units.length));
        } else {
            data = InspectionData.of(inspections, units);
        }
        checkSurvivors(besideSurvivors ? times.entry(last) : "");
        checkOrigin(times.heading());
        if (Heading.saysCumulative(counts.heading()) && neverFalls()) {
            throw refusal(
                    "counts is headed %s, but it must hold the failures newly found at each inspection.",
                    counts.heading(), "takes running totals");
        }
    }

    InspectionData data() {
        return data;
    }

    /** The sentence about a result with these warnings, and any doubts about the ranges. */
    String status(String sentence, List<LifeTestWarning> warnings) {
        List<String> clauses = new ArrayList<>(doubts);
        if (neverFalls() && warnings.stream().anyMatch(LifeTestWarning.PoorFit.class::isInstance)) {
            clauses.add("the counts never fall, so check that they are new failures and not running totals");
        }
        return Doubts.added(sentence, clauses);
    }

    /** Half of the units may well survive, so a sum needs its label to be refused. */
    private void checkSurvivors(Object label) {
        int survivors = data.units() - data.failures();
        boolean isSum = survivors == data.failures();
        Optional<SummaryLabel> summary = label instanceof String text ? SummaryLabel.of(text) : Optional.empty();
        boolean total = summary.equals(Optional.of(SummaryLabel.CERTAIN)) && survivors >= data.failures();
        if (total || (isSum && summary.isPresent() && Heading.saysFailures(label.toString()))) {
            throw refusal(
                    "counts ends in a total, labelled %s, but its last number must be the survivors (0 if none).",
                    label, "passes over totals");
        }
        if (isSum && (summary.isPresent() || Cell.isBlank(label))) {
            doubts.add("the last count is read as survivors, but equals the sum of the failures, so check that it is"
                    + " not their total");
        }
    }

    private void checkOrigin(String heading) {
        int last = data.inspections() - 1;
        if (last == 0 || data.time(0) <= LATE_START * (data.time(last) - data.time(0))) {
            return;
        }
        if (Heading.of(heading)
                .filter(kind -> kind == Heading.DATE || kind == Heading.YEAR)
                .isPresent()) {
            throw new WrongKindException(
                    "times holds dates, under %s, but it must count from the start of the test: subtract the start.",
                    Cell.describe(heading));
        }
        doubts.add("the times lie far from 0, so check that they count from the start of the test and are not dates");
    }

    private boolean neverFalls() {
        int last = data.inspections() - 1;
        return data.count(last) > data.count(0)
                && IntStream.range(0, last).allMatch(i -> data.count(i) <= data.count(i + 1));
    }

    private static InputException refusal(String reason, Object cell, String alternative) {
        return VERDICT_LIFE.instead(new WrongKindException(reason, Cell.describe(cell)), alternative);
    }
}
