package org.verdict.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verdict.changes.Change;
import org.verdict.changes.ChangeAnalysis;
import org.verdict.changes.Changes;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.monitoring.AttributeResult.Point;
import org.verdict.monitoring.AttributeResult.Stage;
import org.verdict.numerics.InputException;

/**
 * Shewhart's three-sigma charts for counts, and Laney's versions for counts that vary more than they assume ("Improved
 * control charts for attributes", 2002). The centre is the total count over the total size, the limits are held to the
 * possible values, and a point on a limit is not beyond it.
 */
public final class AttributeChart {
    private final Kind kind;
    private final Set<Rule> rules;
    private final int baseline;
    private final Function<CountSeries, int[]> starts;
    private final double rise;

    /** What is plotted, and how the limits are set. */
    public enum Kind {
        /** P for units, U for exposure and C without sizes; or Laney's, if the counts clearly vary more. */
        AUTO,
        /** The share of the units that are counted. */
        P,
        /** The number of units that are counted. */
        NP,
        /** The count, with no regard to sizes. */
        C,
        /** The count per unit of size. */
        U,
        LANEY_P,
        LANEY_U;

        /** Whether the limits follow the spread between neighbouring periods. */
        public boolean isLaney() {
            return this == LANEY_P || this == LANEY_U;
        }

        /** Whether it needs the units inspected. */
        public boolean needsUnits() {
            return this == P || this == NP || this == LANEY_P;
        }
    }

    /** Nelson's first four tests for special causes, in their usual order. */
    public enum Rule {
        BEYOND_LIMIT,
        NINE_ON_A_SIDE,
        SIX_RISING_OR_FALLING,
        FOURTEEN_ALTERNATING
    }

    private AttributeChart(Kind kind, Set<Rule> rules, int baseline, Function<CountSeries, int[]> starts, double rise) {
        this.kind = kind;
        this.rules = rules;
        this.baseline = baseline;
        this.starts = starts;
        this.rise = rise;
    }

    /** Chooses the kind, learns from all periods in one stage, and signals only beyond a limit. */
    public static AttributeChart withDefaults() {
        return new AttributeChart(
                Kind.AUTO, Set.of(Rule.BEYOND_LIMIT), Integer.MAX_VALUE, series -> new int[0], Tuning.COUNTS.rise());
    }

    /** Draws this kind of chart. */
    public AttributeChart withKind(Kind chosen) {
        return new AttributeChart(Objects.requireNonNull(chosen), rules, baseline, starts, rise);
    }

    /** Applies these rules, of which there must be at least one. */
    public AttributeChart withRules(Set<Rule> applied) {
        Checks.that("The number of rules", applied.size(), !applied.isEmpty(), "at least 1");
        return new AttributeChart(kind, EnumSet.copyOf(applied), baseline, starts, rise);
    }

    /** Learns from so many periods at the start. A stage that lies wholly after them learns from all of its own. */
    public AttributeChart withBaseline(int periods) {
        return new AttributeChart(kind, rules, Checks.whole("baseline", periods, 1, Integer.MAX_VALUE), starts, rise);
    }

    /** Starts new limits, and new runs for the rules, at each of these periods. */
    public AttributeChart withStages(int... firstPeriods) {
        int[] copy = firstPeriods.clone();
        return new AttributeChart(kind, rules, baseline, series -> copy, rise);
    }

    /** Starts a stage at each change of rate that a default {@link ChangeAnalysis} finds. It needs 6 periods. */
    public AttributeChart withStagesAtChanges() {
        return new AttributeChart(kind, rules, baseline, AttributeChart::changes, rise);
    }

    /** Gives the delay for a rise of this share of the mean, 0.5 by default; a fall is negative. */
    public AttributeChart withRise(double share) {
        return new AttributeChart(kind, rules, baseline, starts, Checks.between("rise", share, -1, 1000));
    }

