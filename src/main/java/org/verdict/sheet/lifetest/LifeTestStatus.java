package org.verdict.sheet.lifetest;

import java.util.ArrayList;
import java.util.List;
import org.verdict.internal.Digits;
import org.verdict.internal.Text;
import org.verdict.lifetest.CoverageStudy.Reading;
import org.verdict.lifetest.ErrorRates;
import org.verdict.lifetest.GammaFit;
import org.verdict.lifetest.GammaIntervals.Interval;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.lifetest.LifeTestWarning;

/** The status sentences of the life-test functions. */
final class LifeTestStatus {
    private static final int DIGITS = 4;
    private static final double CLEAR_EXCESS_IN_ERRORS = 3;
    private static final String LOW_CONFIDENCE =
            "a confidence below 50% is more often wrong than right, so for the 5% level give 0.95";

    private LifeTestStatus() {}

    static String ofInterval(Interval interval, double confidence, List<LifeTestWarning> warnings) {
        return Text.format(
                "With %s% confidence the rate parameter is %s and the mean life is %s%s",
                100 * confidence,
                range(interval.lower(), interval.upper()),
                range(interval.meanLower(), interval.meanUpper()),
                ending(word(warnings, "the confidence is approximate")));
    }

    static String ofFit(GammaFit fit) {
        List<LifeTestWarning> warnings = fit.warnings();
        List<String> remarks = new ArrayList<>(word(warnings, "the estimates are rough"));
        if (warnings.stream().noneMatch(LifeTestWarning.PoorFit.class::isInstance)) {
            remarks.add(
                    fit.fitP().isPresent()
                            ? "the counts agree with it (p = "
                                    + Text.rounded(fit.fitP().getAsDouble(), 2) + ")"
                            : "there are too few classes to test the fit");
        }
        return Text.format(
                fit.shape().standardError() == 0
                        ? "With the given shape %s, the gamma distribution has rate parameter %s and mean life %s%s"
                        : "The best gamma distribution has the estimated shape %s, rate parameter %s and mean life"
                                + " %s%s",
                Text.rounded(fit.shape().value(), DIGITS),
                Text.rounded(fit.rate().value(), DIGITS),
                Text.rounded(fit.mean().value(), DIGITS),
                ending(remarks));
    }

    static String ofCoverage(IntervalMethod method, ErrorRates rates, double confidence, Reading reading) {
        double stated = 1 - confidence;
        double error = Math.sqrt(stated * confidence / rates.replications());
        List<String> warnings = new ArrayList<>();
        if (confidence < 0.5) {
            warnings.add(LOW_CONFIDENCE);
        }
        if (rates.undefined() > 0) {
            warnings.add("the misses include the " + Text.percent(rates.undefined()) + " of tests with no interval");
        }
        if (reading == Reading.PUBLISHED) {
            warnings.add("this is the variant behind the paper's tables, not what GAMMA_GROUPED_CI computes");
        }
        return Text.format(
                "The %s interval missed the true rate in %s of %s simulated tests, %s the stated %s%s",
                method,
                Text.percent(rates.total()),
                rates.replications(),
                Math.abs(rates.total() - stated) <= CLEAR_EXCESS_IN_ERRORS * error
                        ? "within sampling error of"
                        : rates.total() > stated ? "clearly more than" : "clearly less than",
                Text.percent(stated),
                ending(warnings));
    }

    /** A clause for each warning; {@code ifScarce} says what follows from too little data. */
    private static List<String> word(List<LifeTestWarning> warnings, String ifScarce) {
        return warnings.stream()
                .map(warning -> warning.accept(new Clauses(ifScarce)))
                .toList();
    }

    /** Gives more digits where the usual number would show the two limits as one. */
    private static String range(double lower, double upper) {
        if (upper == Double.POSITIVE_INFINITY) {
            return lower == 0 ? "not bounded" : "above " + Text.rounded(lower, DIGITS);
        }
        int digits = Digits.toShow(upper - lower, upper, DIGITS);
        return lower == 0
                ? "below " + Text.rounded(upper, digits)
                : "between " + Text.rounded(lower, digits) + " and " + Text.rounded(upper, digits);
    }

    private static String ending(List<String> clauses) {
        return (clauses.isEmpty() ? "" : "; " + String.join("; ", clauses)) + ".";
    }

    /** Each warning as a clause. */
    private record Clauses(String ifScarce) implements LifeTestWarning.Visitor<String> {
        @Override
        public String visit(LifeTestWarning.OneSided oneSided) {
            return Text.format(
                    "as %s, this is the exact one-sided bound, and it rests on the given shape",
                    oneSided.noFailures() ? "no unit failed" : "all units failed before the first inspection");
        }

        @Override
        public String visit(LifeTestWarning.LowConfidence warning) {
            return LOW_CONFIDENCE;
        }

        @Override
        public String visit(LifeTestWarning.FewFailures few) {
            return Text.format("only %s failed, so %s", Text.count(few.failures(), "unit"), ifScarce);
        }

        @Override
        public String visit(LifeTestWarning.FewLateUnits few) {
            return Text.format(
                    "only %s outlived the first inspection, so %s", Text.count(few.units(), "unit"), ifScarce);
        }

        @Override
        public String visit(LifeTestWarning.ImpreciseRate warning) {
            return "the standard error exceeds the rate, so " + ifScarce;
        }

        @Override
        public String visit(LifeTestWarning.UnsteadyMethod unsteady) {
            return "in a test this small " + unsteady.method() + " can be far from its confidence, so prefer LR";
        }

        @Override
        public String visit(LifeTestWarning.PoorFit poor) {
            return Text.format(
                    "no gamma distribution%s fits the counts well (%s), so treat the result with caution",
                    poor.shapeKnown() ? " of this shape" : "",
                    poor.pValue() < 0.001 ? "p < 0.001" : "p = " + Text.rounded(poor.pValue(), 2));
        }

        @Override
        public String visit(LifeTestWarning.FitUnchecked warning) {
            return "the estimate of the rate is too extreme to check the fit";
        }
    }
}
