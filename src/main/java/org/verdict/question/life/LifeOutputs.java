package org.verdict.question.life;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.verdict.lifetime.AcceleratedLife;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifeResult;
import org.verdict.numerics.InputException;
import org.verdict.question.Answer;
import org.verdict.question.Answer.Wording;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Words;
import org.verdict.table.grid.Cell;

/** The outputs of {@code VERDICT_LIFE}. */
record LifeOutputs(
        @Output("\"fits\", \"poor fit\", or \"few failures\" when no distribution was fitted.")
        LifeQuestion.State verdict,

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

        @Output("The distribution that gives the estimates, \"by mode\" or \"none\".")
        String distribution,

        @Output("Its shape; for the lognormal, sigma.") Supplier<Object> shape,

        @Output("Its scale; for the lognormal, the median.") Supplier<Object> scale,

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

        @Output("The unit of the ages, such as \"hours\", or \"time\" if the table does not say.")
        String unit,

        @Output("The number of running units that are expected to fail within horizon.")
        Supplier<Object> expected,

        @Output("The lower prediction limit of the number that will.")
        Supplier<Object> expectedLower,

        @Output("The upper prediction limit.") Supplier<Object> expectedUpper,

        @Output("The coefficient of the log life in the law of the stress; for Arrhenius, the activation"
                + " energy in eV.")
        Supplier<Object> slope,

        @Output("Its lower limit.") Supplier<Object> slopeLower,
        @Output("Its upper limit.") Supplier<Object> slopeUpper,

        @Output(
                value = "Each failure mode: mode, failures, distribution, shape, scale, B-life, its lower and"
                        + " upper limit, and the B-life of the units without that mode.",
                table = true)
        Supplier<Block> modes,

        @Output(
                value = "Each group or level of stress: name, failures, distribution, shape, scale, B-life,"
                        + " its lower and upper limit, and units.",
                table = true)
        Supplier<Block> groups,

        @Output(
                value = "For a probability plot of up to 8 modes, groups or levels: the number of each, time,"
                        + " and the plotting position or the fitted share.",
                table = true)
        Supplier<Block> plot,

        @Output(
                value = "For each period of horizon: its end, the failures expected in it with their"
                        + " prediction limits, and the same for all periods so far.",
                table = true)
        Supplier<Block> forecast,

        Wording wording)
        implements Answer {
    /** They agree if as many failed, and each one's limits of the B-life reach the other's. */
    @Override
    public boolean agreesWith(Answer other) {
        return other instanceof LifeOutputs rival
                && verdict == rival.verdict
                && failures == rival.failures
                && units == rival.units
                && reaches(rival)
                && rival.reaches(this);
    }

    private boolean reaches(LifeOutputs rival) {
        return !(bLifeUpper instanceof Double upper) || upper >= rival.bLifeLower;
    }

    static LifeOutputs of(LifeTerms question, LifeStudy study) {
        LifeQuestion asked = question.asked();
        LifeResult result = study.result();
        LifeEstimate life = result.bLife();
        LifeEstimate share = result.failedBy();
        LifeEstimate mean = result.mean();
        Optional<LifeFit> fit = result.fit().filter(any -> !study.combinesModes());
        LifeSentences sentences = new LifeSentences(question, study);
        StudySentences more = new StudySentences(question, study);
        Optional<LifeEstimate> next = study.expected();
        Optional<LifeEstimate> slope =
                study.accelerated().filter(any -> !study.combinesModes()).map(AcceleratedLife::slope);
        String noSlope = asked.stress().isNamed()
                ? "Each mode has a slope of its own: give mode."
                : "slope needs stress, the column of stresses.";
        String noFit = study.combinesModes()
                ? "Each mode has a fit of its own: see the output \"modes\", or give mode."
                : sentences.whyNoFit();
        String noEstimate = noFit + " There are limits, but no estimate.";
        return new LifeOutputs(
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
                fit.map(model -> Words.of(model.distribution())).orElse(study.combinesModes() ? "by mode" : "none"),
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
                () -> LifeBlocks.curve(study),
                question.layout().unit().isEmpty() ? "time" : question.layout().unit(),
                part(next, LifeEstimate::value, more.whyNoForecast()),
                part(next, LifeEstimate::lower, more.whyNoForecast()),
                part(next, LifeEstimate::upper, more.whyNoForecast()),
                part(slope, LifeEstimate::value, noSlope),
                part(slope, LifeEstimate::lower, noSlope),
                part(slope, LifeEstimate::upper, noSlope),
                () -> LifeBlocks.modes(needing(study, asked.modes().isNamed(), "modes, the column of causes")),
                () -> LifeBlocks.groups(needing(
                        study,
                        !asked.modes().isNamed()
                                && (asked.groups().isNamed() || asked.stress().isNamed()),
                        "groups or stress, without modes")),
                () -> LifeBlocks.plot(study),
                () -> LifeBlocks.forecast(
                        study.forecast().orElseThrow(() -> new InputException("%s", more.whyNoForecast())),
                        asked.horizon().orElseThrow()),
                new Wording(sentences::answer, more.warnings(), sentences.method()));
    }

    private static LifeStudy needing(LifeStudy study, boolean given, String what) {
        if (!given) {
            throw new InputException("This output needs %s.", what);
        }
        return study;
    }

    private static Supplier<Object> part(
            Optional<LifeEstimate> estimate, ToDoubleFunction<LifeEstimate> part, String reason) {
        return orRefuse(estimate.map(part::applyAsDouble).orElse(Double.NaN), reason);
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
