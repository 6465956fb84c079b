package org.verdict.question.life;

import java.util.Optional;
import java.util.OptionalDouble;
import org.verdict.internal.Text;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.question.life.LifeQuestion.Model;
import org.verdict.sheet.declare.Words;

/** What a formula asked and the table gave, and how its sentences spell times and distributions. */
record LifeTerms(LifeQuestion asked, LifeLayout layout, Fleet fleet, LifeData data, Optional<Stress> stress) {
    OptionalDouble at() {
        return asked.at();
    }

    double percent() {
        return asked.percent();
    }

    double confidence() {
        return asked.confidence();
    }

    boolean automatic() {
        return asked.distribution() == Model.AUTO;
    }

    /** Whether nothing failed, and the user vouches for a failure rate that does not change with age. */
    boolean boundsByExposure() {
        return asked.distribution() == Model.EXPONENTIAL && data.failures() == 0;
    }

    /** A time from the table or the formula, with the table's unit. */
    String time(double value) {
        return withUnit(Text.rounded(value, 7));
    }

    String withUnit(String number) {
        String unit = layout.unit();
        if (unit.isEmpty()) {
            return number;
        }
        return number + " " + (number.equals("1") && unit.length() > 3 ? unit.replaceFirst("s$", "") : unit);
    }

    static String name(LifeDistribution distribution) {
        return distribution == LifeDistribution.WEIBULL ? "Weibull" : Words.of(distribution);
    }
}
