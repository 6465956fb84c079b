package org.verdict.uno.simulation;

import com.sun.star.sheet.FormulaLanguage;
import com.sun.star.sheet.FormulaMapGroup;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XFormulaOpCodeMapper;
import com.sun.star.table.XCell;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.simulation.Model;
import org.verdict.uno.api.Uno;

/** A user's model, run in a hidden copy of the workbook. Only the formulas that a result needs are calculated. */
final class SheetModel implements Model, AutoCloseable {
    private final HiddenCopy copy;
    private final Cells cells;
    private final Setup setup;
    private final List<XCell> decisions;
    private final List<XCell> results;
    private final Precedents precedents;
    private final Draws draws;
    private final Optional<XCellRangeData> numbers;
    private final List<Place> uncontrolled;
    private final XCalculatable calculation;
    private boolean newRun;

    private SheetModel(XComponentContext context, HiddenCopy copy, Setup setup) {
        this.copy = copy;
        this.cells = copy.cells();
        this.setup = setup;
        this.calculation = Uno.as(XCalculatable.class, cells.document());
        this.decisions = setup.decisions().stream().map(cells::cell).toList();
        this.results = setup.results().stream().map(cells::cell).toList();
        // A formula in a decision cell is no part of the model.
        setup.decisions().forEach(this::checkChangeable);
        decide(0);
        this.precedents = new Precedents(cells, setup.results());
        this.draws = new Draws(cells, precedents);
        this.numbers = draws.column().map(place -> Uno.as(XCellRangeData.class, cells.range(place)));
        this.uncontrolled = Stream.concat(draws.uncontrolled().stream(), callingMacros(context))
                .distinct()
                .toList();
    }

    /**
     * Copies the workbook, and takes over its random numbers.
     *
     * @throws InputException with the reason, if the model cannot be run
     */
    static SheetModel open(XComponentContext context, Setup setup) {
        HiddenCopy copy = new HiddenCopy(context, setup.cells().document());
        boolean done = false;
        try {
            SheetModel model = new SheetModel(context, copy, setup);
            model.checkLinked();
            done = true;
            return model;
        } finally {
            if (!done) {
                copy.close();
            }
        }
    }

    /** The addresses of the formulas that may draw random numbers of their own. */
    List<String> uncontrolled() {
        return uncontrolled.stream().map(setup::address).toList();
    }

    @Override
    public String subject() {
        return "The result " + setup.address(setup.result());
    }

    @Override
    public int alternatives() {
        return setup.names().size();
    }

    @Override
    public int draws() {
        return draws.count();
    }

    @Override
    public boolean isControlled() {
        return uncontrolled.isEmpty();
    }

    @Override
    public void draw(double[] uniforms) {
        Object[][] column = new Object[uniforms.length][];
        Arrays.setAll(column, i -> new Object[] {uniforms[i]});
        numbers.ifPresent(range -> range.setDataArray(column));
        newRun = true;
    }

    @Override
    public double result(int alternative) {
        decide(alternative);
        if (!isControlled() && (newRun || !decisions.isEmpty())) {
            // Not every such formula is volatile.
            calculation.calculateAll();
        }
        newRun = false;
        int index = results.size() == 1 ? 0 : alternative;
        double value = results.get(index).getValue();
        // Text and errors are read as 0 too.
        if (value == 0 && !(cells.value(setup.results().get(index)) instanceof Double)) {
            throw noNumber(alternative, setup.results().get(index));
        }
        return value;
    }

    @Override
    public void close() {
        copy.close();
    }

    private void decide(int alternative) {
        for (int i = 0; i < decisions.size(); i++) {
            Object value = setup.values().get(alternative).get(i);
            if (value instanceof Double number) {
                decisions.get(i).setValue(number);
            } else {
                Uno.as(XCellRangeData.class, cells.range(setup.decisions().get(i)))
                        .setDataArray(new Object[][] {{value}});
            }
        }
    }

    private void checkChangeable(Place decision) {
        XCell cell = cells.cell(decision);
        double other = cell.getValue() == 0 ? 1 : 0;
        cell.setValue(other);
        if (cell.getValue() != other) {
            throw new InputException(
                    "The decision cell %s cannot be changed: it is protected by a password, or is part of an"
                            + " array formula.",
                    setup.address(decision));
        }
    }

    /** What the formulas alone prove is said at once. */
    private void checkLinked() {
        if (!setup.decisions().isEmpty()
                && precedents.isComplete()
                && setup.decisions().stream().noneMatch(cell -> precedents.reads(cell) || cell.meets(setup.result()))) {
            double[] middle = new double[draws()];
            Arrays.fill(middle, 0.5);
            draw(middle);
            result(0);
            throw new InputException(
                    "%s does not depend on the decision: none of its formulas reads %s.",
                    subject(),
                    Text.list(setup.decisions().stream().map(setup::address).toList(), "or"));
        }
    }

    /** The formulas with a function that is neither Calc's nor Verdict's. Calc would not call it again by itself. */
    private Stream<Place> callingMacros(XComponentContext context) {
        XFormulaOpCodeMapper mapper =
                Uno.as(XFormulaOpCodeMapper.class, Uno.service(context, "com.sun.star.sheet.FormulaOpCodeMapper"));
        Set<String> builtIn = Stream.of(FormulaLanguage.API, FormulaLanguage.ODF_11, FormulaLanguage.ENGLISH)
                .flatMap(language ->
                        Arrays.stream(mapper.getAvailableMappings(language, FormulaMapGroup.ALL_EXCEPT_SPECIAL)))
                .map(entry -> entry.Name.toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return precedents.formulas().entrySet().stream()
                .filter(entry -> entry.getValue().calls().stream()
                        .anyMatch(function -> !builtIn.contains(function)
                                && !function.startsWith("COM.SUN.STAR.SHEET.ADDIN.")
                                && !entry.getValue()
                                        .text()
                                        .toUpperCase(Locale.ROOT)
                                        .contains("ORG.VERDICT.FUNCTIONS." + function)))
                .map(Map.Entry::getKey);
    }

    private InputException noNumber(int alternative, Place result) {
        String who = alternatives() == 1 && decisions.isEmpty()
                ? "The result " + setup.address(result)
                : "For the alternative " + setup.names().get(alternative) + ", the result " + setup.address(result);
        if (cells.value(result) instanceof String text) {
            return new InputException(
                    "%s is %s, but it must be a number, or TRUE or FALSE.",
                    who, text.isEmpty() ? "empty" : "the text \"" + text + '"');
        }
        Place origin = precedents.originOfError(result);
        return new InputException(
                "%s gave the error %s in a run.%s",
                who, cells.shown(result), origin.equals(result) ? "" : " It begins in " + setup.address(origin) + ".");
    }
}
