package org.verdict.sheet.changepoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.changepoint.ChangeCount;
import org.verdict.changepoint.ChangeTest;
import org.verdict.changepoint.ChangeTest.Direction;
import org.verdict.changepoint.ChangeTest.Method;
import org.verdict.changepoint.ChangeWarning;
import org.verdict.changepoint.Segmentation;
import org.verdict.changepoint.Segmentation.Segment;
import org.verdict.changepoint.Variance;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;

/** The status sentences of the change-point functions. */
final class ChangePointStatus {
    private static final double USUAL_ALPHA = 0.05;
    private static final String DRIFT = "a drift or a season may be passing for changes";
    private static final int LEVEL_DIGITS = 4;

    private ChangePointStatus() {}

    static String ofTest(ChangeTest test, ChangeTest.Result result, int permutations, double[] data) {
        boolean permuted = result.method() == Method.PERMUTATION;
        boolean significant = result.pValue() <= USUAL_ALPHA;
        String change = "change";
        if (test.statistic().isOrdered()) {
            change = test.direction() == Direction.UP ? "rise" : "fall";
        }
        List<String> clauses = new ArrayList<>();
        clauses.add(Text.format(
                "%s %s in level is shown at the 5% level (%s, from %s)",
                significant ? "A" : "No",
                change,
                pValue(result.pValue(), permuted ? 1.0 / (permutations + 1) : Double.MIN_NORMAL),
                permuted ? permutations + " permutations" : "the limit law"));
        List<ChangeWarning> warnings = test.warnings(data, result, USUAL_ALPHA);
        if (test.variance() == Variance.Estimated.LONG_RUN
                && !warnings.contains(new ChangeWarning.RoughLongRunVariance())) {
            clauses.add("this allows for autocorrelation");
        }
        String ifAutocorrelated = Text.format(
                "either there are more than %s or p is too small: try the variance \"long-run\"",
                Text.count(test.changes(), "change"));
        return sentence(clauses, warnings, ifAutocorrelated);
    }

    static String ofCount(ChangeCount count, int mostChanges, double alpha) {
        String p = pValue(count.pValue(), 1.0 / (count.permutations() + 1));
        String times = count.changes() == 1 ? "once" : count.changes() + " times";
        String finding = count.changes() == 0
                ? Text.format("No change in level is shown at the %s level (%s)", Text.percent(alpha), p)
                : Text.format("The level changed %s (%s), %s", times, p, places(count.segmentation()));
        return sentence(List.of(finding), count.warnings(mostChanges), DRIFT);
    }

    static String ofLocation(Segmentation found) {
        String finding = found.changes() == 0
                ? "With no change the level is " + levels(found.segments()).get(0) + " throughout"
                : Text.format(
                        "With %s the best fit moves %s, which accounts for %s of the variation",
                        Text.count(found.changes(), "change"), places(found), Text.percent(found.explained()));
        return sentence(List.of(finding), found.warnings(), DRIFT);
    }

    /** A p-value at the least that its method can give is only an upper bound. */
    private static String pValue(double p, double least) {
        return (p <= least ? "p ≤ " : "p = ") + Text.rounded(p, p > 0.01 ? 3 : 2);
    }

    private static String places(Segmentation found) {
        List<String> levels = levels(found.segments());
        int[] after = found.after();
        if (after.length == 1) {
            return Text.format("from %s to %s after observation %s", levels.get(0), levels.get(1), after[0]);
        }
        return "after observations "
                + Text.list(Arrays.stream(after).mapToObj(Integer::toString).toList(), "and");
    }

    /** The means, with enough digits to show how the first differs from the last. */
    private static List<String> levels(List<Segment> segments) {
        double first = segments.get(0).mean();
        double gap = Math.abs(segments.get(segments.size() - 1).mean() - first);
        int digits = Digits.toShow(gap, first, LEVEL_DIGITS);
        return segments.stream()
                .map(segment -> Text.rounded(segment.mean(), digits))
                .toList();
    }

    private static String sentence(List<String> findings, List<ChangeWarning> warnings, String ifAutocorrelated) {
        return Stream.concat(
                        findings.stream(),
                        warnings.stream().map(warning -> warning.accept(new Clauses(ifAutocorrelated))))
                .collect(Collectors.joining("; ", "", "."));
    }

    /** Each warning as a clause; {@code ifAutocorrelated} says what follows from autocorrelated residuals. */
    private record Clauses(String ifAutocorrelated) implements ChangeWarning.Visitor<String> {
        @Override
        public String visit(ChangeWarning.Outlying outlying) {
            boolean one = outlying.positions().size() == 1;
            return Text.format(
                    "but %s %s %s far from the values around %s, which can hide a change or pass for one, so check %s"
                            + " or use VERDICT_CHANGES, which resists outliers",
                    one ? "observation" : "observations",
                    Text.list(outlying.positions().stream().map(String::valueOf).toList(), "and"),
                    one ? "is an outlier," : "are outliers,",
                    one ? "it" : "them",
                    one ? "it" : "them");
        }

        @Override
        public String visit(ChangeWarning.Gradual gradual) {
            String shape =
                    switch (gradual.shape()) {
                        case TREND -> "a steady trend";
                        case SEASON -> "a slow season or curve";
                        case DRIFT -> "an autocorrelated drift";
                    };
            return "but " + shape + " fits about as well as steps do, so use VERDICT_CHANGES, which allows for one";
        }

        @Override
        public String visit(ChangeWarning.MostChangesFound warning) {
            return "that number is the most sought, so there may be more";
        }

        @Override
        public String visit(ChangeWarning.Autocorrelated residuals) {
            return Text.format(
                    "but the residuals are autocorrelated (%s), so %s",
                    Text.rounded(residuals.autocorrelation(), 2), ifAutocorrelated);
        }

        @Override
        public String visit(ChangeWarning.AutocorrelationUnchecked warning) {
            return "but the series is too long or too smooth to be checked for autocorrelation";
        }

        @Override
        public String visit(ChangeWarning.RoughLongRunVariance warning) {
            return "this allows for autocorrelation, but only roughly in so short a series";
        }

        @Override
        public String visit(ChangeWarning.KnownVarianceUnused warning) {
            return "the known variance does not affect this p-value";
        }

        @Override
        public String visit(ChangeWarning.ShortSeries series) {
            return "with only " + series.length() + " values even a large change can be missed";
        }

        @Override
        public String visit(ChangeWarning.ConservativeLimitLaw warning) {
            return "at this length the limit law tends to overstate p, which permutations do not";
        }
    }
}
