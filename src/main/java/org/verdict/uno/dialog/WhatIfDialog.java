package org.verdict.uno.dialog;

import static org.verdict.uno.dialog.Form.LINE;
import static org.verdict.uno.dialog.Form.MARGIN;
import static org.verdict.uno.dialog.Form.PITCH;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XListBox;
import com.sun.star.container.XNamed;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.UnoRuntime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.report.whatif.Call;
import org.verdict.report.whatif.WhatIf;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.sheet.declare.Notation;
import org.verdict.uno.api.Uno;
import org.verdict.uno.dialog.SweepRow.Side;
import org.verdict.uno.report.Addition;
import org.verdict.uno.report.Reports;
import org.verdict.uno.why.Trial;

/** Turns the Verdict formula at the cursor into a table over one or two of its arguments, with a chart. */
public final class WhatIfDialog {
    private static final int WIDTH = SweepRow.WIDTH + 2 * MARGIN;
    private static final int PREVIEW = 44;
    private static final Duration LONGEST = Duration.ofSeconds(30);

    /** The first cells may be slow while Java warms up, so no forecast is made from less. */
    private static final Duration SHORTEST_TRIAL = Duration.ofSeconds(2);

    private static final List<String> SENTENCES = List.of("status", "verdict", "warnings", "read", "method");

    private final Reports reports;
    private final Call call;
    private final Trial trial;
    private final Numbers numbers;
    private final Form form;
    private final SweepRow down;
    private final SweepRow across;
    private Preview preview;
    private String output = "";
    private Optional<WhatIf> accepted = Optional.empty();

    private WhatIfDialog(Reports reports, XCell cell) {
        this.reports = reports;
        Call typed = Call.in(
                cell.getFormula(),
                Uno.as(XNamed.class, Uno.as(XSheetCellRange.class, cell).getSpreadsheet())
                        .getName());
        this.trial = new Trial(reports.context(), reports.calculator(), reports.document(), cell);
        this.call = typed.withArguments(typed.arguments().withNamesShown(this::valueOf));
        this.numbers = new Numbers(reports.context(), reports.document());
        // The arguments that the formula gives come first.
        List<Argument> arguments = call.function().arguments().stream()
                .sorted(Comparator.comparing(
                        argument -> call.written(argument.name()).isEmpty()
                                && argument.otherwise().isEmpty()))
                .toList();
        List<Optional<Argument>> numeric =
                arguments.stream().filter(call::isNumber).map(Optional::of).toList();
        if (numeric.isEmpty()) {
            throw new InputException(
                    "%s has no number to vary.", call.function().name());
        }
        List<Optional<Argument>> any = new ArrayList<>(List.of(Optional.empty()));
        any.addAll(numeric);
        arguments.stream().filter(WhatIf::takesWords).map(Optional::of).forEach(any::add);
        this.form = new Form(reports.context(), reports.document(), "What-if Table", WIDTH);
        this.down = new SweepRow(form, numbers, Side.DOWN, numeric, this::presentValue);
        this.across = new SweepRow(form, numbers, Side.ACROSS, any, this::presentValue);
    }

    /** Opens the dialog. OK adds the table as a new sheet. */
    public static void open(Reports reports) {
        XCellRange selection = UnoRuntime.queryInterface(
                XCellRange.class, Uno.as(XModel.class, reports.document()).getCurrentSelection());
        if (selection == null) {
            throw new InputException("Click one cell that holds a Verdict formula, and try again.");
        }
        new WhatIfDialog(reports, Uno.get(() -> selection.getCellByPosition(0, 0))).show();
    }

    private void show() {
        form.heading("Vary one or two arguments of " + call.function().name(), MARGIN, MARGIN, SweepRow.WIDTH);
        int y = MARGIN + LINE + 2;
        Object first = down.add(y, () -> preview.refreshSoon());
        across.add(y + PITCH, () -> preview.refreshSoon());
        y += 2 * PITCH;
        if (!call.function().outputs().isEmpty()) {
            addOutputs(y);
            y += PITCH;
        }
        preview = new Preview(
                reports.context(), form, new Rectangle(MARGIN, y + 2, SweepRow.WIDTH, PREVIEW), this::describe);
        form.finish(y + PREVIEW + MARGIN, this::accept);
        preview.refresh();
        form.show(first);
        preview.cancel();
        accepted.ifPresent(table -> Addition.add(reports.context(), reports.document(), table.page()));
    }

    /** A sentence makes no chart, so a formula that gives one starts from the function's first number. */
    private void addOutputs(int y) {
        List<String> names = call.function().outputs().stream()
                .filter(named -> !named.table())
                .map(NamedOutput::name)
                .sorted(Comparator.comparing(SENTENCES::contains))
                .toList();
        List<String> outputs = Stream.concat(Stream.of(""), names.stream()).toList();
        form.label("Result", MARGIN, y, SweepRow.LABEL);
        XListBox list = form.list(
                new Rectangle(MARGIN + SweepRow.LABEL, y, SweepRow.LIST, LINE),
                outputs.stream()
                        .map(name -> name.isEmpty() ? "(as in the cell)" : name)
                        .toList(),
                "The output to show in the table.",
                position -> {
                    output = outputs.get(position);
                    preview.refreshSoon();
                });
        if (valueOf(call.with(Map.of())).filter(String.class::isInstance).isPresent()) {
            output = names.stream()
                    .filter(name -> valueOf(call.with(Map.of("output", '"' + name + '"')))
                            .filter(Double.class::isInstance)
                            .isPresent())
                    .findFirst()
                    .orElse("");
            form.choose(list, outputs.indexOf(output));
        }
    }

    private double presentValue(Argument argument) {
        String written = call.written(argument.name());
        Optional<Object> value = written.isEmpty() ? Optional.empty() : valueOf(written);
        if (value.orElse("") instanceof Double number) {
            return number;
        }
        return reports.calculator()
                .notation()
                .number(value.orElse("").toString())
                .or(() -> Notation.POINT.number(argument.otherwise()))
                .orElse(Double.NaN);
    }

    private Optional<Object> valueOf(String formula) {
        try {
            return trial.value(formula);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private WhatIf table() {
        return new WhatIf(call, down.sweep().orElseThrow(), across.sweep(), output);
    }

    private String describe() {
        List<String> formulas = table().formulas();
        return Text.format(
                "The table will have %s results. %s", formulas.size(), outcome("The first", formulas.get(0)));
    }

    private String outcome(String which, String formula) {
        try {
            return trial.value(formula)
                    .map(value ->
                            which + " is " + (value instanceof Double number ? numbers.shown(number) + "." : value))
                    .orElse("");
        } catch (InputException e) {
            return which + " will be an error: " + e.getMessage();
        }
    }

    /** A running sheet cannot be cancelled, so the cells are first tried here. Calc then finds them in the cache. */
    private void accept() {
        preview.attempt(() -> {
            WhatIf table = table();
            List<String> formulas = table.formulas();
            Instant start = Instant.now();
            for (int done = 1; done <= formulas.size(); done++) {
                valueOf(formulas.get(done - 1));
                Duration spent = Duration.between(start, Instant.now());
                Duration needed = spent.multipliedBy(formulas.size()).dividedBy(done);
                if (done < formulas.size() && spent.compareTo(SHORTEST_TRIAL) > 0 && needed.compareTo(LONGEST) > 0) {
                    throw new InputException(
                            "%s results would take about %s seconds, and could not be cancelled: use fewer values.",
                            formulas.size(), Text.rounded((double) needed.toSeconds(), 2));
                }
            }
            accepted = Optional.of(table);
            form.close();
        });
    }
}
