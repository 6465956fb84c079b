package org.verdict.monitoring;

import java.util.HashMap;
import java.util.Map;
import org.verdict.internal.RootFinder;
import org.verdict.monitoring.Arm.Diffusion;

/**
 * How often one sum raises false alarms under each of some equally likely truths. The searches for limits come back to
 * the same ones again and again, so the rates at each are kept.
 */
final class AlarmRates {
    private static final RootFinder ROOTS = new RootFinder(1e-3, 0);

    private final Diffusion[] truths;
    private final Map<Double, Rates> byLimit = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Rates(double[] each, double logTotal) {}

    AlarmRates(Diffusion... truths) {
        this.truths = truths;
    }

    /** The limit at which the mean rate is the given one. */
    double limitFor(double rate) {
        double logTotal = Math.log(rate * truths.length);
        return ROOTS.outwards(limit -> logTotal - rates(limit).logTotal(), Arm.LOWEST_LIMIT, 4, 1e12);
    }

    /** Adds the rate under each truth to its total. */
    void addTo(double[] totals, double limit) {
        double[] each = rates(limit).each();
        for (int i = 0; i < each.length; i++) {
            totals[i] += each[i];
        }
    }

    private Rates rates(double limit) {
        return byLimit.computeIfAbsent(limit, this::workOut);
    }

    private Rates workOut(double limit) {
        double[] each = new double[truths.length];
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < each.length; i++) {
            each[i] = truths[i].alarmRate(limit);
            total += each[i];
        }
        return new Rates(each, Math.log(total));
    }
}
