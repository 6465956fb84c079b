package org.verdict.question.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verdict.report.Design;
import org.verdict.report.Output;
import org.verdict.report.Report;
import org.verdict.report.Report.Finding;
import org.verdict.report.Timeline;
import org.verdict.report.Workings;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Formula;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Range;
import org.verdict.report.page.Series.Look;

/**
 * The series with its levels, and each change with the dates between which it lies. Phases, which are not tested, are
 * dashed. So is what would have followed without a known event, which takes their place.
 */
public final class ChangesReport implements Design {
    private static final int SPARE_CHANGES = 3;
    private static final int MOST_CHANGES = 14;
    private static final int CHART_ROWS = 23;

    @Override
    public void show(Report report) {
        int room = Math.min(MOST_CHANGES, report.inquiry().tableOutput("changes").length - 1 + SPARE_CHANGES);
        Output withNext = report.workings().table("changes", room + 1, "1");
        report.shortfall(
                withNext.hasRow(room),
                "Only the first %s changes are marked and listed, but the answer covers all.".formatted(room),
                room < MOST_CHANGES);
        chart(report, withNext.first(room));
        table(report, withNext.first(room));
        Object[][] fitted = report.inquiry().tableOutput("fitted");
        int phase = List.of(fitted[0]).indexOf("phase");
        if (Arrays.stream(fitted).anyMatch(row -> row[phase] instanceof Double)) {
            phases(report);
        }
    }

    /** The changes are marked above the data, each on a stem that leads down to the new level. */
    private static void chart(Report report, Output changes) {
        Workings workings = report.workings();
        Timeline timeline = new Timeline(report, "fitted");
        Range at = timeline.positions();
        Range values = inUnit(workings, "shown value", timeline.column("value"));
        String event = "COUNT(%s)>0".formatted(timeline.column("with event").fixed());
        Range level = inUnit(
                workings,
                "shown level",
                timeline.derive(
                        "solid",
                        "IF(%s;%s;IF(%s=\"wanders\";\"\";%s))"
                                .formatted(
                                        event,
                                        timeline.column("with event"),
                                        workings.output("verdict").fixed(),
                                        timeline.column("level"))));
        Range dashed = inUnit(
                workings,
                new Formula("=IF(%s;\"Expected without the event\";\"Phases (not tested)\")".formatted(event)),
                timeline.derive(
                        "dashed",
                        "IF(%s;%s;%s)".formatted(event, timeline.column("without event"), timeline.column("phase"))));
        Range name = workings.setting("values", "Value");
        Range spans = spans(workings, timeline, changes);
        String top = timeline.above(values.toString());
        Range band = timeline.where(
                "Its possible dates",
                "%1$s<=LOOKUP(%1$s;%2$s;%3$s)".formatted(at, spans.column(1), spans.column(2)),
                top);
        Range marks = timeline.where("Change", "MATCH(%s;%s;0)".formatted(at, spans.column(0)), top);
        Range stems = timeline.derive("stem", "IFERROR(%s-%s;\"\")".formatted(marks, level));
        Range labels = timeline.where("label", "MATCH(%s;%s;0)".formatted(at, spans.column(3)), top);
        Range outliers = timeline.where("Wild value", timeline.column("outlier") + "=1", values);
        String lead = "IF(%s=\"spread\";\"The spread of \";\"The course of \")".formatted(workings.setting("kind", ""));
        String unit = "IF(%1$s=\"\";\"\";\" (\"&%1$s&\")\")".formatted(workings.output("unit"));
        report.section(new Formula("=%s&%s&\" over time\"&%s".formatted(lead, name, unit)));
        report.chart(
                timeline.chart()
                        .add(timeline.series(Look.MARKS, Colours.NAVY, marks).withStems(stems))
                        .add(timeline.labels(Look.MARKS, Colours.NAVY, labels))
                        .add(timeline.series(Look.BAND, Colours.NAVY, band))
                        .add(timeline.series(Look.POINTS, Colours.AMBER, outliers))
                        .add(timeline.series(Look.DASHED, Colours.INK, dashed))
                        .add(timeline.series(Look.BOLD, Colours.BLUE, level, "Fitted"))
                        .add(timeline.data(name, values)),
                CHART_ROWS);
    }

    /** A column of levels in the unit of the answer. */
    private static Range inUnit(Workings workings, Object header, Range levels) {
        return workings.column(
                header,
                levels.rows(),
                "IF(ISNUMBER(%1$s);%1$s*%2$s;\"\")"
                        .formatted(levels, workings.output("unit_factor").fixed()));
    }

