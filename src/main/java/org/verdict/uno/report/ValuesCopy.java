package org.verdict.uno.report;

import com.sun.star.container.XNameAccess;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.theDesktop;
import com.sun.star.io.SequenceInputStream;
import com.sun.star.io.SequenceOutputStream;
import com.sun.star.io.XSequenceOutputStream;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.verdict.numerics.InputException;
import org.verdict.report.Notices;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;

/**
 * Opens a copy of a workbook with values in place of Verdict's formulas. On the sheets that Verdict wrote, all formulas
 * go, since Excel draws a formula's "" as 0 in a chart. The user's other formulas stay.
 */
public final class ValuesCopy {
    private static final String SERVICE = "(?i)org\\.verdict\\.Functions\\.";

    private static final Set<String> KEPT_OPTIONS = Set.of("EncryptionData", "MacroExecutionMode");

    /** The errors that a formula can spell, by Calc's codes. */
    private static final Map<Integer, String> ERRORS =
            Map.of(503, "#NUM!", 524, "#REF!", 525, "#NAME?", 532, "#DIV/0!", 32767, "#N/A");

    private final XSpreadsheetDocument original;
    private final XSpreadsheetDocument copy;

    private ValuesCopy(XSpreadsheetDocument original, XSpreadsheetDocument copy) {
        this.original = original;
        this.copy = copy;
    }

    /**
     * Opens the copy as a new, unsaved document. The original is not changed.
     *
     * @throws InputException with the reason, if a password protects a sheet with Verdict's formulas
     */
    public static XSpreadsheetDocument open(XComponentContext context, XSpreadsheetDocument original) {
        XSpreadsheetDocument copy = duplicate(context, original);
        boolean done = false;
        try {
            new ValuesCopy(original, copy).replaceFormulas();
            done = true;
        } finally {
            if (!done) {
                Uno.run(() -> Uno.as(XCloseable.class, copy).close(true));
            }
        }
        return copy;
    }

    /** It goes through memory, but Calc may write temporary files, so it has the original's password throughout. */
    private static XSpreadsheetDocument duplicate(XComponentContext context, XSpreadsheetDocument original) {
        Map<String, Object> kept = new HashMap<>(Map.of("FilterName", "calc8"));
        Arrays.stream(Uno.as(XModel.class, original).getArgs())
                .filter(option -> KEPT_OPTIONS.contains(option.Name))
                .forEach(option -> kept.put(option.Name, option.Value));
        return Uno.get(() -> {
            XSequenceOutputStream bytes = SequenceOutputStream.create(context);
            Map<String, Object> storing = new HashMap<>(kept);
            storing.put("OutputStream", bytes);
            Uno.as(XStorable.class, original).storeToURL("private:stream", Uno.options(storing));
            Map<String, Object> loading = new HashMap<>(kept);
            loading.put("AsTemplate", true);
            loading.put("InputStream", SequenceInputStream.createStreamFromSequence(context, bytes.getWrittenBytes()));
            return Uno.as(
                    XSpreadsheetDocument.class,
                    Uno.as(XComponentLoader.class, theDesktop.get(context))
                            .loadComponentFromURL("private:stream", "_blank", 0, Uno.options(loading)));
        });
    }

    private void replaceFormulas() {
        XModel model = Uno.as(XModel.class, copy);
        var undo = Uno.as(XUndoManagerSupplier.class, copy).getUndoManager();
        model.lockControllers();
        try {
            // This accepts the recorded changes, whose earlier contents may call Verdict.
            Uno.set(copy, "RecordChanges", false);
            for (Sheet sheet : Sheet.all(copy)) {
                Sheet source = Sheet.named(original, sheet.name());
                boolean whole = Styles.marks(source);
                List<Range> ranges = whole ? source.holding(CellFlags.FORMULA) : cellsWith(source, usesVerdict(source));
                if (!ranges.isEmpty()) {
                    unprotected(sheet, () -> replace(sheet, ranges, source, whole));
                }
                dropNames(sheet.uno(), source);
            }
            dropNames(copy, Sheet.all(original).get(0));
        } finally {
            Uno.run(undo::clear);
            model.unlockControllers();
        }
    }

