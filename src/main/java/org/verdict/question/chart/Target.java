package org.verdict.question.chart;

import java.util.Optional;
import org.verdict.charts.ChartKind;
import org.verdict.charts.ChartResult;
import org.verdict.charts.Point;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.question.Better;

/** A target against the latest three-sigma limits, which say what single periods will do. */
record Target(double value, Point limits, Optional<Better> goal) {
    /** The words of {@code assurance}. */
    enum Assurance {
        MET,
        MISSED,
        HIT_OR_MISS
    }

    /** Beside counts out of units, one above 1 can only be in percentage points. */
    static Target of(double given, ChartTable table, ChartResult result, Optional<Better> goal) {
        boolean share = table.data().units() && result.base() != ChartKind.NP && result.base() != ChartKind.C;
        return new Target(share && (given > 1 || table.inPoints()) ? given / 100 : given, result.latest(), goal);
    }

    /** A value on the target meets it. Outside the limits there is no telling without a goal. */
    Optional<Assurance> assurance() {
        boolean within = limits.lower() <= value && value <= limits.upper();
        return goal.map(better -> {
                    double worst = better == Better.LARGEST ? limits.lower() : limits.upper();
                    return !better.welcomes(value - worst)
                            ? Assurance.MET
                            : within ? Assurance.HIT_OR_MISS : Assurance.MISSED;
                })
                .or(() -> within ? Optional.of(Assurance.HIT_OR_MISS) : Optional.empty());
    }

    /** The question to ask when there is no assurance. */
    Message whichWay() {
        return Message.of(
                "The target lies %s the limits; give %s or %s to say whether that meets it.",
                value > limits.upper() ? "above" : "below",
                new Option("goal", "largest"),
                new Option("goal", "smallest"));
    }
}
