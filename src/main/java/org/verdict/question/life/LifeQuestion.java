package org.verdict.question.life;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifePoint;
import org.verdict.lifetime.LifeResult;
import org.verdict.numerics.InputException;
import org.verdict.question.Analysis;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.question.ByArg;
import org.verdict.question.ConfidenceArg;
import org.verdict.question.EachPerArg;
import org.verdict.question.Glance;
import org.verdict.question.Question;
import org.verdict.question.Sketch;
import org.verdict.question.TableArg;
import org.verdict.question.Unused;
import org.verdict.question.Verdict;
import org.verdict.question.WhereArg;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.Words;
import org.verdict.table.Column;
import org.verdict.table.ColumnChoice;
import org.verdict.table.ColumnKind;
import org.verdict.table.Doubt;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;
import org.verdict.table.time.Per;

/** How long do they last? */
@SheetFunction(
        name = "VERDICT_LIFE",
        help = "Says how long units last: when a given share has failed, the share failed by a time, and"
                + " the mean life.",
        notes = "The table has a row per unit, per inspection or per interval. With \"auto\", the estimates"
                + " come from the best of five distributions, and the limits allow for each that"
                + " the data cannot rule out. With fewer than three failures there are exact"
                + " limits, but no estimates.",
        outputAfter = "table",
        exampleData = "generator_fans",
        example = "=VERDICT_LIFE(A:B;\"b_life\";\"percent=10\";\"distribution=weibull\")",
        gives = "3137.24")
