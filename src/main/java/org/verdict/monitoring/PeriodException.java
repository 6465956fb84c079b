package org.verdict.monitoring;

import java.util.Locale;
import org.verdict.internal.Checks;
import org.verdict.numerics.InputException;

/** The refusal of one value of a {@link CountSeries}, with what a caller needs to point at it. */
public final class PeriodException extends InputException {
    private static final long serialVersionUID = 1L;

    private final Field field;
    private final int period;
    private final String allowed;

    /** The values that a period has. */
    public enum Field {
        COUNTS,
        /** A count that is wrong only because it is above its units. */
        COUNTS_OF_UNITS,
        SIZES,
        EXPECTED
    }

    PeriodException(Field field, int period, double value, String allowed) {
        super(
                "%s is %s, but it must be %s.",
                Checks.element(field.name().replaceAll("_.*", "").toLowerCase(Locale.ROOT), period), value, allowed);
        this.field = field;
        this.period = period;
        this.allowed = allowed;
    }

    /** Which of the period's values is refused. */
    public Field field() {
        return field;
    }

    /** The period, counted from 0. */
    public int period() {
        return period;
    }

    /** The words that complete "it must be". */
    public String allowed() {
        return allowed;
    }
}
