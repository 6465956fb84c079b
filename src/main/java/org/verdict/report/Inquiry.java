package org.verdict.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.internal.Option;
import org.verdict.numerics.InputException;
import org.verdict.question.Overview;
import org.verdict.question.Reply;
import org.verdict.question.ReportOutput;
import org.verdict.question.Response;
import org.verdict.question.SeriesQuestion;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Refusal;
import org.verdict.sheet.declare.Voice;
import org.verdict.table.Account;
import org.verdict.table.Column;
import org.verdict.table.time.TimeSeries;

/** A question put to a table, with the columns and settings chosen so far. It is immutable. */
public final class Inquiry {
    private final Calculator calculator;
    private final Topic question;
    private final SheetTable table;
    private final Map<String, Object> choices;

    private Inquiry(Calculator calculator, Topic question, SheetTable table, Map<String, Object> choices) {
        this.calculator = calculator;
        this.question = question;
        this.table = table;
        this.choices = choices;
    }

    /** Starts with every column inferred, and every setting at its default. */
    public static Inquiry of(Calculator calculator, Topic question, SheetTable table) {
        return new Inquiry(calculator, question, table, Map.of());
    }

    /** The same with one argument of the function set to a {@code Double} or a {@code String}; "" omits it. */
    public Inquiry with(String argument, Object value) {
        Map<String, Object> changed = new HashMap<>(choices);
        changed.put(argument, value);
        return new Inquiry(calculator, question, table, changed);
    }

    /** Settles a doubt between several columns for the one in that column of the sheet, if it is among them. */
    public Inquiry preferring(int sheetColumn) {
        List<Option> offered = response() instanceof Refusal refusal ? refusal.options() : List.of();
        return table.columns().stream()
                .filter(column -> sheetColumnOf(column) == sheetColumn)
                .flatMap(column -> offered.stream().filter(option -> option.equals(column.as(option.argument()))))
                .findFirst()
                .map(option -> with(List.of(option)))
                .orElse(this);
    }

    /** The settings that a dialog should start with, if there is an answer. */
    public List<Option> suggested() {
        return response() instanceof Response && refusal().isEmpty()
                ? question.design().suggested(this)
                : List.of();
    }

    /** The same with some advice taken. */
    public Inquiry with(List<Option> options) {
        Inquiry changed = this;
        for (Option option : options) {
            changed = changed.with(option.argument(), option.value());
        }
        return changed;
    }

    /** The question of one group alone, by its rank from 0 in the overview. */
    public Inquiry ofGroup(int rank) {
        Overview groups = overview()
                .filter(all -> rank < all.size())
                .orElseThrow(() -> new InputException("This row has no group. Click one that has, and try again."));
        boolean eachPeriod =
                !SeriesQuestion.class.isAssignableFrom(question.function().declaringClass());
        return with("by", "").with("per", eachPeriod ? "" : choice("per")).with(groups.optionsFor(rank));
    }

    /** What is asked. */
    public Topic question() {
        return question;
    }

    /** What it is asked of. */
    public SheetTable table() {
        return table;
    }

    /** What was chosen for an argument, or "". */
    public Object choice(String argument) {
        return choices.getOrDefault(argument, "");
    }

    /** Why there is no answer, if there is none. */
    public Optional<String> refusal() {
        return answer("status") instanceof Refusal refusal ? Optional.of(refusal.reason()) : Optional.empty();
    }

    /** An output that is text, such as "status" for a preview; "" if there is none. */
    public String text(String output) {
        return answer(output) instanceof String text ? text : "";
    }

    /** The answer, or that of the most urgent group. There must be one. */
    public Reply reply() {
        return ((Response) response()).foremost();
    }

    /** The answers for the groups, if there are groups. */
    public Optional<Overview> overview() {
        return response() instanceof Overview groups ? Optional.of(groups) : Optional.empty();
    }

    /** The answer, or the reason why there is none, as the dialog words it. */
    public String preview() {
        Object response = response();
        return Voice.DIALOG.word(
                question.function(),
                response instanceof Refusal refusal ? refusal.message() : ((Response) response).status());
    }

    /** A row of the output from which a report is filled, such as "status". */
    String onPage(String label) {
        return Arrays.stream(tableOutput(ReportOutput.NAME))
                .filter(row -> row[0].equals(label))
                .map(row -> row[1].toString())
                .findFirst()
                .orElse("");
    }

    /** How the table was read, or its most urgent group; "" if there is no answer. */
    public String account() {
        return response() instanceof Response found ? found.foremost().account().text() : "";
    }

    /** What would name the column that serves a role in the answer, chosen or inferred; "" if none would. */
    public Object serving(Field role) {
        if (!(response() instanceof Response found)) {
            return "";
        }
        if (role.argument().equals("by")) {
            return overview().map(Overview::heading).orElse("");
        }
        boolean differs =
                overview().filter(groups -> groups.heading().isEmpty()).isPresent()
                        && role.equals(question.roles().get(0));
        return found.foremost()
                .account()
                .role(role.argument())
                .flatMap(Account.Role::naming)
                .filter(column -> column.number() > 0 && !differs)
                .map(column -> column.as(role.argument()).value())
                .orElse("");
    }

    /**
     * Lays out the report.
     *
     * @throws InputException with the reason, if there is no answer
     */
    public Page report() {
        refusal().ifPresent(reason -> {
            throw new InputException("%s", reason);
        });
        return Report.of(this);
    }

    /** An output: a {@code Double}, a {@code String}, an {@code Object[][]} of them, or a {@link Refusal}. */
    public Object answer(String output) {
        return calculator.callByName(question.function(), with("output", output).arguments());
    }

    /** A single output, if every group has the same; else "". */
    public Object shared(String output) {
        if (!(answer(output) instanceof Object[][] groups)) {
            return answer(output);
        }
        List<Object> values =
                Arrays.stream(groups).skip(1).map(group -> group[1]).distinct().toList();
        return values.size() == 1 ? values.get(0) : "";
    }

    /** The format in which periods are shown: that of the table's dates, or of the period whose rows were combined. */
    public NumberFormat periodFormat() {
        Optional<TimeSeries> time = reply().time();
        Optional<NumberFormat> combined = time.flatMap(TimeSeries::per).map(per -> new NumberFormat.Code(per.code()));
        return combined.or(() -> time.flatMap(TimeSeries::dates)
                        .map(dates -> new NumberFormat.Like(table.sheet(), Range.of(dates.firstCell()))))
                .orElse(NumberFormat.GENERAL);
    }

    private Object response() {
        return calculator.respond(question.function(), arguments());
    }

    private Map<String, Object> arguments() {
        return with("table", table.grid()).choices;
    }

    private int sheetColumnOf(Column column) {
        return table.range().left() + column.number() - 1;
    }

    /** An output that is a table, with its header row. It is refused if the function refuses it. */
    public Object[][] tableOutput(String output) {
        Object answer = answer(output);
        if (answer instanceof Refusal refusal) {
            throw new InputException("%s", refusal.reason());
        }
        return (Object[][]) answer;
    }
}
