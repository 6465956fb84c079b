package org.verdict.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.verdict.numerics.InputException;
import org.verdict.report.page.NumberFormat;
import org.verdict.report.page.Page;
import org.verdict.report.page.Range;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Refusal;
import org.verdict.table.Column;
import org.verdict.table.Reading;

/** A question put to a table, with the columns and settings chosen so far. It is immutable. */
public final class Inquiry {
    private final Calculator calculator;
    private final Question question;
    private final Table table;
    private final Map<String, Object> choices;

    private Inquiry(Calculator calculator, Question question, Table table, Map<String, Object> choices) {
        this.calculator = calculator;
        this.question = question;
        this.table = table;
        this.choices = choices;
    }

    /** Starts with every column inferred, and every setting at its default. */
    public static Inquiry of(Calculator calculator, Question question, Table table) {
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
        String reason = refusal().orElse("");
        for (Column column : table.columns()) {
            for (Field role : question.roles()) {
                if (sheetColumnOf(column) == sheetColumn && Reading.offers(reason, role.argument(), column)) {
                    return with(role.argument(), nameOf(column));
                }
            }
        }
        return this;
    }

    /** What is asked. */
    public Question question() {
        return question;
    }

    /** What it is asked of. */
    public Table table() {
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

    /** What names a column in a choice: its heading, or its number where the heading would not be enough. */
    public Object nameOf(Column column) {
        String heading = column.heading();
        long namesakes = table.columns().stream()
                .filter(other -> other.heading().equalsIgnoreCase(heading))
                .count();
        boolean plain = !heading.isEmpty() && namesakes == 1 && !heading.matches("(?i)none|auto|0");
        return plain ? heading : (Object) (double) column.number();
    }

    /** The column that serves a role in the answer, chosen or inferred. It is empty if none or several do. */
    public Optional<Column> serving(Field role) {
        String account = text("read");
        return table.columns().stream()
                .filter(column -> Reading.tells(account, role.argument(), column))
                .findFirst();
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
        Object[] given = question.function().arguments().stream()
                .map(argument -> switch (argument.name()) {
                    case "table" -> table.grid();
                    case "output" -> output;
                    default -> choice(argument.name());
                })
                .toArray();
        return calculator.call(question.function(), given);
    }

    /** The format of the table's dates, in which periods are shown. */
    public NumberFormat periodFormat() {
        return serving(Field.DATES)
                .<NumberFormat>map(dates ->
                        new NumberFormat.Like(table.sheet(), Range.cell(sheetColumnOf(dates), dates.sheetRow(0) - 1)))
                .orElse(NumberFormat.GENERAL);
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
