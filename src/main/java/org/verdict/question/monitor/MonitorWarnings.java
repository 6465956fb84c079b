package org.verdict.question.monitor;

import java.util.List;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.monitoring.CountMonitor.Season;
import org.verdict.monitoring.Direction;
import org.verdict.monitoring.MonitorResult;
import org.verdict.monitoring.MonitorResult.Disturbance;
import org.verdict.monitoring.MonitorWarning;
import org.verdict.table.time.TimeSeries;
import org.verdict.table.words.Listing;

/** Words the doubts of {@code VERDICT_MONITOR}, each with what to do. */
final class MonitorWarnings implements MonitorWarning.Visitor<Message> {
    private final Watched table;
    private final MonitorResult result;

    private MonitorWarnings(Watched table, MonitorResult result) {
        this.table = table;
        this.result = result;
    }

    static List<Message> of(Watched table, Findings findings) {
        MonitorResult result = findings.level();
        MonitorWarnings words = new MonitorWarnings(table, result);
        return result.warnings().stream().map(warning -> warning.accept(words)).toList();
    }

    @Override
    public Message visit(MonitorWarning.ExpectedIsOff off) {
        return Message.of(
                "Even the baseline does not match your expected %s (%s), so alarms are to be expected; %s.",
                table.noun(),
                table.against(off.observed(), off.expected()),
                table instanceof WatchedCounts
                        ? "rescale them, or give them as sizes to have that done"
                        : "correct them, or leave them out");
    }

    @Override
    public Message visit(MonitorWarning.Unwatched unwatched) {
        boolean falls = unwatched.direction() == Direction.DOWN;
        return Message.of(
                "%s are not watched for, as that needs a baseline with at least %s %s; lengthen it when you can.",
                falls ? "Falls" : "Rises", unwatched.eventsNeeded(), falls ? "events" : "units that are not counted");
    }

    @Override
    public Message visit(MonitorWarning.ShortForSeason season) {
        return Message.of(
                "The baseline is too short to learn a %s pattern%s; it needs %s%s.",
                season.season() == Season.YEAR ? "yearly" : "weekly",
                season.fitted() ? " well" : ", which could pass for a change",
                table.periods(season.periodsNeeded()),
                season.fitted()
                        ? ""
                        : Message.of(", or give %s if there is no such pattern", new Option("season", "none")));
    }

    @Override
    public Message visit(MonitorWarning.ShortForTarget target) {
        return Message.of(
                "A baseline of %s is short for such %s, so alarms may be late or false; about %s would do.",
                table.periods(result.model().periods()), table.noun(), table.periods(target.periodsNeeded()));
    }

    @Override
    public Message visit(MonitorWarning.Wandering warning) {
        return Message.of(
                "The level seems to drift, so false alarms may come more often than asked; use a longer baseline, or"
                        + " look for a shift with VERDICT_CHANGES.");
    }

    @Override
    public Message visit(MonitorWarning.Disturbed warning) {
        List<Disturbance> all = result.disturbances();
        return Message.of(
                "The baseline leaves out %s; if that is normal, %s, or expect false alarms.",
                Listing.of(all.size(), i -> stretch(all.get(i))),
                isLasting(all.get(all.size() - 1)) ? "use where to start there" : "use a longer baseline");
    }

    private String stretch(Disturbance left) {
        TimeSeries time = table.time();
        String stretch;
        if (left.first() == left.last()) {
            stretch = (left.observed() > left.expected() ? "a spike " : "a dip ") + time.when(left.first());
        } else {
            stretch = Text.format(
                    "%s %s from %s to %s",
                    isLasting(left) ? "a shift to" : "a run of",
                    (left.observed() > left.expected() ? "high " : "low ") + table.noun(),
                    time.label(left.first()),
                    time.label(left.last()));
        }
        return stretch + " (" + table.against(left.observed(), left.expected()) + ")";
    }

    /** Whether it goes on to the end of the baseline. */
    private boolean isLasting(Disturbance left) {
        return left.first() < left.last() && left.last() == result.baseline() - 1;
    }
}
