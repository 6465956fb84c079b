package org.verdict.uno.dialog;

import static org.verdict.uno.dialog.Form.LINE;
import static org.verdict.uno.dialog.Form.MARGIN;
import static org.verdict.uno.dialog.Form.PITCH;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.table.XCellRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.report.Field;
import org.verdict.report.Inquiry;
import org.verdict.report.Topic;
import org.verdict.sheet.declare.Argument;
import org.verdict.table.Column;
import org.verdict.table.words.NumberText;
import org.verdict.uno.range.Addresses;
import org.verdict.uno.report.Reports;
import org.verdict.uno.report.TableFinder;

/** Asks one of the questions of a table: its range, its columns and a few settings, with the answer previewed. */
public final class QuestionDialog {
    private static final int LABEL = 76;
    private static final int CONTROL = 92;
    private static final int RIGHT = MARGIN + LABEL + CONTROL + 14;
    private static final int WIDTH = RIGHT + LABEL + CONTROL + MARGIN;
    private static final int PICK = 58;
    private static final int PREVIEW = 100;

    private final Reports reports;
    private final Topic question;
    private final Consumer<Runnable> guard;
    private final RangePicker picker;
    private final Numbers numbers;

    /** What the user has set, by argument. Everything else is inferred, or at its default. */
    private final Map<String, Object> choices = new HashMap<>();

    private final Map<String, Object> given = new HashMap<>();
    private final Map<String, String> typed = new HashMap<>();
    private final Map<Field, XListBox> roles = new LinkedHashMap<>();
    private final Map<String, Consumer<Object>> wordSetters = new HashMap<>();
    private XCellRange range;
    private String address;
    private String addressRead;
    private Inquiry table;
    private Form form;
    private Preview preview;
    private Runnable afterClosing;

    private QuestionDialog(Reports reports, Topic question, Consumer<Runnable> guard) {
        this.reports = reports;
        this.question = question;
        this.guard = guard;
        this.picker = new RangePicker(reports.context(), reports.document());
        this.numbers = new Numbers(reports.context(), reports.document());
    }

    /**
     * Opens the dialog for the table around the cursor. OK adds the report.
     *
     * @param given the arguments to start from, by name
     * @param guard runs a step that follows the picking of a range, and tells the user if it fails
     */
    public static void open(Reports reports, Topic question, Map<String, Object> given, Consumer<Runnable> guard) {
        QuestionDialog dialog = new QuestionDialog(reports, question, guard);
        dialog.given.putAll(given);
        dialog.choices.putAll(given);
        dialog.range = TableFinder.atSelection(reports.document());
        dialog.address = Addresses.spell(dialog.range);
        dialog.show(true);
    }

    private void show(boolean first) {
        form = new Form(reports.context(), reports.document(), question.title(), WIDTH);
        afterClosing = () -> {};
        addTable();
        int top = MARGIN + PITCH + 6;
        form.heading("Columns", MARGIN, top, LABEL);
        roles.clear();
        question.roles().forEach(role -> addRole(role, top + LINE + PITCH * roles.size()));
        form.heading("Settings", RIGHT, top, LABEL);
        List<Field> settings = question.settings();
        settings.forEach(setting -> addSetting(setting, top + LINE + PITCH * settings.indexOf(setting)));
        int below = top + LINE + PITCH * Math.max(roles.size(), settings.size()) + 2;
        form.heading("Answer", MARGIN, below, LABEL);
        preview = new Preview(
                reports.context(), form, new Rectangle(MARGIN, below + 11, WIDTH - 2 * MARGIN, PREVIEW), this::answer);
        form.finish(below + PREVIEW + PITCH, this::accept);
        addressRead = null;
        if (first) {
            preview.attempt(() -> startFrom(reports.atSelection(question, choices)));
        }
        preview.refresh();
        form.show(roles.values().iterator().next());
        preview.cancel();
        afterClosing.run();
    }

    /** The cursor may have settled a doubt between columns, which counts as the user's choice. */
    private void startFrom(Inquiry found) {
        // The choices are laid over the table, so that they can be taken back.
        adopt(Inquiry.of(reports.calculator(), question, found.table()));
        question.roles().stream()
                .filter(role -> !found.choice(role.argument()).equals(""))
                .forEach(role -> choices.put(role.argument(), found.choice(role.argument())));
        for (Option option : found.suggested()) {
            if (choices.putIfAbsent(option.argument(), option.value()) == null) {
                wordSetters.get(option.argument()).accept(option.value());
            }
        }
    }

    private void addTable() {
        int length = WIDTH - 2 * MARGIN - LABEL - PICK - 4;
        form.label("Table", MARGIN, MARGIN, LABEL);
        XTextComponent field = form.field(
                new Rectangle(MARGIN + LABEL, MARGIN, length, LINE),
                "The cells of your table, with its headings.",
                text -> {
                    address = text;
                    preview.refreshSoon();
                });
        form.set(field, address);
        form.button(
                "Pick…",
                new Rectangle(WIDTH - MARGIN - PICK, MARGIN - 1, PICK, LINE + 2),
                () -> close(() -> picker.pick(
                        "Drag over your table",
                        address,
                        picked -> guard.accept(() -> {
                            address = Addresses.spell(TableFinder.growing(picker.parse(picked, range)));
                            show(false);
                        }))));
    }

