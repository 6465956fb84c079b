package org.verdict.sheet.ranges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;

/** How often the checks for totals, row numbers, long lists and headers accuse data that have none of them. */
class CleanDataTest {
    /** Kinds of observations, rounded as people keep them. */
    enum Kind {
        RARE_EVENTS(random -> PoissonSampler.of(random, 0.3).sample()),
        SMALL_COUNTS(random -> PoissonSampler.of(random, 3).sample()),
        LARGE_COUNTS(random -> PoissonSampler.of(random, 50).sample()),
        SKEWED_COUNTS(random -> Math.floor(-10 * Math.log(1 - random.nextDouble()))),
        OUTBREAKS(random ->
                PoissonSampler.of(random, random.nextInt(10) == 0 ? 20 : 2).sample()),
        LOGGED_COUNTS(random -> Math.log1p(PoissonSampler.of(random, 0.7).sample())),
        PASS_OR_FAIL(random -> random.nextInt(5) == 0 ? 0 : 1),
        RATINGS(random -> 1 + random.nextInt(5)),
        SHARES(random -> PoissonSampler.of(random, 3).sample() / 30.0),
        MEASUREMENTS(random -> Math.rint(200 + 10 * normal(random)) / 10),
        DEVIATIONS(random -> Math.rint(10 * normal(random)) / 10),
        COSTS(random -> Math.rint(100 * Math.exp(3 + normal(random))) / 100);

        private final ToDoubleFunction<UniformRandomProvider> sampler;

        Kind(ToDoubleFunction<UniformRandomProvider> sampler) {
            this.sampler = sampler;
        }

        private static double normal(UniformRandomProvider random) {
            return ZigguratSampler.NormalizedGaussian.of(random).sample();
        }
    }

    /** The shares of ranges that are refused, and that get a clause in the status. */
    record Rates(double refused, double doubted) {
        static Rates of(Kind kind, int rows, int columns, int ranges) {
            UniformRandomProvider random = Simulation.random(rows, columns);
            double refused = 0;
            double doubted = 0;
            for (int i = 0; i < ranges; i++) {
                Object[][] range = new Object[rows][columns];
                Arrays.stream(range).forEach(row -> Arrays.setAll(row, any -> kind.sampler.applyAsDouble(random)));
                try {
                    doubted += status(new Cells("data", range)).equals(".") ? 0 : 1;
                } catch (InputException e) {
                    refused++;
                }
            }
            return new Rates(refused / ranges, doubted / ranges);
        }

        private static String status(Cells cells) {
            if (cells.columns() == 1) {
                return new Observations(cells, TableFunction.VERDICT_CHANGES).status(".");
            }
            GroupTable table = new GroupTable(Columns.ofNumbers(cells));
            table.refuseTotals();
            table.refuseFalseGroups(any -> true);
            return table.status(".", cells.rows());
        }
    }

    @Test
    void cleanDataAreHardlyEverAccused() {
        for (int columns : new int[] {1, 3}) {
            List<Rates> all = Arrays.stream(Kind.values())
                    .map(kind -> Rates.of(kind, 13, columns, 200))
                    .toList();
            assertThat(mean(all, Rates::refused)).isLessThan(0.002);
            assertThat(mean(all, Rates::doubted)).isLessThan(0.01);
        }
    }

    @Test
    @Tag("exhaustive")
    void printTheRates() {
        for (int columns : new int[] {1, 2, 4}) {
            for (int rows : new int[] {5, 8, 13, 30}) {
                List<Rates> all = Arrays.stream(Kind.values())
                        .map(kind -> Rates.of(kind, rows, columns, 5000))
                        .toList();
                System.out.println(Text.format(
                        "%s columns of %s: refused %s, doubted %s",
                        columns, rows, summary(all, Rates::refused), summary(all, Rates::doubted)));
                assertThat(all).allMatch(rates -> rates.refused() < 0.01 && rates.doubted() < 0.05);
            }
        }
    }

    private static double mean(List<Rates> all, ToDoubleFunction<Rates> share) {
        return all.stream().mapToDouble(share).average().orElseThrow();
    }

    private static String summary(List<Rates> all, ToDoubleFunction<Rates> share) {
        List<Double> shares = all.stream().map(share::applyAsDouble).toList();
        double most = shares.stream().max(Double::compare).orElseThrow();
        return Text.format(
                "%s (at most %s, for %s)",
                Text.percent(mean(all, share)), Text.percent(most), Kind.values()[shares.indexOf(most)]);
    }
}
