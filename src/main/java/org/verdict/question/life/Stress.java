package org.verdict.question.life;

import java.util.List;
import java.util.Optional;
import org.verdict.internal.Checks;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.lifetime.StressLaw;
import org.verdict.numerics.InputException;
import org.verdict.question.life.Fleet.Lot;
import org.verdict.question.life.LifeQuestion.Law;
import org.verdict.table.Column;
import org.verdict.table.Reading;

/**
 * The stress of an accelerated test.
 *
 * @param laws those that may hold, the likeliest first
 * @param unit its unit, such as °C, or ""
 */
record Stress(String name, String unit, double use, List<StressLaw> laws) {
    /** The stress, if a column is named. With {@code law} as "auto", only a temperature follows Arrhenius. */
    static Optional<Stress> of(Reading reading, LifeQuestion asked, Fleet fleet) {
        Optional<Column> named = reading.named(asked.stress());
        if (named.isEmpty()) {
            if (asked.use().orElse(0) != 0 || asked.law() != Law.AUTO) {
                throw new WrongKindException("use and law need stress, the column of stresses.");
            }
            return Optional.empty();
        }
        if (asked.horizon().isPresent()) {
            throw new WrongKindException(
                    "horizon is for units in use, so it cannot go with stress: give at for the share failed by an"
                            + " age.");
        }
        Column column = named.get();
        double lowest = fleet.lots().stream().mapToDouble(Lot::stress).min().orElseThrow();
        double use = Checks.finite("use", asked.use().orElse(lowest));
        String said = column.heading() + " " + column.unit();
        boolean celsius = said.matches("(?is).*(?:celsius|[°º] ?c\\b|\\bdeg ?c\\b|\\(c\\)|℃).*");
        boolean otherScale = said.matches("(?is).*(?:kelvin|fahrenheit|[°º] ?[fk]\\b|\\bdeg ?f\\b|[(\\[_][fk]\\b).*");
        boolean hot = celsius
                || column.isHeaded("temp\\p{L}*|\\p{L}*temperatur\\p{L}*|kelvin|fahrenheit")
                || said.contains("°");
        List<StressLaw> laws = laws(asked.law(), hot, Math.min(lowest, use) > 0);
        boolean arrhenius = laws.get(0) == StressLaw.ARRHENIUS;
        if (arrhenius && otherScale && !celsius) {
            throw new WrongKindException(
                    "The Arrhenius law takes °C, which %s does not hold: convert it in a new column, or give %s.",
                    column.quoted(), new Option("law", "exponential"));
        }
        check(column, use, laws.get(0).floor());
        if (asked.use().isEmpty()) {
            reading.announce("That is the lowest stress tested; give use for the stress in service.");
        }
        return Optional.of(new Stress(column.name(), arrhenius || celsius ? "°C" : column.unit(), use, laws));
    }

    /** Such as "130 °C" or "Voltage 12". */
    String spell(double level) {
        return unit.isEmpty() ? Text.format("%s %s", name, level) : Text.format("%s %s", level, unit);
    }

    private static List<StressLaw> laws(Law asked, boolean temperature, boolean positive) {
        if (asked != Law.AUTO || temperature) {
            return List.of(asked == Law.AUTO ? StressLaw.ARRHENIUS : StressLaw.valueOf(asked.name()));
        }
        return positive ? List.of(StressLaw.POWER, StressLaw.EXPONENTIAL) : List.of(StressLaw.EXPONENTIAL);
    }

    private static void check(Column column, double use, double floor) {
        Checks.that("use", use, use > floor, Text.format("above %s for this law", floor));
        double[] levels = column.numbers();
        for (int row = 0; row < levels.length; row++) {
            if (levels[row] <= floor) {
                throw new InputException(
                        "%s is %s, but this law needs stresses above %s.", column.address(row), levels[row], floor);
            }
        }
    }
}
