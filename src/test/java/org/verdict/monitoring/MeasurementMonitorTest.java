package org.verdict.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.verdict.internal.Simulation;
import org.verdict.monitoring.MeasurementStudy.Process;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Point;

/** The promises for measurements, each to within two standard errors. The long tests print the manual's table. */
class MeasurementMonitorTest {
    private static final long SEED = 2026;
    private static final int BASELINES = 300;

    /** R spc: the two-sided CUSUM with k = 0.5 and h = 5 has run lengths of 465, and of 10.376 after a step of 1. */
    private static final double KNOWN_DELAY = 10.376;

    @Test
    void aStepInNormalValuesIsNoticedWithinTwiceTheKnownDelay() {
        MeasurementStudy study = MeasurementStudy.of(MeasurementStudy.NORMAL, 60, SEED);
        holdsFalseAlarms(study);
        assertThat(study.delay().mean())
                .isLessThan(2 * KNOWN_DELAY + 2 * study.delay().standardError());
        assertThat(study.stated()).isCloseTo(study.delay().mean(), withinPercentage(20));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @FieldSource("org.verdict.monitoring.MeasurementStudy#PROCESSES")
    void falseAlarmsAreRare(Process process) {
        holdsFalseAlarms(printed(process));
    }

    @Tag("exhaustive")
    @Test
    void aWanderingLevelIsWarnedOf() {
        assertThat(printed(MeasurementStudy.WANDERING).warned()).isGreaterThan(0.75);
    }

    @Property(tries = 20, seed = "1")
    void neitherTheUnitNorNewRowsChangeThePast(@ForAll long seed) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        Process process = MeasurementStudy.PROCESSES.get(random.nextInt(8));
        double[][] values = process.draw(200, t -> t > 130 ? 2 : 0, t -> 1, random);
        MonitorResult whole = process.run(values).level();
        assertThat(process.run(Arrays.copyOf(values, 150)).level().points())
                .isEqualTo(whole.points().subList(0, 150));
        double[][] moved = Arrays.stream(values)
                .map(one -> new double[] {1000 + one[0] / 64})
                .toArray(double[][]::new);
        assertThat(periods(process.run(moved).level())).isEqualTo(periods(whole));
    }

    @Property(tries = 60, seed = "1")
    void anySeriesGetsSoundLimitsAndAlarmsAtItsAlarmValues(@ForAll long seed) {
        UniformRandomProvider random = Simulation.random(seed, 0);
        Process process = MeasurementStudy.PROCESSES
                .get(random.nextInt(MeasurementStudy.PROCESSES.size()))
                .baseline(random.nextInt(2, 40));
        double spread = random.nextInt(3);
        double[][] values = process.draw(60, t -> t % 17 == 16 ? 50 : 0, t -> t < 30 ? spread : 1, random);
        for (Point point : process.run(values).level().points()) {
            point.upper().ifPresent(sum -> {
                assertThat(sum.limit()).isPositive().isFinite();
                if (!(Math.abs(point.count() - sum.alarmCount()) < 1e-3)) {
                    assertThat(point.count() > sum.alarmCount()).isEqualTo(sum.value() >= sum.limit());
                }
            });
        }
    }

    private static List<Integer> periods(MonitorResult result) {
        return result.alarms().stream().map(Alarm::period).toList();
    }

    private static MeasurementStudy printed(Process process) {
        MeasurementStudy study = MeasurementStudy.of(process, BASELINES, SEED);
        System.out.println(study.row());
        return study;
    }

    private static void holdsFalseAlarms(MeasurementStudy study) {
        assertThat(study.rate().mean()).isLessThan(1.2 + 2 * study.rate().standardError());
        assertThat(study.unlucky().mean()).isLessThan(0.1 + 2 * study.unlucky().standardError());
    }
}
