package org.verdict.report.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.report.page.Formulas;

/**
 * The values that one variable takes in a what-if table.
 *
 * @param values numbers or words
 */
public record Sweep(Variable variable, List<?> values) {
    /** The most values down the table. */
    public static final int MOST_ROWS = 40;

    /** The most values across it, each of which is a line in the chart. */
    public static final int MOST_COLUMNS = 8;

    /** Evenly spaced numbers. */
    public record Steps(double from, double to, double step) {
        /** Round steps that lead to about {@code count} values near the present one. A whole number stays whole. */
        public static Steps around(double value, int count) {
            if (value >= 0.8 && value < 1) {
                // A confidence or a reliability is varied towards 1, and never reaches it.
                double gap = round(1 - value);
                double step = roundStep(2 * gap / count);
                int above = Math.min((count - 1) / 2, (int) Math.ceil(round(gap / step)) - 1);
                return new Steps(round(value - (count - 1 - above) * step), round(value + above * step), step);
            }
            double step = value == 0 ? 1 : roundStep(Math.abs(value) / count);
            step = value == Math.rint(value) ? Math.max(1, step) : step;
            int below = value <= 0 ? 0 : Math.min((count - 1) / 2, (int) (value / 2 / step));
            return new Steps(round(value - below * step), round(value + (count - 1 - below) * step), step);
        }

        /** The largest of 1, 2 and 5 times a power of ten that is not above the size. */
        private static double roundStep(double size) {
            double power = Math.pow(10, Math.floor(Math.log10(size) + 1e-9));
            double digit = size / power + 1e-9;
            return round(power * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1));
        }
    }

    /** All the words of an argument, or as many as fit across. */
    public static Sweep ofWords(Variable variable) {
        return new Sweep(variable, variable.words().stream().limit(MOST_COLUMNS).toList());
    }

    /** Numbers in steps, upwards or downwards. Too many are refused. */
    public static Sweep of(Variable variable, Steps steps, int most) {
        double count = Math.floor(Math.abs((steps.to() - steps.from()) / steps.step()) + 1e-9) + 1;
        if (!(count >= 2 && count <= most)) {
            throw new InputException(
                    "%s must take from 2 to %s values: change its step or its ends.", variable.name(), most);
        }
        double step = Math.copySign(steps.step(), steps.to() - steps.from());
        return new Sweep(
                variable,
                IntStream.range(0, (int) count)
                        .mapToObj(i -> BigDecimal.valueOf(step)
                                .multiply(BigDecimal.valueOf(i))
                                .add(BigDecimal.valueOf(steps.from()))
                                .doubleValue())
                        .toList());
    }

    /** One of its values as a formula spells it. */
    String spelled(int index) {
        return values.get(index) instanceof String word ? Formulas.quoted(word) : Text.format("%s", values.get(index));
    }

    private static double round(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
    }
}