    private static void phases(Report report) {
        Workings workings = report.workings();
        int room = Math.min(MOST_CHANGES, report.inquiry().tableOutput("phases").length);
        Output withNext = workings.table("phases", room + 1, "1");
        report.shortfall(
                withNext.hasRow(room), "Only the first %s phases are listed.".formatted(room), room < MOST_CHANGES);
        Output phases = withNext.first(room);
        Range start = inUnit(workings, "start", phases.column("level at the start"));
        Range end = inUnit(workings, "end", phases.column("level at the end"));
        Range decimals = workings.decimals("MAX(%1$s;%2$s)-MIN(%1$s;%2$s)".formatted(start, end));
        NumberFormat period = report.inquiry().periodFormat();
        report.section("Phases, which describe the chart and are not tested");
        report.table(
                room,
                Finding.of("From", 2, period, phases.column("first period")),
                Finding.of("To", 2, period, phases.column("last period")),
                Finding.rounded("Level at the start", start, decimals),
                Finding.rounded("Level at the end", end, decimals));
    }

    /** For each change: its position, the earliest, the latest, and its position if no later label is in the way. */
    private static Range spans(Workings workings, Timeline timeline, Output changes) {
        int rows = changes.body().rows();
        Range spans = workings.columns(List.of("at", "from", "to", "labelled"), rows);
        List<Object[]> formulas = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            Range at = spans.row(i).column(0);
            Range later = spans.column(3).row(i + 1).sized(rows - i, 1);
            String apart = "OR(COUNT(%1$s)=0;MIN(%1$s)-%2$s>%3$s)".formatted(later, at, timeline.labelWidth());
            formulas.add(new Object[] {
                orBlank(timeline.positionOf(changes.column("period").row(i))),
                orBlank(timeline.positionOf(changes.column("earliest").row(i))),
                orBlank(timeline.positionOf(changes.column("latest").row(i))),
                new Formula("=IF(ISNUMBER(%1$s);IF(%2$s;%1$s;\"\");\"\")".formatted(at, apart))
            });
        }
        workings.page().put(spans, formulas);
        return spans;
    }

    private static Formula orBlank(String formula) {
        return new Formula("=IFERROR(" + formula + ";\"\")");
    }

    private static void table(Report report, Output changes) {
        Workings workings = report.workings();
        String bend = changes.column("type") + "=\"bend\"";
        int rows = changes.body().rows();
        Range before = workings.column(
                "before",
                rows,
                "IF(%s;%s;%s)".formatted(bend, changes.column("slope before"), changes.column("before")));
        Range after = workings.column(
                "after", rows, "IF(%s;%s;%s)".formatted(bend, changes.column("slope after"), changes.column("after")));
        before = inUnit(workings, "shown before", before);
        after = inUnit(workings, "shown after", after);
        Range decimals = workings.decimals("MIN(IF(ISNUMBER(%1$s);ABS(%1$s-%2$s);\"\"))".formatted(after, before));
        NumberFormat period = report.inquiry().periodFormat();
        report.section(new Formula("=IF(%s;\"Changes\";IF(%s=\"\";\"\";\"No tested changes to list\"))"
                .formatted(changes.hasRow(0), workings.output("verdict"))));
        report.table(
                rows,
                Finding.of("First seen", 1, period, changes.column("period")),
                Finding.of("At the earliest", 1, period, changes.column("earliest")),
                Finding.of("At the latest", 1, period, changes.column("latest")),
                level("Before", before, changes, decimals),
                level("After", after, changes, decimals),
                new Finding(
                        "p-value",
                        1,
                        new NumberFormat.Code("0.000"),
                        row -> "IF(%1$s<0.001;\"< \"&0.001;%1$s)"
                                .formatted(changes.column("p").row(row))));
    }

    /** At a bend in a trend it is the slope that changes. */
    private static Finding level(String header, Range values, Output changes, Range decimals) {
        Finding rounded = Finding.rounded(header, values, decimals);
        return new Finding(
                header,
                1,
                NumberFormat.GENERAL,
                row -> "IF(%1$s=\"bend\";IF(%2$s>0;\"+\";\"\")&%3$s&\" a period\";%3$s)"
                        .formatted(
                                changes.column("type").row(row),
                                values.row(row),
                                rounded.formula().apply(row)));
    }
}
