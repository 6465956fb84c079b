package org.verdict.question.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.monitoring.CountMonitor;
import org.verdict.monitoring.MonitorResult.Alarm;
import org.verdict.monitoring.MonitorResult.Model;
import org.verdict.question.Analysis;
import org.verdict.question.SeriesQuestion;

/** Counts or measurements as the table has them: how they are monitored, and the words that differ between them. */
interface Watched extends SeriesQuestion.Timed {
    /** The work. The periods that the user chose to learn from are part of its key. */
    Analysis<Findings> analysis(CountMonitor monitor, Optional<Integer> baseline);

    /** "counts" or "values". */
    String noun();

    /** The rise whose delay is given, such as "50%". */
    String rise();

    /** What is charted. */
    default String unit() {
        return read().subject();
    }

    /** The factor that turns a period's value into the unit. */
    default double scale(int period) {
        return 1;
    }

    /** Whether the periods were made from a log of events, so that one with none is no sign of a recovery. */
    default boolean isLog() {
        return false;
    }

    /** Such as "50 against 5.2 expected". */
    String against(double observed, double expected);

    /** Such as "of 40%". */
    String size(Alarm alarm);

    /** What was observed and expected since an alarm's likely start. */
    default String evidence(Alarm alarm) {
        return against(alarm.observed(), alarm.expected());
    }

    /** The size of a move in level, in standard deviations. */
    double deviations(Alarm alarm, Findings findings);

    String method(Findings findings, double targetArl);

    /** Such as "12 weeks". */
    default String periods(double number) {
        return CountTable.periods(time(), number);
    }

    /** How every method ends: what was learned, and what the limits aim at. */
    default String learned(Model model, String spread, double targetArl) {
        double correlation = Math.round(10 * model.autocorrelation()) / 10.0;
        return Text.format(
                "In the %s learned from, %s, and neighbours %s. The limits aim at a false alarm at most once in %s,"
                        + " allowing for the errors of these estimates (Gandy and Kvaløy, 2013).",
                periods(model.periods()),
                spread,
                correlation == 0 ? "show no correlation" : Text.format("have a correlation of about %s", correlation),
                periods(Math.rint(targetArl)));
    }

    /** The patterns that the expected values follow. */
    static List<String> patterns(Model model) {
        List<String> parts = new ArrayList<>();
        if (model.weekly()) {
            parts.add("a weekly pattern");
        }
        if (model.yearly()) {
            parts.add("a yearly season");
        }
        return parts;
    }
}
