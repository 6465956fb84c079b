package org.verdict.question.life;

import java.util.ArrayList;
import java.util.List;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.lifetime.DemonstrationTest;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeResult;
import org.verdict.lifetime.LifeWarning;

/** The answer of {@code VERDICT_LIFE} in words. */
record LifeSentences(LifeTerms question, LifeStudy study) {
    private static final int FEWEST_DIGITS = 3;

    /** A demonstration of a smaller percentage needs more units than can be counted. */
    private static final double SMALLEST_TO_PLAN = 1e-5;

    LifeQuestion.State verdict() {
        if (result().fit().isEmpty()) {
            return LifeQuestion.State.FEW_FAILURES;
        }
        return study.fitsPoorly() ? LifeQuestion.State.POOR_FIT : LifeQuestion.State.FITS;
    }

    /** The failures, and the B-life. */
    String headline() {
        return counts()
                + (result().fit().isEmpty()
                        ? "."
                        : Text.format(
                                ". %s %s% to fail by %s.", expect(), question.percent(), life(result().bLife(), "")));
    }

    String answer() {
        if (result().fit().isEmpty()) {
            String why = question.data().failures() == 0 ? "." : ": " + shortage() + " to fit a life curve.";
            return counts() + why + " " + bounds() + new StudySentences(question, study).findings();
        }
        // A unit such as "hours" says what was measured. Without one, the heading must.
        String measured = question.layout()
                .columns()
                .filter(any -> question.layout().unit().isEmpty())
                .map(columns -> " The lives are those in " + columns.times().name() + ".")
                .orElse("");
        StudySentences more = new StudySentences(question, study);
        return counts() + ". " + more.forecast() + estimates() + (study.combinesModes() ? "" : " " + meaning())
                + more.findings() + measured;
    }

    String whyNoFit() {
        return question.data().failures() == 0
                ? "No unit failed, so no distribution was fitted."
                : "The failures are " + shortage() + " to fit a distribution.";
    }

    String pattern() {
        return switch (result().trend()) {
            case FALLING -> "early failures";
            case STEADY -> "random failures";
            case RISING -> "wear-out";
            case RISING_THEN_FALLING -> "rises then falls";
            case UNKNOWN -> "unknown";
        };
    }

    String method() {
        return (study.combinesModes() ? "" : fitting()) + new StudySentences(question, study).method();
    }

    private String fitting() {
        if (question.boundsByExposure()) {
            return whyNoFit()
                    + " The limits are exact and one-sided, from the sum of the ages, and rely on the"
                    + " exponential distribution.";
        }
        if (result().fit().isEmpty()) {
            return whyNoFit() + " The limits are exact binomial ones (Clopper and Pearson, 1934), "
                    + (question.data().failures() == 0 ? "one-sided because there is no lower limit" : "two-sided")
                    + ", and hold for any distribution.";
        }
        List<String> names = result().plausibleModels().stream()
                .map(fit -> LifeTerms.name(fit.distribution()))
                .toList();
        String choice = question.automatic()
                ? Text.format(
                        "which has the least AIC of the %s fitted",
                        result().models().size())
                : "as asked";
        String others = names.size() > 1
                ? Text.format(
                        ", and take in those of the %s, which the data cannot rule out",
                        Text.list(names.subList(1, names.size()), "and"))
                : question.automatic() ? "; the data rule out the other distributions" : ", and rely on that choice";
        return Text.format(
                "Maximum likelihood for the %s distribution, %s. The %s limits are two-sided, by likelihood ratio"
                        + " (Meeker and Escobar, Statistical Methods for Reliability Data)%s.",
                names.get(0), choice, Text.percent(question.confidence()), others);
    }

    private String counts() {
        LifeData data = question.data();
        int inspections = question.layout().inspections();
        String units = Text.count(data.units(), "unit");
        String subject = data.failures() == data.units() && data.units() > 1
                ? "All " + units
                : "Of " + units + ", " + (data.failures() == 0 ? "none" : Integer.toString(data.failures()));
        return subject + " failed"
                + question.fleet().studied().map(mode -> " by " + mode).orElse("")
                + (inspections > 0 ? " in " + Text.count(inspections, "inspection") : "");
    }

    private String expect() {
        return question.stress()
                .map(stress -> "At " + stress.spell(stress.use()) + ", expect")
                .orElse(question.fleet().studied().isPresent() ? "From that mode alone, expect" : "Expect");
    }

