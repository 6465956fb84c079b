package org.verdict.cusum;

import org.verdict.internal.Checks;
import org.verdict.internal.Progress;
import org.verdict.numerics.InputException;

/** The multiplications that one result may cost. Estimates refuse early; spending catches what they missed. */
final class Budget {
    private static final String REMEDY = "use a smaller h or a k with fewer decimals, or simulate with CUSUM_SIM";

    private static final double LIMIT = 4e10;
    private static final double REPORT_EVERY = 1e7;

    private final String remedy;
    private double spent;
    private double expected;
    private double reported;

    Budget() {
        this(REMEDY);
    }

    Budget(String remedy) {
        this.remedy = remedy;
    }

    /** Announces work to come, and refuses it if it is too much. */
    void expect(double work) {
        require(spent + work, LIMIT);
        expected = Math.max(expected, spent + work);
    }

    /** Refuses a size that passes its own limit. */
    void require(double size, double limit) {
        Checks.work(size, limit, remedy);
    }

    void spend(double work) {
        spent += work;
        if (spent > 1.5 * LIMIT) {
            throw exhausted();
        }
        if (spent > reported + REPORT_EVERY) {
            reported = spent;
            Progress.report(spent / Math.max(expected, 1.1 * spent));
        }
    }

    InputException exhausted() {
        return new InputException("The work needed is past the limit for one formula: %s.", remedy);
    }
}