    private void addRole(Field role, int y) {
        form.label(role.label(), MARGIN, y, LABEL);
        roles.put(
                role,
                form.list(
                        new Rectangle(MARGIN + LABEL, y, CONTROL, LINE),
                        List.of("(automatic)"),
                        role.declared().help(),
                        position -> {
                            choices.put(role.argument(), roleChoices(role).get(position));
                            preview.refreshSoon();
                        }));
    }

    /** What each entry of a role's list stands for. */
    private List<Object> roleChoices(Field role) {
        List<Object> values = new ArrayList<>(List.of(""));
        if (table != null) {
            table.table()
                    .columns()
                    .forEach(column -> values.add(column.as(role.argument()).value()));
        }
        values.addAll(role.words());
        // A menu address may have named several columns, or one in another spelling.
        Optional.ofNullable(given.get(role.argument()))
                .filter(value -> !values.contains(value))
                .ifPresent(values::add);
        return values;
    }

    private void addSetting(Field setting, int y) {
        Argument argument = setting.declared();
        Rectangle place = new Rectangle(RIGHT + LABEL, y, CONTROL, LINE);
        form.label(setting.label(), RIGHT, y, LABEL);
        if (setting.kind() == Field.Kind.WORD) {
            List<String> words = new ArrayList<>(argument.words());
            if (!words.contains(argument.otherwise())) {
                words.add(0, "");
            }
            XListBox list = form.list(
                    place,
                    words.stream()
                            .map(word -> word.isEmpty() ? "(automatic)" : word)
                            .toList(),
                    argument.help(),
                    position -> {
                        choices.put(argument.name(), words.get(position));
                        preview.refreshSoon();
                    });
            wordSetters.put(argument.name(), word -> form.choose(list, words.indexOf(word)));
            wordSetters.get(argument.name()).accept(choices.getOrDefault(argument.name(), argument.otherwise()));
            return;
        }
        XTextComponent field = form.field(place, argument.help(), text -> {
            typed.put(argument.name(), text);
            choices.put(argument.name(), valueOf(setting, text));
            preview.refreshSoon();
        });
        form.set(field, typed.getOrDefault(argument.name(), shownAtFirst(setting, argument)));
    }

    private String shownAtFirst(Field setting, Argument argument) {
        Object chosen = choices.get(argument.name());
        if (chosen instanceof String text) {
            return text;
        }
        OptionalDouble number = chosen instanceof Double value
                ? OptionalDouble.of(value)
                : NumberText.parse(argument.otherwise(), true);
        if (number.isEmpty()) {
            return argument.otherwise();
        }
        return setting.kind() == Field.Kind.SHARE
                ? numbers.shown(100 * number.getAsDouble()) + "%"
                : numbers.shown(number.getAsDouble());
    }

    /** Text that is no number is passed on, so that the function says what is wrong with it. */
    private Object valueOf(Field setting, String text) {
        OptionalDouble number = setting.kind() == Field.Kind.TEXT ? OptionalDouble.empty() : numbers.parse(text);
        if (number.isEmpty()) {
            return setting.kind() == Field.Kind.TEXT ? text : text.strip();
        }
        boolean lacksPercentSign =
                setting.kind() == Field.Kind.SHARE && !text.contains("%") && number.getAsDouble() >= 1;
        return number.getAsDouble() / (lacksPercentSign ? 100 : 1);
    }

    /** Reads the range again if it has changed. A choice of a column that the new table lacks is dropped. */
    private Inquiry inquiry() {
        if (!address.equals(addressRead)) {
            range = picker.parse(address, range);
            adopt(reports.ask(question, TableFinder.growing(range)));
        }
        Inquiry inquiry = table;
        for (Map.Entry<String, Object> choice : choices.entrySet()) {
            inquiry = inquiry.with(choice.getKey(), choice.getValue());
        }
        return inquiry;
    }

    private void adopt(Inquiry read) {
        table = read;
        addressRead = address;
        roles.forEach((role, list) -> {
            List<String> entries = new ArrayList<>(List.of("(automatic)"));
            read.table().columns().stream().map(Column::name).forEach(entries::add);
            roleChoices(role).stream().skip(entries.size()).forEach(word -> entries.add(Text.format("(%s)", word)));
            form.fill(list, entries);
            if (!roleChoices(role).contains(choices.get(role.argument()))) {
                choices.remove(role.argument());
            }
        });
    }

    /** Also shows, for each role that the user has not touched, the column that was inferred. */
    private String answer() {
        Inquiry inquiry = inquiry();
        roles.forEach((role, list) -> {
            Object shown = roleChoices(role).contains(choices.get(role.argument()))
                    ? choices.get(role.argument())
                    : inquiry.serving(role);
            form.choose(list, Math.max(0, roleChoices(role).indexOf(shown)));
        });
        if (inquiry.refusal().isPresent()) {
            throw new InputException("%s", inquiry.preview());
        }
        return inquiry.preview() + "\n\n" + inquiry.account();
    }

    private void accept() {
        if (preview.refresh()) {
            Inquiry inquiry = inquiry();
            close(() -> reports.add(inquiry));
        }
    }

    private void close(Runnable then) {
        afterClosing = then;
        form.close();
    }
}
