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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.report.whatif.Call;
import org.verdict.report.whatif.Model;
import org.verdict.report.whatif.Variable;
import org.verdict.report.whatif.WhatIf;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.NamedOutput;
import org.verdict.sheet.declare.Notation;
import org.verdict.uno.api.Uno;
import org.verdict.uno.dialog.SweepRow.Side;
import org.verdict.uno.report.Addition;
import org.verdict.uno.report.Reports;
import org.verdict.uno.why.Precedents;
import org.verdict.uno.why.Trial;

/** Turns the formula at the cursor into a table over one or two of its arguments or input cells, with a chart. */
public final class WhatIfDialog {
    private static final int WIDTH = SweepRow.WIDTH + 2 * MARGIN;
    private static final int PREVIEW = 44;

    private static final List<String> SENTENCES = List.of("status", "verdict", "warnings", "read", "method");

    private final Reports reports;
    private final Model model;
    private final boolean callsVerdict;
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
        this.trial = new Trial(reports.context(), reports.calculator(), reports.document(), cell);
        String formula = Model.movable(
                cell.getFormula(),
                Uno.as(XNamed.class, Uno.as(XSheetCellRange.class, cell).getSpreadsheet())
                        .getName());
        Precedents precedents = trial.precedents(formula);
        Optional<Call> call = Call.in(formula)
                .map(typed -> typed.withArguments(typed.arguments().withNamesShown(this::valueOf)));
        this.model = new Model(precedents.origin(), formula, call, precedents.inputs());
        this.callsVerdict = precedents.callsVerdict();
        this.numbers = new Numbers(reports.context(), reports.document());
        List<Variable> variables = model.variables();
        List<Optional<Variable>> numeric = variables.stream()
                .filter(variable -> variable.words().isEmpty())
                .map(Optional::of)
                .toList();
        if (numeric.isEmpty()) {
            throw new InputException(
                    "This formula has no number to vary. Put the number in a cell of its own, and refer to that"
                            + " cell: one that is read as part of a range cannot be varied.");
        }
        List<Optional<Variable>> any = new ArrayList<>(List.of(Optional.empty()));
        any.addAll(numeric);
        variables.stream()
                .filter(variable -> !variable.words().isEmpty())
                .map(Optional::of)
                .forEach(any::add);
        this.form = new Form(reports.context(), reports.document(), "What-if Table", WIDTH);
        this.down = new SweepRow(form, numbers, Side.DOWN, numeric, this::presentValue);
        this.across = new SweepRow(form, numbers, Side.ACROSS, any, this::presentValue);
    }

    /** Opens the dialog. OK adds the table as a new sheet. */
    public static void open(Reports reports) {
        XCellRange selection = UnoRuntime.queryInterface(
                XCellRange.class, Uno.as(XModel.class, reports.document()).getCurrentSelection());
        if (selection == null) {
            throw new InputException("Click one cell that holds a formula, and try again.");
        }
        new WhatIfDialog(reports, Uno.get(() -> selection.getCellByPosition(0, 0))).show();
    }

    private void show() {
        form.heading("Vary one or two inputs of " + model.origin().typed(), MARGIN, MARGIN, SweepRow.WIDTH);
        int y = MARGIN + LINE + 2;
        Object first = down.add(y, () -> preview.refreshSoon());
        across.add(y + PITCH, () -> preview.refreshSoon());
        y += 2 * PITCH;
        if (model.call().filter(call -> !call.function().outputs().isEmpty()).isPresent()) {
            addOutputs(model.call().get(), y);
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
    private void addOutputs(Call call, int y) {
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

    private double presentValue(Variable variable) {
        if (variable instanceof Variable.OfCell cell) {
            return cell.input().value();
        }
        Argument argument = ((Variable.OfCall) variable).argument();
        String written = model.written(argument);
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
        return Rehearsal.valueOf(trial, formula);
    }

    private WhatIf table() {
        return new WhatIf(model, down.sweep().orElseThrow(), across.sweep(), output);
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

    private void accept() {
        preview.attempt(() -> {
            WhatIf table = table();
            List<String> formulas = table.formulas();
            // Calc's own functions are far quicker in the sheet than in a trial.
            Rehearsal.run(trial, callsVerdict ? formulas : List.of(), "use fewer values");
            accepted = Optional.of(table);
            form.close();
        });
    }
}
