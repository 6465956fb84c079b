package org.verdict.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.table.Reading;
import org.verdict.table.time.Per;
import org.verdict.table.time.Periods;
import org.verdict.table.words.Listing;

/** Keeps the totals of periods that are incomplete, or of unequal length, from passing for changes. */
record ShortPeriods(Reading reading, Periods periods) {
    /** A shortfall of this many standard deviations of a count could pass for a fall. */
    private static final double NOTICEABLE = 0.5;

    /** Periods whose lengths move their totals by so many standard deviations are doubted. */
    private static final double MISLEADING = 2;

    /** A total that lacks part of its period is too low, so it counts only if it is high all the same. */
    void leaveOut(double[] totals, double[] coverage) {
        double mean = IntStream.range(0, totals.length)
                .filter(t -> coverage[t] == 1)
                .mapToDouble(t -> totals[t])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        double[] before = totals.clone();
        boolean whole = Counts.areWhole(totals);
        List<String> left = new ArrayList<>();
        for (int t = 0; t < totals.length; t++) {
            double neighbour = totals.length == 1 ? 0 : before[t == 0 ? 1 : t - 1];
            boolean matters = whole ? (1 - coverage[t]) * Math.sqrt(mean) > NOTICEABLE : coverage[t] < 1;
            if (matters && (totals[t] < mean || totals[t] < neighbour)) {
                totals[t] = Double.NaN;
                left.add(periods.label(t));
            }
        }
        if (!left.isEmpty()) {
            reading.announce(Text.format(
                    "The %s of %s %s left out, as incomplete.",
                    periods.noun() + (left.size() == 1 ? "" : "s"),
                    Listing.of(left),
                    left.size() == 1 ? "was" : "were"));
        }
    }

    /** Months hold four weeks or five. */
    void doubtLengths(double[] totals) {
        IntSummaryStatistics lengths = periods.lengths();
        double mean = Arrays.stream(totals).filter(Double::isFinite).average().orElse(0);
        if (lengths.getCount() > 0
                && (lengths.getMax() - lengths.getMin()) / lengths.getAverage() * Math.sqrt(mean) > MISLEADING) {
            reading.doubt(
                    "A %s holds from %s to %s of the table's dates, which moves its total; add a column of sizes,"
                            + " or give %s.",
                    periods.noun(), lengths.getMin(), lengths.getMax(), Per.WEEK.option());
        }
    }
}