    /** No cell uses them any more. */
    private void dropNames(Object owner, Sheet source) {
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.property(owner, "NamedRanges"));
        Predicate<String> uses = usesVerdict(source);
        Arrays.stream(names.getElementNames())
                .filter(name -> uses.test(Uno.as(XNamedRange.class, Uno.get(() -> names.getByName(name)))
                        .getContent()))
                .toList()
                .forEach(names::removeByName);
    }

    /** A formula may call Verdict itself, or through names that stand for formulas. */
    private Predicate<String> usesVerdict(Sheet sheet) {
        Map<String, String> names = new HashMap<>();
        for (Object owner : List.of(original, sheet.uno())) {
            XNameAccess defined = Uno.as(XNameAccess.class, Uno.property(owner, "NamedRanges"));
            for (String name : defined.getElementNames()) {
                names.put(
                        name,
                        Uno.as(XNamedRange.class, Uno.get(() -> defined.getByName(name)))
                                .getContent());
            }
        }
        StringBuilder pattern = new StringBuilder(SERVICE);
        while (true) {
            Predicate<String> uses = Pattern.compile(pattern.toString()).asPredicate();
            List<String> found = names.keySet().stream()
                    .filter(name -> uses.test(names.get(name)))
                    .toList();
            if (found.isEmpty()) {
                return uses;
            }
            found.forEach(name ->
                    pattern.append("|(?<![\\w.])").append(Pattern.quote(name)).append("(?![\\w.(])"));
            found.forEach(names::remove);
        }
    }

    /** The runs of cells, down each column, whose formulas pass a test. */
    private static List<Range> cellsWith(Sheet sheet, Predicate<String> test) {
        List<Range> runs = new ArrayList<>();
        for (Range block : sheet.holding(CellFlags.FORMULA)) {
            String[][] formulas =
                    Uno.as(XCellRangeFormula.class, sheet.cells(block)).getFormulaArray();
            for (int column = 0; column < block.columns(); column++) {
                int first = 0;
                for (int row = 0; row <= formulas.length; row++) {
                    if (row == formulas.length || !test.test(formulas[row][column])) {
                        if (row > first) {
                            runs.add(block.moved(first, column).sized(row - first, 1));
                        }
                        first = row + 1;
                    }
                }
            }
        }
        return runs;
    }

    /** All the cells are cleared at once, because no part of an array formula can be changed alone. */
    private void replace(Sheet sheet, List<Range> ranges, Sheet source, boolean whole) {
        Object all = Uno.get(
                () -> Uno.as(XMultiServiceFactory.class, copy).createInstance("com.sun.star.sheet.SheetCellRanges"));
        Uno.as(XSheetCellRangeContainer.class, all)
                .addRangeAddresses(ranges.stream().map(sheet::address).toArray(CellRangeAddress[]::new), false);
        Uno.as(XSheetOperation.class, all).clearContents(CellFlags.FORMULA);
        for (Range range : ranges) {
            Object[][] values = source.values(range);
            for (Object[] row : values) {
                Arrays.setAll(row, i -> row[i] instanceof String text ? Notices.inCopy(text) : row[i]);
            }
            Uno.as(XCellRangeData.class, sheet.cells(range)).setDataArray(values);
            for (int row = 0; row < values.length; row++) {
                for (int column = 0; column < values[row].length; column++) {
                    Range cell = range.row(row).column(column);
                    if (!(values[row][column] instanceof String || values[row][column] instanceof Double)) {
                        sheet.cell(cell)
                                .setFormula("="
                                        + ERRORS.getOrDefault(source.cell(cell).getError(), "#VALUE!"));
                    } else if (!whole && values[row][column].equals("")) {
                        // The user's own formulas would read an empty cell as 0.
                        sheet.cell(cell).setFormula("=\"\"");
                    }
                }
            }
        }
    }

    /** Lifts a sheet's protection for some work, unless that takes a password. */
    private static void unprotected(Sheet sheet, Runnable work) {
        XProtectable protection = Uno.as(XProtectable.class, sheet.uno());
        if (!protection.isProtected()) {
            work.run();
            return;
        }
        try {
            protection.unprotect("");
        } catch (com.sun.star.lang.IllegalArgumentException e) {
            throw new InputException(
                    "A password protects the sheet %s, so its formulas cannot be replaced. Lift that under Tools >"
                            + " Protect Sheet, and try again.",
                    sheet.name());
        }
        work.run();
        protection.protect("");
    }
}
