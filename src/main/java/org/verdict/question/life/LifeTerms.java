package org.verdict.question.life;

import java.util.OptionalDouble;
import org.verdict.internal.Text;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.question.life.LifeQuestion.Model;
import org.verdict.sheet.declare.Words;

/** What a formula asked, and how its sentences spell times and distributions. */
record LifeTerms(LifeTable table, LifeData data, OptionalDouble at, double percent, double confidence, Model model) {
    boolean automatic() {
        return model == Model.AUTO;
    }

    /** Whether nothing failed, and the user vouches for a failure rate that does not change with age. */
    boolean boundsByExposure() {
        return model == Model.EXPONENTIAL && data.failures() == 0;
    }

    /** A time from the table or the formula, with the table's unit. */
    String time(double value) {
        return withUnit(Text.rounded(value, 7));
    }

    String withUnit(String number) {
        String unit = table.unit();
        if (unit.isEmpty()) {
            return number;
        }
        return number + " " + (number.equals("1") && unit.length() > 3 ? unit.replaceFirst("s$", "") : unit);
    }

    static String name(LifeDistribution distribution) {
        return distribution == LifeDistribution.WEIBULL ? "Weibull" : Words.of(distribution);
    }
}
