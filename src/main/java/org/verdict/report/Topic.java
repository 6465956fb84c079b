package org.verdict.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.verdict.numerics.InputException;
import org.verdict.question.CommonOutputs;
import org.verdict.question.Verdict;
import org.verdict.question.best.BestReport;
import org.verdict.question.changes.ChangesReport;
import org.verdict.question.chart.ChartReport;
import org.verdict.question.life.LifeReport;
import org.verdict.question.monitor.MonitorReport;
import org.verdict.question.poll.PollReport;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;

/** A question that has a report. Menu addresses give its name in lower case, so the names are permanent. */
public enum Topic {
    MONITOR("Is my process still as it was?", "Monitoring", Family.MONITORING, new MonitorReport()),
    CHART("Control chart", "Chart", Family.MONITORING, new ChartReport()),
    CHANGES("Did it change, and when?", "Changes", Family.CHANGES, new ChangesReport()),
    BEST("Which is best?", "Comparison", Family.COMPARISON, new BestReport()),
    POLL("Which answer leads?", "Poll", Family.COMPARISON, new PollReport()),
    LIFE("How long do they last?", "Life", Family.LIFETIME, new LifeReport());

    private final String title;
    private final String sheetName;
    private final Family family;

    @SuppressWarnings("ImmutableEnumChecker") // A design has no state.
    private final Design design;

    Topic(String title, String sheetName, Family family, Design design) {
        this.title = title;
        this.sheetName = sheetName;
        this.family = family;
        this.design = design;
    }

    /** The question of that name, in any case. An unknown name is refused. */
    public static Topic named(String name) {
        return Arrays.stream(values())
                .filter(question -> question.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no report named %s, only %s.",
                        name, Arrays.toString(values()).toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "")));
    }

    /** The question in plain words. */
    public String title() {
        return title;
    }

    /** The function that answers it. */
    public Declaration function() {
        return family.function(this == CHART ? "CONTROL_CHART" : "VERDICT_" + name())
                .orElseThrow();
    }

    /** The columns that it reads, the chief one first. Each is inferred unless it is chosen. */
    public List<Field> roles() {
        return fields().filter(field -> field.kind() == Field.Kind.COLUMN).toList();
    }

    /** The few settings that matter. Each has a default, and {@code where} comes last. */
    public List<Field> settings() {
        return fields().filter(field -> field.kind() != Field.Kind.COLUMN)
                .sorted(Comparator.comparing(field -> field.argument().equals("where")))
                .toList();
    }

    /** The field of an argument. */
    public Field field(String argument) {
        return new Field(function().find(argument).orElseThrow());
    }

    /** Its verdicts, the gravest first. */
    List<Verdict> verdicts() {
        return CommonOutputs.verdictsOf(function().declaringClass());
    }

    String sheetName() {
        return sheetName + " report";
    }

    Design design() {
        return design;
    }

    private Stream<Field> fields() {
        return function().arguments().stream()
                .map(Field::new)
                .filter(field -> !field.label().isEmpty());
    }
}
