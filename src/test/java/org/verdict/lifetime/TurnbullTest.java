package org.verdict.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;

class TurnbullTest {
    /** {@code 1 - summary(survfit(Surv(hours, status) ~ 1, genfan))$surv}. */
    @Test
    void rightCensoredDataGiveKaplanAndMeier() {
        List<LifePoint> points = Turnbull.points(Examples.fans());
        assertThat(points.stream().mapToDouble(LifePoint::time).toArray())
                .containsExactly(450, 1150, 1600, 2070, 2080, 3100, 3450, 4600, 6100, 8750);
        double[] expected = {
            0.014285714286, 0.043277310924, 0.057996121526, 0.092250808016, 0.109378151261,
            0.128327552298, 0.147698051135, 0.172765755514, 0.204582457225, 0.292962184200
        };
        assertThat(points.stream().mapToDouble(LifePoint::shareFailed).toArray())
                .containsExactly(expected, within(1e-11));
        assertThat(points.get(1).plottingPosition()).isCloseTo((expected[0] + expected[1]) / 2, within(1e-11));
    }

    /**
     * {@code 1 - survfit(Surv(c(NA, NA, 1, 2, 3, 1, 2, 3), c(2, 3, 2, 3, 4, NA, NA, NA), type = "interval2") ~ 1,
     * weights = c(2, 3, 12, 6, 4, 3, 2, 9))$surv}, whose iteration stops once no share moves by 0.00005.
     */
    @Test
    void overlappingIntervalsGiveTurnbull() {
        double running = Examples.RUNNING;
        LifeData data = LifeData.of(
                new double[] {0, 0, 1, 2, 3, 1, 2, 3},
                new double[] {2, 3, 2, 3, 4, running, running, running},
                new int[] {2, 3, 12, 6, 4, 3, 2, 9});
        assertThat(Turnbull.points(data).stream()
                        .mapToDouble(LifePoint::shareFailed)
                        .toArray())
                .containsExactly(new double[] {0.421820, 0.623634, 1}, within(5e-5));
    }

    /**
     * Here {@code survfit} stops up to 0.001 short of the maximum, so the figures are from 50,000 rounds of {@code p =
     * p * colSums(w * A / c(A %*% p)) / sum(w)} in R, where A says which rows hold which ages.
     */
    @Test
    void mixedDataGiveTheLimitOfTheIteration() {
        List<LifePoint> points = Turnbull.points(Examples.mixed(1));
        assertThat(points.stream().mapToDouble(LifePoint::time).toArray())
                .containsExactly(7.5, 12, 30, 45, 70, 88, 130, 140);
        double[] expected = {
            0.0753645052,
            0.1507290105,
            0.2260235889,
            0.4142600350,
            0.4533110748,
            0.6046021070,
            0.7175729336,
            0.7740583469
        };
        assertThat(points.stream().mapToDouble(LifePoint::shareFailed).toArray())
                .containsExactly(expected, within(1e-8));
        assertThat(points.get(4).since()).isEqualTo(61);
    }

    @Test
    void theLastInspectionOfAllUnitsCannotBePlotted() {
        List<LifePoint> points =
                Turnbull.points(LifeData.ofInspections(new double[] {1, 2}, new int[] {1, 3}, new int[2]));
        assertThat(points).containsExactly(new LifePoint(0, 1, 0.25, 0.25), new LifePoint(1, 2, 1, Double.NaN));
    }

    /** The likelihood is concave, so it is at its maximum if moving probability to any one age cannot raise it. */
    @Property(tries = 200, seed = "17")
    void noAgeDeservesMoreProbability(@ForAll @IntRange(min = 1, max = 60) int rows, @ForAll long seed) {
        LifeData data = anyMix(rows, Simulation.random(seed, 0));
        List<LifePoint> points = Turnbull.points(data);
        for (double age = 0.5; age <= 42; age += 0.5) {
            double rise = 0;
            for (Observation row : data.observations()) {
                rise += holds(row, age) ? row.count() / probability(points, row) : 0;
            }
            assertThat(rise / data.units()).isLessThan(1 + 1e-6);
        }
    }

    /** Rows of every kind, with whole times so that they often touch. */
    static LifeData anyMix(int rows, UniformRandomProvider random) {
        double[] starts = new double[rows];
        double[] ends = new double[rows];
        int[] counts = new int[rows];
        for (int i = 0; i < rows; i++) {
            int kind = random.nextInt(5);
            double time = 1 + random.nextInt(30);
            starts[i] = kind == 0 ? 0 : time;
            ends[i] = kind < 2 ? time : kind == 2 ? Examples.RUNNING : time + 1 + random.nextInt(10);
            counts[i] = 1 + random.nextInt(4);
        }
        return LifeData.of(starts, ends, counts);
    }

    private static boolean holds(Observation row, double age) {
        return row.isExact() ? age == row.end() : age > row.start() && age <= row.end();
    }

    private static double probability(List<LifePoint> points, Observation row) {
        double before = failed(points, point -> point.time() <= row.end() && !holds(row, point.time()));
        return (row.isFailure() ? failed(points, point -> point.time() <= row.end()) : 1) - before;
    }

    private static double failed(List<LifePoint> points, Predicate<LifePoint> passed) {
        return points.stream()
                .filter(passed)
                .mapToDouble(LifePoint::shareFailed)
                .max()
                .orElse(0);
    }
}
