package org.verdict.sheet.lifetest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.lifetest.CoverageStudy.Reading;
import org.verdict.lifetest.ErrorRates;
import org.verdict.lifetest.GammaFit;
import org.verdict.lifetest.GammaIntervals.Interval;
import org.verdict.lifetest.InspectionData;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.numerics.InputException;

/** The status sentences of the life-test functions. */
final class LifeTestStatus {
    private static final int DIGITS = 4;
    private static final int FEW_UNITS = 5;
    private static final double POOR_FIT = 0.05;

    /** Fewer units get a warning about the paper's intervals, of which only BCa is steady across its designs. */
    private static final int SMALL_TEST = 50;

    private static final double CLEAR_EXCESS_IN_ERRORS = 3;

    private LifeTestStatus() {}

    /** The first part of an interval's sentence; {@link #warning} ends it. */
    static String ofInterval(Interval interval, double confidence) {
        return Text.format(
                "With %s% confidence the rate is %s and the mean life is %s",
                100 * confidence,
                range(interval.lower(), interval.upper()),
                range(interval.meanLower(), interval.meanUpper()));
    }

    /** The end of an interval's sentence. A shape of 0 is unknown. */
    static String warning(InspectionData data, double shape, IntervalMethod method, Optional<Interval> exact) {
        if (exact.isPresent()) {
            return Text.format(
                    "; as %s, this limit is rough, and the exact one-sided bound is a mean life %s.",
                    data.failures() == 0 ? "no unit failed" : "all units failed before the first inspection",
                    range(exact.get().meanLower(), exact.get().meanUpper()));
        }
        List<String> warnings = new ArrayList<>();
        scarcity(data).ifPresent(scarce -> warnings.add(scarce + ", so the confidence is approximate"));
        if (method != IntervalMethod.LR && method != IntervalMethod.BCA && data.units() < SMALL_TEST) {
            warnings.add("in a test this small " + method + " can be far from its confidence, so prefer LR");
        }
        try {
            misfit(shape == 0 ? GammaFit.withUnknownShape(data) : GammaFit.withShape(data, shape))
                    .ifPresent(warnings::add);
        } catch (InputException e) {
            warnings.add("the estimate of the rate is too extreme to check the fit");
        }
        return ending(warnings);
    }

    static String ofFit(InspectionData data, GammaFit fit) {
        List<String> remarks = new ArrayList<>();
        scarcity(data)
                .or(() -> fit.rate().standardError() < fit.rate().value()
                        ? Optional.empty()
                        : Optional.of("the standard error exceeds the rate"))
                .ifPresent(cause -> remarks.add(cause + ", so the estimates are rough"));
        remarks.add(misfit(fit)
                .orElse(
                        fit.fitP().isPresent()
                                ? "the counts agree with it (p = "
                                        + Text.rounded(fit.fitP().getAsDouble(), 2) + ")"
                                : "there are too few classes to test the fit"));
        return Text.format(
                "The best gamma distribution has %s shape %s, rate %s and mean life %s%s",
                fit.shape().standardError() == 0 ? "the given" : "the estimated",
                Text.rounded(fit.shape().value(), DIGITS),
                Text.rounded(fit.rate().value(), DIGITS),
                Text.rounded(fit.mean().value(), DIGITS),
                ending(remarks));
    }

    static String ofCoverage(IntervalMethod method, ErrorRates rates, double confidence, Reading reading) {
        double stated = 1 - confidence;
        double error = Math.sqrt(stated * confidence / rates.replications());
        List<String> warnings = new ArrayList<>();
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

    private static Optional<String> scarcity(InspectionData data) {
        if (data.failures() < FEW_UNITS) {
            return Optional.of("only " + Text.count(data.failures(), "unit") + " failed");
        }
        int later = data.units() - data.count(0);
        return later < FEW_UNITS
                ? Optional.of("only " + Text.count(later, "unit") + " outlived the first inspection")
                : Optional.empty();
    }

    private static Optional<String> misfit(GammaFit fit) {
        double p = fit.fitP().orElse(1);
        if (p >= POOR_FIT) {
            return Optional.empty();
        }
        return Optional.of(Text.format(
                "no gamma distribution%s fits the counts well (%s), so treat the result with caution",
                fit.shape().standardError() == 0 ? " of this shape" : "",
                p < 0.001 ? "p < 0.001" : "p = " + Text.rounded(p, 2)));
    }

    /** Gives more digits where the usual number would show the two limits as one. */
    private static String range(double lower, double upper) {
        if (upper == Double.POSITIVE_INFINITY) {
            return lower == 0 ? "not bounded" : "above " + Text.rounded(lower, DIGITS);
        }
        int digits = Math.max(DIGITS, 2 + (int) Math.log10(upper / Math.max(upper - lower, Math.ulp(upper))));
        return lower == 0
                ? "below " + Text.rounded(upper, digits)
                : "between " + Text.rounded(lower, digits) + " and " + Text.rounded(upper, digits);
    }

    private static String ending(List<String> clauses) {
        return (clauses.isEmpty() ? "" : "; " + String.join("; ", clauses)) + ".";
    }
}
