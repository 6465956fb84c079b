package org.verdict.question.life;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.verdict.internal.Checks;
import org.verdict.lifetime.DemonstrationTest;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifeResult;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Answers;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.LastAnalysis;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;
import org.verdict.sheet.declare.TableArg;
import org.verdict.sheet.declare.WhereArg;
import org.verdict.sheet.declare.Words;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;

/** How long do they last? */
public final class LifeQuestion {
    private static final LastAnalysis<LifeRequest, LifeRequest.Outcome> ANALYSIS = new LastAnalysis<>(LifeRequest::run);

    private LifeQuestion() {}

    /** The words of {@code distribution}. */
    enum Model {
        AUTO,
        WEIBULL,
        LOGNORMAL,
        GAMMA,
        LOGLOGISTIC,
        EXPONENTIAL
    }

    /** The outputs of {@code VERDICT_LIFE}. */
    record Answer(
            @Output(Answers.STATUS) String status,

            @Output("\"fits\", \"poor fit\", or \"few failures\" when no distribution was fitted.")
            String verdict,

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
            @Output(Answers.WARNINGS) String warnings,
            @Output(Answers.READ) String read,
            @Output(Answers.METHOD) String method,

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
            Supplier<Block> curve) {}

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
    static Answer life(
            @TableArg Grid table,
            @Arg("The column of ages: at failure, when last seen, or at each inspection.") ColumnChoice times,
            @Arg("The column that says if a unit failed, or how many did since the last inspection.")
                    ColumnChoice failed,
            @Arg("The column of units taken off the test unfailed.") ColumnChoice removed,
            @Arg("How many units started. Those not listed survived to the last time.") OptionalInt units,
            @Arg("The time for failed_by; omitted, the end of the test.") OptionalDouble at,
            @Arg(value = "The percentage failed at b_life: 10 for B10.", otherwise = "10") double percent,
            @Arg(value = "The distribution of the lives.", otherwise = "auto") Model distribution,
            @Arg(value = "The confidence of the two-sided limits, from 0.5 to 0.999999.", otherwise = "0.95")
                    double confidence,
            @Arg("For intervals, the column of their starts; times are then their ends.") ColumnChoice starts,
            @Arg("Whether failures happened at their times, or were found then.") Optional<LifeTable.Timing> timing,
            @WhereArg String where,
            @Arg("Beside a pass/fail column, the column of how many units each row stands for.") ColumnChoice counts) {
        units.ifPresent(number -> Checks.whole("units", number, 1, LifeData.MOST_UNITS));
        LifeTable.Choices choices = new LifeTable.Choices(times, failed, removed, starts, counts);
        Reading reading = choices.read(table, where);
        LifeTable lives = new LifeTable(reading, choices, units, timing);
        LifeRequest.Outcome outcome =
                ANALYSIS.of(new LifeRequest(lives.groups(), at, percent, distribution, confidence));
        LifeTerms question = new LifeTerms(lives, outcome.data(), at, percent, confidence, distribution);
        return answer(question, outcome.result(), reading);
    }

    @SheetFunction(
            name = "LIFE_TEST_N",
            help = "The number of units for a test that is to show a reliability, with a given confidence.",
            notes = "The test is passed if no more than the allowed failures occur. A test of other than one lifetime"
                    + " relies on the Weibull shape; if it is longer, too large a shape gives too few units.",
            example = "=LIFE_TEST_N(0.999;0.95)",
            gives = "2995")
    static int testUnits(
            @Arg("The share of units that must survive one lifetime, such as 0.99.") double reliability,
            @Arg("The confidence with which the test is to show that, such as 0.95.") double confidence,
            @Arg(value = "How many lifetimes each unit is tested for.", otherwise = "1") double lifetimes,
            @Arg(value = "The Weibull shape of the lives.", otherwise = "1") double shape,
            @Arg(value = "How many units may fail.", otherwise = "0") int failures) {
        return DemonstrationTest.withDefaults()
                .withLifetimes(lifetimes)
                .withShape(shape)
                .withFailures(failures)
                .units(reliability, confidence);
    }

    private static Answer answer(LifeTerms question, LifeResult result, Reading reading) {
        LifeEstimate life = result.bLife();
        LifeEstimate share = result.failedBy();
        LifeEstimate mean = result.mean();
        Optional<LifeFit> fit = result.fit();
        LifeSentences sentences = new LifeSentences(question, result);
        List<String> warnings = Answers.warnings(reading, LifeWarnings.of(question, result));
        String noFit = sentences.whyNoFit();
        String noEstimate = noFit + " There are limits, but no estimate.";
        return new Answer(
                Answers.status(sentences.answer(), warnings),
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
                Answers.joined(warnings),
                reading.account(),
                sentences.method(),
                () -> LifeBlocks.models(result, question.percent() / 100),
                () -> LifeBlocks.points(result),
                () -> LifeBlocks.curve(result, question.data()));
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
