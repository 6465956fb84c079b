package org.verdict.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.verdict.numerics.InputException;
import org.verdict.question.best.BestReport;
import org.verdict.question.changes.ChangesReport;
import org.verdict.question.life.LifeReport;
import org.verdict.question.monitor.MonitorReport;
import org.verdict.question.poll.PollReport;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;
import org.verdict.table.words.NumberText;

/** A question that has a report. Menu addresses give its name in lower case, so the names are permanent. */
public enum Question {
    MONITOR("Is my process still as it was?", "Monitoring", Family.MONITORING, new MonitorReport()),
    CHANGES("Did it change, and when?", "Changes", Family.CHANGES, new ChangesReport()),
    BEST("Which is best?", "Comparison", Family.COMPARISON, new BestReport()),
    POLL("Which answer leads?", "Poll", Family.COMPARISON, new PollReport()),
    LIFE("How long do they last?", "Life", Family.LIFETIME, new LifeReport());

    private final String title;
    private final String sheetName;
    private final Family family;

    @SuppressWarnings("ImmutableEnumChecker") // A design has no state.
    private final Design design;

    Question(String title, String sheetName, Family family, Design design) {
        this.title = title;
        this.sheetName = sheetName;
        this.family = family;
        this.design = design;
    }

    /** The question of that name, in any case. An unknown name is refused. */
    public static Question named(String name) {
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
        return family.function("VERDICT_" + name()).orElseThrow();
    }

    /** The columns that it reads, the chief one first. Each is inferred unless it is chosen. */
    public List<Field> roles() {
        return design.roles();
    }

    /** The few settings that matter. Each has a default. */
    public List<Field> settings() {
        return Stream.concat(design.settings().stream(), Stream.of(Field.WHERE)).toList();
    }

    /** The declaration of a field's argument, with its help, its words and its default. */
    public Argument argument(Field field) {
        return function().arguments().stream()
                .filter(argument -> argument.name().equals(field.argument()))
                .findFirst()
                .orElseThrow();
    }

    /** The default of a setting: a {@code Double} or a {@code String}, which is "" if it has none. */
    public Object byDefault(Field setting) {
        String typed = argument(setting).otherwise();
        OptionalDouble number = NumberText.parse(typed, true);
        return number.isPresent() ? (Object) number.getAsDouble() : typed;
    }

    String sheetName() {
        return sheetName + " report";
    }

    Design design() {
        return design;
    }
}
