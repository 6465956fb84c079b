package org.verdict.bench;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.verdict.internal.Parallel;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.CountSeries;
import org.verdict.monitoring.MonitorResult;
import org.verdict.tools.calc.Worksheet;

/**
 * Made-up weekly counts for many wards, with means from 1 to 200. Half of the wards are overdispersed, half have a
 * season, and one in ten has a rise of 50% in its last weeks.
 */
final class Wards {
    private static final int WEEKS = 208;
    private static final int RISEN_WEEKS = 12;
    private static final double WEEKS_IN_YEAR = 365.25 / 7;
    private static final double GAMMA_SHAPE = 10;
    private static final LocalDate FIRST_WEEK = LocalDate.of(2020, 1, 6);

    private final List<double[]> counts;

    Wards(int wards, long seed) {
        counts = IntStream.range(0, wards).mapToObj(ward -> draw(ward, seed)).toList();
    }

    /** The hundred that the peer is given too. */
    static Wards hundred() {
        return new Wards(100, 1);
    }

    /** One formula that answers for every ward. */
    static List<String> formulaWithBy() {
        return List.of("=VERDICT_MONITOR(A:C;\"by=Ward\")");
    }

    List<String> formulasWithWhere() {
        return IntStream.range(0, counts.size())
                .mapToObj(ward -> "=VERDICT_MONITOR(A:C;\"where=Ward=" + name(ward) + "\")")
                .toList();
    }

    /** A row for each week and ward, in order of date. */
    Object[][] table() {
        Object[][] table = new Object[1 + WEEKS * counts.size()][];
        table[0] = new Object[] {"Week", "Ward", "Cases"};
        for (int row = 0; row + 1 < table.length; row++) {
            int week = row / counts.size();
            int ward = row % counts.size();
            table[row + 1] = new Object[] {FIRST_WEEK.plusWeeks(week).toString(), name(ward), counts.get(ward)[week]};
        }
        return table;
    }

    /** Adds one to a ward's first count. */
    void edit(Worksheet sheet, int ward) {
        sheet.cell("C" + (ward + 2)).setValue(counts.get(ward)[0] + 1);
    }

    /** Ward after ward. */
    DoubleStream counts() {
        return counts.stream().flatMapToDouble(Arrays::stream);
    }

    /** Monitors every ward, and gives the total of the counts expected after the baselines. */
    double monitor() {
        List<MonitorResult> results = Parallel.map(
                counts.size(),
                ward -> CountMonitor.withDefaults()
                        .run(CountSeries.of(counts.get(ward)).withCalendar(0, WEEKS_IN_YEAR)));
        return results.stream()
                .flatMap(result -> result.points().stream().skip(result.baseline()))
                .mapToDouble(MonitorResult.Point::expected)
                .sum();
    }

    private static String name(int ward) {
        return "Ward " + (ward + 1);
    }

    private static double[] draw(int ward, long seed) {
        UniformRandomProvider random = Simulation.random(seed, ward);
        double level = Math.pow(200, random.nextDouble());
        return IntStream.range(0, WEEKS)
                .mapToDouble(week -> {
                    double spread = ward % 2 == 0
                            ? 1
                            : AhrensDieterMarsagliaTsangGammaSampler.of(random, GAMMA_SHAPE, 1 / GAMMA_SHAPE)
                                    .sample();
                    double season = ward % 4 < 2 ? 1 : 1 + 0.4 * Math.sin(2 * Math.PI * week / WEEKS_IN_YEAR);
                    double rise = ward % 10 == 0 && week >= WEEKS - RISEN_WEEKS ? 1.5 : 1;
                    return PoissonSampler.of(random, level * spread * season * rise)
                            .sample();
                })
                .toArray();
    }
}