    private String shortage() {
        return question.data().failures() < LifeAnalysis.FEWEST_FAILURES ? "too few" : "too little spread out";
    }

    private LifeResult result() {
        return study.result();
    }

    private String estimates() {
        List<String> parts = new ArrayList<>();
        parts.add(Text.format(
                "%s %s% to fail by %s",
                expect(),
                question.percent(),
                life(result().bLife(), Text.percent(question.confidence()) + " confidence: ")));
        if (question.at().isPresent()) {
            LifeEstimate share = result().failedBy();
            parts.add(Text.format(
                    "%s by %s (%s to %s%s)",
                    share(share.value()),
                    question.time(result().time()),
                    share(share.lower()),
                    share(share.upper()),
                    beyond(result().time())));
        }
        LifeEstimate mean = result().mean();
        if (!result().warnings().contains(new LifeWarning.MeanExtrapolated())) {
            parts.add("a mean life of " + life(mean, ""));
        }
        return Text.list(parts, "and") + ".";
    }

    /** An estimate with its limits, to enough digits to tell them apart. */
    String life(LifeEstimate estimate, String lead) {
        int digits = Digits.toShow(estimate.upper() - estimate.lower(), estimate.value(), FEWEST_DIGITS);
        String lower = Text.rounded(estimate.lower(), digits);
        String limits = Double.isFinite(estimate.upper())
                ? lower + " to " + Text.rounded(estimate.upper(), digits)
                : estimate.lower() > 0 ? "at least " + lower : "no limits";
        return Text.format(
                "%s (%s%s%s)",
                question.withUnit(Text.rounded(estimate.value(), digits)), lead, limits, beyond(estimate.value()));
    }

    private String beyond(double time) {
        return time > result().data().lastTime() ? "; an extrapolation" : "";
    }

    private String meaning() {
        String meaning =
                switch (result().trend()) {
                    case FALLING -> "these are early failures: the risk falls with age.";
                    case STEADY -> "these are random failures: the risk hardly changes with age.";
                    case RISING -> "this is wear-out: the risk rises with age.";
                    case RISING_THEN_FALLING -> "the risk of failing rises with age at first, and then falls.";
                    case UNKNOWN -> "the data cannot tell whether the risk rises or falls with age.";
                };
        return result().fitsPoorly() ? "On the whole, " + meaning : Text.capitalised(meaning);
    }

    private String bounds() {
        LifeEstimate share = result().failedBy();
        double last = question.data().lastTime();
        double time = result().time();
        if (time > last && share.lower() == 0 && share.upper() == 1) {
            time = last;
            share = result().failedBy(last);
        }
        String limits = share.lower() == 0
                ? "at most " + share(share.upper())
                : share.upper() == 1
                        ? "at least " + share(share.lower())
                        : "between " + share(share.lower()) + " and " + share(share.upper());
        return Text.format(
                "With %s confidence, %s fail by %s. %s",
                Text.percent(question.confidence()), limits, question.time(time), lifeBounds());
    }

    private String lifeBounds() {
        LifeEstimate life = result().bLife();
        String subject = Text.format("The time by which %s% fail", question.percent());
        if (question.boundsByExposure()) {
            return Text.format(
                    "If the risk does not change with age, as you assume, the mean life is at least %s%s.",
                    question.withUnit(Text.rounded(result().mean().lower(), FEWEST_DIGITS)),
                    beyond(result().mean().lower()));
        }
        if (life.lower() > 0) {
            return Double.isFinite(life.upper())
                    ? Text.format("%s lies between %s and %s.", subject, life.lower(), question.time(life.upper()))
                    : Text.format("%s is at least %s.", subject, question.time(life.lower()));
        }
        if (Double.isFinite(life.upper())) {
            return Text.format("%s is at most %s.", subject, question.time(life.upper()));
        }
        if (question.data().failures() > 0 || question.percent() < SMALLEST_TO_PLAN) {
            return subject + " cannot be bounded from these units.";
        }
        return Text.format(
                "To show that at most %s% fail by then takes %s units with no failure.",
                question.percent(),
                DemonstrationTest.withDefaults().units(1 - question.percent() / 100, question.confidence()));
    }

    /** Shares too near 0 or 1 to matter are not spelled out. */
    private static String share(double share) {
        return share < 1e-12 ? "0%" : Text.percent(share > 1 - 1e-6 ? 1 : share);
    }
}
