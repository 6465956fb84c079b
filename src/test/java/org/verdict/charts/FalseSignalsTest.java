package org.verdict.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.verdict.charts.ChartResult.Flaw;
import org.verdict.charts.ChartResult.Warning;
import org.verdict.question.Tables;

/** Sets the run length that is stated for a table beside the true one of the process that made it. */
class FalseSignalsTest {
    private static final int FUTURE = 400;

    enum Source {
        NORMAL(1, null),
        LOGNORMAL(1, Flaw.SKEWED),
        STUDENT_4(1, Flaw.HEAVY_TAILED),
        AUTOCORRELATED(1, Flaw.AUTOCORRELATED),
        ROUNDED(1, Flaw.COARSE),
        SUBGROUPS(5, null),
        DIFFERING_SUBGROUPS(5, Flaw.OVERDISPERSED),
        POISSON_20(1, null),
        POISSON_TENTH(1, Flaw.SMALL_COUNTS),
        OVERDISPERSED_COUNTS(1, Flaw.OVERDISPERSED);

        final int members;
        final Flaw flaw;

        Source(int members, Flaw flaw) {
            this.members = members;
            this.flaw = flaw;
        }

        boolean counted() {
            return compareTo(POISSON_20) >= 0;
        }

        double[][] draw(Random random, int periods) {
            double[][] values = new double[periods][members];
            double level = random.nextGaussian();
            for (double[] subgroup : values) {
                level = this == AUTOCORRELATED
                        ? 0.5 * level + Math.sqrt(0.75) * random.nextGaussian()
                        : random.nextGaussian();
                for (int i = 0; i < members; i++) {
                    subgroup[i] = switch (this) {
                        case NORMAL, AUTOCORRELATED -> level;
                        case LOGNORMAL -> Math.exp(0.75 * level);
                        case STUDENT_4 -> level / Math.sqrt(-Math.log(random.nextDouble() * random.nextDouble()) / 2);
                        case ROUNDED -> Math.rint(level / 3);
                        case SUBGROUPS -> random.nextGaussian();
                        case DIFFERING_SUBGROUPS -> level + random.nextGaussian();
                        case POISSON_20 -> Tables.poisson(random, 20);
                        case POISSON_TENTH -> Tables.poisson(random, 0.1);
                        case OVERDISPERSED_COUNTS -> Tables.poisson(random, 20 * Math.exp(0.3 * level));
                    };
                }
            }
            return values;
        }

        ChartResult chart(double[][] values) {
            return ControlChart.of(
                    new Observations(values, counted(), new double[0], false, 0, 0),
                    Scheme.of(counted() ? ChartKind.C : ChartKind.AUTO, 1),
                    values.length,
                    Optional.of(new int[0]));
        }

        /** By the textbook's formulas, on new data for each baseline. */
        double truth(int baseline, int runs) {
            Random random = new Random(7);
            long signals = 0;
            for (int run = 0; run < runs; run++) {
                double[][] values = draw(random, baseline + FUTURE);
                double[] means =
                        Arrays.stream(values).mapToDouble(StatUtils::mean).toArray();
                double centre = StatUtils.mean(means, 0, baseline);
                double range = IntStream.range(members == 1 ? 1 : 0, baseline)
                        .mapToDouble(t -> members == 1
                                ? Math.abs(means[t] - means[t - 1])
                                : StatUtils.max(values[t]) - StatUtils.min(values[t]))
                        .average()
                        .orElseThrow();
                double reach = counted() ? 3 * Math.sqrt(centre) : (members == 1 ? 2.66 : 0.577) * range;
                signals += Arrays.stream(means)
                        .skip(baseline)
                        .filter(mean -> Math.abs(mean - centre) > reach)
                        .count();
            }
            return (double) runs * FUTURE / signals;
        }
    }

    private static List<ChartResult> charts(Source source, int baseline, int tables, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> source.chart(source.draw(random, baseline)))
                .limit(tables)
                .toList();
    }

    private static double[] stated(List<ChartResult> charts) {
        return charts.stream()
                .mapToDouble(ChartResult::arl)
                .filter(Double::isFinite)
                .toArray();
    }

    private static double warned(List<ChartResult> charts, Predicate<Flaw> flaws) {
        return charts.stream()
                        .filter(chart ->
                                chart.warnings().stream().map(Warning::flaw).anyMatch(flaws))
                        .count()
                / (double) charts.size();
    }

    @ParameterizedTest
    @EnumSource
    void theStatedRunLengthIsNearTheTruthAndTheCauseIsNamed(Source source) {
        List<ChartResult> charts = charts(source, 300, 7, 1);
        assertThat(StatUtils.percentile(stated(charts), 50) / source.truth(300, 300))
                .isBetween(1 / 1.5, 1.5);
        if (source.flaw == null) {
            assertThat(warned(charts, any -> true)).isLessThan(0.3);
        } else {
            assertThat(warned(charts, source.flaw::equals)).isGreaterThan(0.5);
        }
    }

    @Test
    void limitsFromFewPointsAreWorthLess() {
        assertThat(StatUtils.percentile(stated(charts(Source.NORMAL, 25, 5, 2)), 50))
                .isCloseTo(Source.NORMAL.truth(25, 2000), withinPercentage(20));
    }

    @Test
    void aStepOrAWildPointIsNotExplainedAway() {
        double[][] values = Source.NORMAL.draw(new Random(3), 100);
        values[20][0] = 12;
        assertThat(Source.NORMAL.chart(values).warnings()).isEmpty();
        IntStream.range(60, 100).forEach(t -> values[t][0] += 4);
        ChartResult stepped = Source.NORMAL.chart(values);
        assertThat(stepped.warnings()).containsExactly(new Warning(Flaw.STEPPED, 60));
        assertThat(stepped.arl()).isGreaterThan(150);
    }

    /** Prints the table in docs/methods/charts.md. */
    @Test
    @Tag("exhaustive")
    void study() {
        for (Source source : Source.values()) {
            for (int baseline : new int[] {25, 100}) {
                List<ChartResult> charts = charts(source, baseline, 60, 2025);
                double[] stated = stated(charts);
                double truth = source.truth(baseline, 1500);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %.0f | %.0f (%.0f to %.0f) | %.0f%% |%n",
                        source,
                        baseline,
                        truth,
                        StatUtils.percentile(stated, 50),
                        StatUtils.percentile(stated, 10),
                        StatUtils.percentile(stated, 90),
                        100 * warned(charts, any -> true));
                assertThat(source.flaw != null || warned(charts, any -> true) < 0.1)
                        .isTrue();
            }
        }
    }
}