public record LifeQuestion(
        @TableArg Grid table,

        @Arg(label = "Times", value = "The column of ages: at failure, when last seen, or at each inspection.")
        ColumnChoice times,

        @Arg(
                label = "Failed",
                value = "The column that says if a unit failed, or how many did since the last inspection.")
        ColumnChoice failed,

        @Arg(label = "Removed", value = "The column of units taken off the test unfailed.")
        ColumnChoice removed,

        @Arg(
                label = "Units at the start",
                value = "How many units started. Those not listed survived to the last time.")
        OptionalInt units,

        @Arg(label = "Share failed by time", value = "The time for failed_by; omitted, the end of the test.")
        OptionalDouble at,

        @Arg(label = "Life until % failed", value = "The percentage failed at b_life: 10 for B10.", otherwise = "10")
        double percent,

        @Arg(label = "Distribution", value = "The distribution of the lives.", otherwise = "auto")
        Model distribution,

        @ConfidenceArg double confidence,

        @Arg(label = "Starts", value = "For intervals, the column of their starts; times are then their ends.")
        ColumnChoice starts,

        @Arg(label = "Timing", value = "Whether failures happened at their times, or were found then.")
        Optional<LifeTable.Timing> timing,

        @WhereArg String where,

        @Arg(
                label = "Units in a row",
                value = "Beside a pass/fail column, the column of how many units each row stands for.")
        ColumnChoice counts,

        @ByArg ColumnChoice by,
        @EachPerArg Optional<Per> per)
        implements Question<LifeTerms, LifeResult> {
    /** The level of the test of fit. */
    private static final double POOR_FIT = 0.05;

    /** The words of {@code distribution}. */
    public enum Model {
        AUTO,
        WEIBULL,
        LOGNORMAL,
        GAMMA,
        LOGLOGISTIC,
        EXPONENTIAL
    }

    /** The verdicts. */
    @SuppressWarnings("ImmutableEnumChecker") // A badge never changes.
    enum State implements Verdict {
        POOR_FIT("Poor fit", Tone.ALERT),
        FEW_FAILURES("Few failures", Tone.CAUTION),
        FITS("Model fits", Tone.GOOD);

        private final Badge badge;

        State(String text, Tone tone) {
            badge = new Badge(text, tone);
        }

        @Override
        public Badge badge() {
            return badge;
        }
    }

    /** The outputs of {@code VERDICT_LIFE}. */
    record Outputs(
            @Output("\"fits\", \"poor fit\", or \"few failures\" when no distribution was fitted.")
            State verdict,

            @Output("The time by which percent of the units fail.")
            Supplier<Object> bLife,

            @Output("Its lower limit.") double bLifeLower,
            @Output("Its upper limit, or ∞.") Object bLifeUpper,

            @Output("The share of the units that fail by the time at.")
            Supplier<Object> failedBy,

            @Output("Its lower limit.") double failedByLower,
            @Output("Its upper limit.") double failedByUpper,
            @Output("The time to which failed_by refers.") double at,
            @Output("The mean life, or ∞.") Supplier<Object> mean,
            @Output("Its lower limit.") Object meanLower,
            @Output("Its upper limit, or ∞.") Object meanUpper,

            @Output("The distribution that gives the estimates, or \"none\".")
            String distribution,

            @Output("Its shape; for the lognormal, sigma.") Supplier<Object> shape,

            @Output("Its scale; for the lognormal, the median.")
            Supplier<Object> scale,

            @Output("Its log-likelihood.") Supplier<Object> logLikelihood,

            @Output("The p-value of the test of its fit over spans of time.")
            Supplier<Object> fitP,

            @Output("\"early failures\", \"random failures\", \"wear-out\", \"rises then falls\" or \"unknown\".")
            String pattern,

            @Output("The number of units.") int units,
            @Output("The number that failed.") int failures,

            @Output(
                    value = "The fits, best first: distribution, shape, scale, log-likelihood, AIC, B-life,"
                            + " share failed, mean, and 1 if the limits allow for it.",
                    table = true)
            Supplier<Block> models,

            @Output(
                    value = "The steps of the model-free estimate: time, share failed, the position for a probability"
                            + " plot, and the time since which the step may lie.",
                    table = true)
            Supplier<Block> points,

            @Output(
                    value = "At 50 times, evenly spaced on a log scale: time, share failed, its lower and upper limit,"
                            + " and the hazard.",
                    table = true)
            Supplier<Block> curve,

            Wording wording)
            implements Answer {
        /** They agree if as many failed, and each one's limits of the B-life reach the other's. */
        @Override
        public boolean agreesWith(Answer other) {
            return other instanceof Outputs rival
                    && verdict == rival.verdict
                    && failures == rival.failures
                    && units == rival.units
                    && reaches(rival)
                    && rival.reaches(this);
        }

        private boolean reaches(Outputs rival) {
            return !(bLifeUpper instanceof Double upper) || upper >= rival.bLifeLower;
        }
    }

    @Override
    public LifeTerms read(Reading reading) {
        units.ifPresent(number -> Checks.whole("units", number, 1, LifeData.MOST_UNITS));
        LifeTable lives =
                new LifeTable(reading, new LifeTable.Choices(times, failed, removed, starts, counts), units, timing);
        List<LifeTable.Group> groups = lives.groups();
        LifeData data = LifeData.of(
                groups.stream().mapToDouble(LifeTable.Group::start).toArray(),
                groups.stream().mapToDouble(LifeTable.Group::end).toArray(),
                groups.stream().mapToInt(LifeTable.Group::count).toArray());
        return new LifeTerms(lives, data, at, percent, confidence, distribution);
    }

    @Override
    public Analysis<LifeResult> analysis(LifeTerms lives) {
        LifeAnalysis plain = LifeAnalysis.withDefaults().withPercent(percent).withConfidence(confidence);
        LifeAnalysis timed = at.isPresent() ? plain.withTime(at.getAsDouble()) : plain;
        LifeAnalysis method = distribution == Model.AUTO
                ? timed
                : timed.withDistribution(LifeDistribution.valueOf(distribution.name()));
        return Analysis.of(() -> method.run(lives.data()), lives.table().groups());
    }

    @Override
    public Optional<Doubt> examine(Unused column, LifeTerms lives) {
        return new UnusedBesideLives(this, lives.table()).examine(column);
    }

    /** The shortest lives are the most urgent. */
    @Override
    public Glance glance(LifeTerms lives, LifeResult result) {
        double last = lives.data().lastTime();
        return new Glance(
                new LifeSentences(lives, result).headline(),
                -result.bLife().lower(),
                "a poor fit",
                result.fit().isPresent() ? POOR_FIT : 0,
                () -> Sketch.of(
                        IntStream.rangeClosed(1, Sketch.MOST_POINTS)
                                .mapToDouble(step -> seenBy(result, last * step / Sketch.MOST_POINTS))
                                .toArray(),
                        point -> false));
    }

    @Override
    public boolean holdsValues(Column column) {
        return column.is(ColumnKind.NUMBERS) && !LifeColumns.isPassFail(column);
    }

    /** The share failed by a time, with no model. */
    private static double seenBy(LifeResult result, double time) {
        return result.points().stream()
                .filter(point -> point.time() <= time)
                .mapToDouble(LifePoint::shareFailed)
                .max()
                .orElse(0);
    }

    @Override
    public Outputs word(LifeTerms question, LifeResult result) {
        LifeEstimate life = result.bLife();
        LifeEstimate share = result.failedBy();
        LifeEstimate mean = result.mean();
        Optional<LifeFit> fit = result.fit();
        LifeSentences sentences = new LifeSentences(question, result);

        String noFit = sentences.whyNoFit();
        String noEstimate = noFit + " There are limits, but no estimate.";
        return new Outputs(
                sentences.verdict(),
                orRefuse(life.value(), noEstimate),
                life.lower(),
                Cell.limit(life.upper()),
                orRefuse(share.value(), noEstimate),
                share.lower(),
                share.upper(),
                result.time(),
                orRefuse(mean.value(), noEstimate),
                Cell.limit(mean.lower()),
                Cell.limit(mean.upper()),
                fit.map(model -> Words.of(model.distribution())).orElse("none"),
                orRefuse(fit.map(LifeFit::shape).orElse(Double.NaN), noFit),
                orRefuse(fit.map(LifeFit::scale).orElse(Double.NaN), noFit),
                orRefuse(fit.map(LifeFit::logLikelihood).orElse(Double.NaN), noFit),
                orRefuse(
                        result.fitP().orElse(Double.NaN),
                        "The failures are too few, or at too few times, to test a fit."),
                sentences.pattern(),
                question.data().units(),
                question.data().failures(),
                () -> LifeBlocks.models(result, question.percent() / 100),
                () -> LifeBlocks.points(result),
                () -> LifeBlocks.curve(result, question.data()),
                new Wording(sentences::answer, LifeWarnings.of(question, result), sentences.method()));
    }

    /** An output that these data may not give, in which case it is NaN. */
    private static Supplier<Object> orRefuse(double value, String reason) {
        return () -> {
            if (Double.isNaN(value)) {
                throw new InputException("%s", reason);
            }
            return Cell.limit(value);
        };
    }
}