    /** Draws the chart. The calendar serves only to tell a season from a change of stage. */
    public AttributeResult run(CountSeries given) {
        CountSeries series = suited(given);
        List<SigmaLimits> plain = stages(series);
        AttributeChecks checks = new AttributeChecks(plain, rules);
        Kind drawn = kind == Kind.AUTO ? choose(series, checks.callsForLaney()) : kind;
        List<SigmaLimits> limits = drawn.isLaney()
                ? plain.stream().map(SigmaLimits::widenedByLaney).toList()
                : plain;
        Point[] points = new Point[series.length()];
        Arrays.fill(points, new Point(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Set.of()));
        limits.forEach(stage -> plot(stage, drawn, points));
        SigmaLimits last = limits.get(limits.size() - 1);
        return new AttributeResult(
                drawn,
                limits.stream()
                        .map(s -> new Stage(s.periods()[0], s.periods()[s.periods().length - 1], s.rate(), s.sigmaZ()))
                        .toList(),
                List.of(points),
                last.runLength(rules, 1, last.width()),
                last.runLength(rules, 1 + rise, last.width()),
                checks.warnings(last, drawn));
    }

    /** The series with its sizes as the kind understands them. */
    private CountSeries suited(CountSeries series) {
        if (kind.needsUnits() && !series.hasSizes()) {
            throw new InputException("A chart of defective units needs sizes: the units inspected in each period.");
        }
        if (kind == Kind.C) {
            return CountSeries.of(series.counts()).withCalendar(series.perWeek(), series.perYear());
        }
        if (kind == Kind.AUTO || !series.hasSizes()) {
            return series;
        }
        return kind.needsUnits() ? series.withUnits(series.sizes()) : series.withExposure(series.sizes());
    }

    private static int[] changes(CountSeries series) {
        ChangeAnalysis analysis = ChangeAnalysis.withDefaults()
                .withKind(ChangeAnalysis.Kind.RATE)
                .withCandidateSeasons(series.perWeek(), series.perYear());
        Changes found =
                series.hasSizes() ? analysis.run(series.counts(), series.sizes()) : analysis.run(series.counts());
        return found.changes().stream().mapToInt(Change::period).toArray();
    }

    private List<SigmaLimits> stages(CountSeries series) {
        int learnable = series.present(0, Math.min(baseline, series.length())).length;
        if (learnable < 2) {
            throw new InputException(
                    "There is %s with a count to set the limits from, but at least 2 are needed, and 25 are better.",
                    learnable == 0 ? "no period" : Text.count(learnable, "period"));
        }
        int[] firsts = starts.apply(series);
        IntStream.of(firsts).forEach(start -> Checks.whole("A stage's first period", start, 0, series.length() - 1));
        int[] edges = IntStream.concat(IntStream.of(firsts), IntStream.of(0, series.length()))
                .sorted()
                .toArray();
        List<SigmaLimits> stages = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            int[] periods = series.present(edges[i - 1], edges[i]);
            if (periods.length > 0) {
                stages.add(SigmaLimits.of(series, periods, baseline));
            }
        }
        return stages;
    }

    private static Kind choose(CountSeries series, boolean laney) {
        if (series.hasUnits()) {
            return laney ? Kind.LANEY_P : Kind.P;
        }
        return laney ? Kind.LANEY_U : series.hasSizes() ? Kind.U : Kind.C;
    }

    private void plot(SigmaLimits stage, Kind drawn, Point[] points) {
        RunRules runs = new RunRules();
        for (int t : stage.periods()) {
            double count = stage.series().count(t);
            double size = stage.series().size(t);
            double scale = drawn == Kind.NP ? 1 : size;
            int broken =
                    runs.add(count / size, stage.rate(), Double.NaN, count < stage.lower(t) || count > stage.upper(t));
            points[t] = new Point(
                    count / scale,
                    drawn == Kind.NP ? stage.centre(t) : stage.rate(),
                    stage.lower(t) / scale,
                    stage.upper(t) / scale,
                    rules.stream()
                            .filter(rule -> (broken & SigmaLimits.mask(rule)) != 0)
                            .collect(Collectors.toSet()));
        }
    }
}
