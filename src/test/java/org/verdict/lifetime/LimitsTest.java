package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;
import org.verdict.lifetime.Truth.Plan;

/** The likelihood-ratio limits, against published figures and against their definition. */
class LimitsTest {
    /** {@code qchisq(0.95, 1) / 2}. */
    private static final double DROP = 1.920729410347062;

    /** A family's member with scale 1, written without the code under test. */
    private record Member(LifeDistribution family, double shape) {
        ContinuousDistribution distribution() {
            return switch (family) {
                case WEIBULL, EXPONENTIAL -> WeibullDistribution.of(shape, 1);
                case LOGNORMAL -> LogNormalDistribution.of(0, shape);
                case GAMMA -> GammaDistribution.of(shape, 1);
                case LOGLOGISTIC -> LogisticDistribution.of(0, 1 / shape);
            };
        }

        double quantile(double share) {
            double quantile = distribution().inverseCumulativeProbability(share);
            return family == LifeDistribution.LOGLOGISTIC ? Math.exp(quantile) : quantile;
        }

        double mean() {
            if (family == LifeDistribution.LOGLOGISTIC) {
                return shape > 1 ? Math.PI / shape / Math.sin(Math.PI / shape) : Double.NaN;
            }
            return distribution().getMean();
        }

        double logLikelihood(LifeData data, double scale) {
            ContinuousDistribution lives = distribution();
            boolean logs = family == LifeDistribution.LOGLOGISTIC;
            double sum = 0;
            for (Observation row : data.observations()) {
                double from = logs ? Math.log(row.start() / scale) : row.start() / scale;
                double to = logs ? Math.log(row.end() / scale) : row.end() / scale;
                double term;
                if (row.isExact()) {
                    term = lives.logDensity(to) - Math.log(logs ? row.end() : scale);
                } else {
                    term = Math.log(row.isFailure() ? lives.probability(from, to) : lives.survivalProbability(from));
                }
                sum += row.count() * term;
            }
            return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
        }
    }

    /** The profile likelihood of the B10 life in R, with {@code optimize} and {@code uniroot}. */
    @Test
    void theCracksHaveTheB10OfR() {
        LifeEstimate life = LifeAnalysis.withDefaults()
                .withDistribution(LifeDistribution.WEIBULL)
                .run(Examples.cracks())
                .bLife();
        assertThat(life.value()).isCloseTo(15.75776, within(1e-5));
        assertThat(life.lower()).isCloseTo(11.52341, within(1e-5));
        assertThat(life.upper()).isCloseTo(20.18639, within(1e-5));
    }

    /** Meeker and Escobar, "Statistical Methods for Reliability Data", Example 7.1. */
    @Test
    void theExponentialMeanIsAsPublished() {
        LifeData data = LifeData.of(
                new double[] {0, 100, 300, 500, 700, 1000, 2000, 4000},
                new double[] {100, 300, 500, 700, 1000, 2000, 4000, Examples.RUNNING},
                new int[] {41, 44, 24, 32, 29, 21, 9, 0});
        LifeEstimate mean = LifeAnalysis.withDefaults()
                .withDistribution(LifeDistribution.EXPONENTIAL)
                .run(data)
                .mean();
        assertThat(mean.value()).isCloseTo(572.3, within(0.05));
        assertThat(mean.lower()).isCloseTo(498, within(0.5));
        assertThat(mean.upper()).isCloseTo(662, within(0.5));
    }

    @Property(tries = 60, seed = "17", shrinking = ShrinkingMode.OFF)
    void theProfileFallsByTheCriticalAmountAtEachLimit(
            @ForAll LifeDistribution family,
            @ForAll Plan plan,
            @ForAll @IntRange(max = 5) int truth,
            @ForAll @IntRange(min = 8, max = 40) int units,
            @ForAll long seed) {
        LifeData data = Truth.ALL.get(truth).simulate(plan, units, Simulation.random(seed, 0));
        LifeResult result = LifeAnalysis.withDefaults().withDistribution(family).run(data);
        Assume.that(result.fit().isPresent());
        LifeFit fit = result.fit().orElseThrow();
        assertThat(new Member(family, fit.shape()).logLikelihood(data, fit.scale()))
                .isCloseTo(fit.logLikelihood(), within(1e-9));
        for (double life : new double[] {result.bLife().lower(), result.bLife().upper()}) {
            checkLimit(data, fit, life, member -> member.quantile(0.1));
        }
        for (double mean : new double[] {result.mean().lower(), result.mean().upper()}) {
            checkLimit(data, fit, mean, Member::mean);
        }
        LifeEstimate share = result.failedBy(80);
        for (double limit : new double[] {share.lower(), share.upper()}) {
            checkLimit(data, fit, limit > 1e-9 && limit < 1 - 1e-9 ? 80 : 0, member -> member.quantile(limit));
        }
    }

    @Test
    void automaticLimitsTakeInThoseOfEveryPlausibleModel() {
        LifeResult automatic = LifeAnalysis.withDefaults().run(Examples.cracks());
        assertThat(automatic.plausibleModels())
                .extracting(LifeFit::distribution)
                .containsExactlyInAnyOrder(
                        LifeDistribution.WEIBULL, LifeDistribution.LOGLOGISTIC, LifeDistribution.GAMMA);
        assertThat(automatic.mean().value())
                .isEqualTo(cracksMean(automatic.models().get(0).distribution()).value());
        assertThat(automatic.mean().lower())
                .isEqualTo(cracksMean(LifeDistribution.WEIBULL).lower());
        assertThat(automatic.mean().upper())
                .isEqualTo(cracksMean(LifeDistribution.LOGLOGISTIC).upper());
    }

    @Test
    void aMeanThatMayBeInfiniteHasNoUpperLimit() {
        LifeResult result = LifeAnalysis.withDefaults()
                .withDistribution(LifeDistribution.LOGLOGISTIC)
                .run(Examples.fans());
        assertThat(result.mean().value()).isFinite();
        assertThat(result.mean().upper()).isInfinite();
    }

    private static LifeEstimate cracksMean(LifeDistribution family) {
        return LifeAnalysis.withDefaults()
                .withDistribution(family)
                .run(Examples.cracks())
                .mean();
    }

    /** Holds a life at its limit, by setting the scale for each shape, and maximises over the shape. */
    private static void checkLimit(LifeData data, LifeFit fit, double limit, ToDoubleFunction<Member> lifeAtScaleOne) {
        if (limit == 0 || limit > 1e12) {
            return;
        }
        DoubleUnaryOperator profile = logShape -> {
            Member member = new Member(fit.distribution(), Math.exp(logShape));
            double scale = limit / lifeAtScaleOne.applyAsDouble(member);
            return scale > 0 && scale < 1e300 ? member.logLikelihood(data, scale) : Double.NEGATIVE_INFINITY;
        };
        double best = Math.log(fit.shape());
        for (double step = 0.1; step > 1e-9 && fit.distribution().parameters() == 2; step /= 5) {
            double centre = best;
            double greatest = Double.NEGATIVE_INFINITY;
            int reach = step == 0.1 ? 30 : 5;
            for (int i = -reach; i <= reach; i++) {
                double value = profile.applyAsDouble(centre + i * step);
                if (value > greatest) {
                    greatest = value;
                    best = centre + i * step;
                }
            }
        }
        assertThat(fit.logLikelihood() - profile.applyAsDouble(best)).isCloseTo(DROP, within(1e-6));
    }
}
