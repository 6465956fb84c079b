package org.verdict.uno.why;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.container.NoSuchElementException;
import com.sun.star.container.XNameAccess;
import com.sun.star.lang.IllegalArgumentException;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XFunctionAccess;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.ParsedFormula;
import org.verdict.table.grid.Grid;
import org.verdict.uno.api.Uno;
import org.verdict.uno.range.RangeReader;

/** What a replay asks of Calc: the meaning of names and addresses, and the built-in functions. */
final class Document {
    private final XComponentContext context;
    private final Object model;

    /** Made when first needed and then kept, since each has a hidden document of its own. */
    private XFunctionAccess functions;

    Document(XComponentContext context, Object model) {
        this.context = context;
        this.model = model;
    }

    /**
     * The {@link Area} of an address or a name in a formula of that cell, or the {@link Expression} of a name that
     * stands for a formula. It is empty for a name that Calc does not know.
     */
    Optional<Object> resolve(String reference, Area formula) {
        int bracket = reference.indexOf('[');
        if (bracket > 0 && reference.endsWith("]")) {
            return lookUp(model, "DatabaseRanges", reference.substring(0, bracket))
                    .map(table -> new TableReference(
                                    Area.of(cellsOf(table)), rows(table, "ContainsHeader"), rows(table, "TotalsRow"))
                            .select(reference.substring(bracket), formula));
        }
        Optional<Object> named = lookUp(formula.sheet(), "NamedRanges", reference)
                .or(() -> lookUp(model, "NamedRanges", reference))
                .or(() -> lookUp(model, "DatabaseRanges", reference));
        if (named.isPresent()) {
            return named.map(name -> cellsOf(name) != null
                    ? Area.of(cellsOf(name))
                    : ParsedFormula.of(queryInterface(XNamedRange.class, name).getContent())
                            .root());
        }
        try {
            Object sheets = queryInterface(XSpreadsheetDocument.class, model).getSheets();
            return Optional.of(Area.of(
                    reference.contains(".")
                            ? queryInterface(XCellRangesAccess.class, sheets).getCellRangesByName(reference)[0]
                            : formula.sheet().getCellRangeByName(reference)));
        } catch (com.sun.star.uno.RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Fails, as a formula does, if Calc has no such function. */
    void checkKnown(String function) {
        if (Failure.attempt(() -> callBuiltIn(function, new Object[0])) instanceof Failure failure
                && !failure.reason().isEmpty()) {
            throw failure;
        }
    }

    /** The cells as a table function gets them. */
    Grid read(Area table) {
        OwnAnswer.refuse(this, table);
        return RangeReader.read(context, model, table.as(XCellRange.class));
    }

    /** Calls one of Calc's own functions on values that hold no error. */
    Object callBuiltIn(String function, Object[] arguments) {
        try {
            if (functions == null) {
                functions = queryInterface(
                        XFunctionAccess.class, Uno.service(context, "com.sun.star.sheet.FunctionAccess"));
            }
            Object[] values = Arrays.stream(arguments)
                    .map(value -> Objects.requireNonNullElse(value, Any.VOID))
                    .toArray();
            Object result = functions.callFunction(function, values);
            boolean single = result instanceof Object[][] array && array.length == 1 && array[0].length == 1;
            return Operators.elementwise(each -> checked(each[0]), single ? ((Object[][]) result)[0][0] : result);
        } catch (NoSuchElementException e) {
            throw Failure.because("%s is not a function that Calc knows: check its spelling.", function);
        } catch (IllegalArgumentException e) {
            throw Failure.ofCalc(false);
        }
    }

    /** Calc returns void for #N/A, and NaN for an error inside an array. */
    private static Object checked(Object result) {
        if (result instanceof Any || (result instanceof Double number && number.isNaN())) {
            throw Failure.ofCalc(result instanceof Any);
        }
        return result;
    }

    private static XCellRange cellsOf(Object name) {
        return queryInterface(XCellRangeReferrer.class, name).getReferredCells();
    }

    private static int rows(Object table, String flag) {
        return Uno.property(table, flag).equals(true) ? 1 : 0;
    }

    private static Optional<Object> lookUp(Object owner, String list, String name) {
        XNameAccess names = Uno.as(XNameAccess.class, Uno.property(owner, list));
        return names.hasByName(name) ? Optional.of(Uno.get(() -> names.getByName(name))) : Optional.empty();
    }
}
