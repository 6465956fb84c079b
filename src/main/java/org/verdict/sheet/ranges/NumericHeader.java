package org.verdict.sheet.ranges;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.table.Steps;
import org.verdict.table.layout.NumberedHeadings;

/** Notices that a table without a header starts with a row such as 0, 1, 2 or 2022, 2023, 2024 that may be one. */
final class NumericHeader {
    private static final int FEWEST_ROWS = 5;

    /** How many times their range a header lies from the values below it. */
    private static final double FAR = 2;

    private NumericHeader() {}

    /** A clause for the status if the first row may be a header. It is refused if it can hardly be anything else. */
    static Optional<String> check(String name, double[][] columns) {
        if (columns.length < 2 || Arrays.stream(columns).anyMatch(column -> column.length < FEWEST_ROWS)) {
            return Optional.empty();
        }
        double[] first = Arrays.stream(columns).mapToDouble(column -> column[0]).toArray();
        if (Arrays.stream(first).anyMatch(value -> value != Math.rint(value))
                || !NumberedHeadings.rise(first, Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        long far = Arrays.stream(columns).filter(column -> isApart(column, FAR)).count();
        double usual = first.length == 2 ? 1 : first[1] - first[0];
        boolean steady = new Steps(first).share(step -> step == usual) == 1;
        String finding = Text.format(
                "%s starts with a row from %s to %s that looks like a header", name, first[0], first[first.length - 1]);
        if (steady && far == columns.length) {
            throw TableFunction.VERDICT_BEST.instead(
                    new WrongKindException("%s, but a header must be text or be left out of the range.", finding),
                    "takes such a table");
        }
        boolean counts = first.length > 2 && FalseGroupFinder.countsUp(first);
        boolean doubtful = 2 * far > columns.length
                || (counts && Arrays.stream(columns).anyMatch(column -> isApart(column, 0)))
                || Arrays.stream(columns).allMatch(NumericHeader::isWholeOnlyAtFirst);
        return doubtful ? Optional.of(finding + ", and is read as data") : Optional.empty();
    }

    private static boolean isApart(double[] column, double ranges) {
        DoubleSummaryStatistics rest =
                Arrays.stream(column, 1, column.length).filter(Double::isFinite).summaryStatistics();
        return rest.getMax() > rest.getMin() && NumberedHeadings.liesApart(column[0], rest, ranges);
    }

    private static boolean isWholeOnlyAtFirst(double[] column) {
        return Arrays.stream(column, 1, column.length).noneMatch(value -> value == Math.rint(value));
    }
}
