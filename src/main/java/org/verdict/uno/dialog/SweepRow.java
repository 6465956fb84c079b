package org.verdict.uno.dialog;

import static org.verdict.uno.dialog.Form.LINE;
import static org.verdict.uno.dialog.Form.MARGIN;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.verdict.numerics.InputException;
import org.verdict.report.whatif.Sweep;
import org.verdict.report.whatif.Sweep.Steps;
import org.verdict.report.whatif.Variable;
import org.verdict.table.grid.Cell;

/** The controls for one side of a what-if table: a variable, and its first value, last value and step. */
final class SweepRow {
    static final int LABEL = 40;
    static final int LIST = 110;

    private static final List<String> PARTS = List.of("from", "to", "step");
    private static final int PART = 68;
    private static final int PART_LABEL = 20;

    /** The width of the row. */
    static final int WIDTH = LABEL + LIST + 3 * PART;

    /** One side of the table, and the number of values that it starts with and may have. */
    enum Side {
        DOWN("Down", 11, Sweep.MOST_ROWS),
        ACROSS("Across", 4, Sweep.MOST_COLUMNS);

        private final String label;
        private final int usual;
        private final int most;

        Side(String label, int usual, int most) {
            this.label = label;
            this.usual = usual;
            this.most = most;
        }
    }

    private final Form form;
    private final Numbers numbers;
    private final Side side;
    private final List<Optional<Variable>> entries;
    private final ToDoubleFunction<Variable> present;
    private final List<XTextComponent> fields = new ArrayList<>();
    private Optional<Variable> chosen;

    /** The function gives a variable's present value, or NaN. An empty entry stands for none. */
    SweepRow(
            Form form,
            Numbers numbers,
            Side side,
            List<Optional<Variable>> entries,
            ToDoubleFunction<Variable> present) {
        this.form = form;
        this.numbers = numbers;
        this.side = side;
        this.entries = entries;
        this.present = present;
    }

    /** Adds the controls, and returns the first. */
    Object add(int y, Runnable changed) {
        form.label(side.label, MARGIN, y, LABEL);
        List<String> names = entries.stream()
                .map(entry -> entry.map(Variable::entry).orElse("(none)"))
                .toList();
        XListBox list = form.list(
                new Rectangle(MARGIN + LABEL, y, LIST, LINE), names, "The argument or cell to vary.", position -> {
                    choose(position);
                    changed.run();
                });
        for (String part : PARTS) {
            int x = MARGIN + LABEL + LIST + PART * fields.size() + 6;
            form.label(part, x, y, PART_LABEL);
            fields.add(form.field(
                    new Rectangle(x + PART_LABEL, y, PART - PART_LABEL - 6, LINE), "", text -> changed.run()));
        }
        choose(0);
        return list;
    }

    /** What is set, or a refusal of it. */
    Optional<Sweep> sweep() {
        return chosen.map(variable -> !variable.words().isEmpty()
                ? Sweep.ofWords(variable)
                : Sweep.of(variable, new Steps(number(0), number(1), number(2)), side.most));
    }

    private void choose(int position) {
        chosen = entries.get(position);
        boolean numeric = chosen.filter(variable -> variable.words().isEmpty()).isPresent();
        double value = numeric ? present.applyAsDouble(chosen.orElseThrow()) : Double.NaN;
        fields.forEach(field -> {
            Form.enable(field, numeric);
            form.set(field, "");
        });
        if (!Double.isNaN(value)) {
            Steps steps = Steps.around(value, side.usual);
            form.set(fields.get(0), numbers.shown(steps.from()));
            form.set(fields.get(1), numbers.shown(steps.to()));
            form.set(fields.get(2), numbers.shown(steps.step()));
        }
    }

    private double number(int part) {
        String text = fields.get(part).getText();
        return numbers.parse(text)
                .orElseThrow(() -> new InputException(
                        "%s, \"%s\" is %s, but it must be a number.",
                        side.label, PARTS.get(part), Cell.describe(text)));
    }
}
