package org.verdict.uno.why;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XFunctionAccess;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** What a replay asks of Calc: the meaning of names and addresses, and the built-in functions. */
record Document(XComponentContext context, Object model) {
    /** The {@link Area} of an address or a name, or the {@link Expression} of a name that stands for a formula. */
    Object resolve(String reference, XSpreadsheet home) {
        Optional<Object> named = lookUp(home, "NamedRanges", reference)
                .or(() -> lookUp(model, "NamedRanges", reference))
                .or(() -> lookUp(model, "DatabaseRanges", reference));
        if (named.isPresent()) {
            XCellRange cells =
                    queryInterface(XCellRangeReferrer.class, named.get()).getReferredCells();
            return cells != null
                    ? Area.of(cells)
                    : FormulaParser.parse(
                            queryInterface(XNamedRange.class, named.get()).getContent());
        }
        try {
            Object sheets = queryInterface(XSpreadsheetDocument.class, model).getSheets();
            return Area.of(
                    reference.contains(".")
                            ? queryInterface(XCellRangesAccess.class, sheets).getCellRangesByName(reference)[0]
                            : home.getCellRangeByName(reference));
        } catch (com.sun.star.uno.RuntimeException e) {
            throw Failure.unexplained();
        }
    }

    /** Calls one of Calc's own functions on values. */
    Object callBuiltIn(String function, Object[] arguments) {
        try {
            Object access =
                    context.getServiceManager().createInstanceWithContext("com.sun.star.sheet.FunctionAccess", context);
            Object[] values = Arrays.stream(arguments)
                    .map(value -> Objects.requireNonNullElse(value, Any.VOID))
                    .toArray();
            Object result = queryInterface(XFunctionAccess.class, access).callFunction(function, values);
            if (result instanceof Any) {
                throw Failure.unexplained();
            }
            return result instanceof Object[][] array && array.length == 1 && array[0].length == 1
                    ? array[0][0]
                    : result;
        } catch (com.sun.star.container.NoSuchElementException e) {
            throw Failure.because("%s is not a function that Calc knows: check its spelling.", function);
        } catch (com.sun.star.uno.Exception e) {
            throw Failure.unexplained();
        }
    }

    private static Optional<Object> lookUp(Object owner, String list, String name) {
        try {
            Object property = queryInterface(XPropertySet.class, owner).getPropertyValue(list);
            XNameAccess names = queryInterface(XNameAccess.class, property);
            return names.hasByName(name) ? Optional.of(names.getByName(name)) : Optional.empty();
        } catch (com.sun.star.uno.Exception e) {
            throw Failure.unexplained();
        }
    }
}
