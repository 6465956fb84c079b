package org.verdict.uno.report;

import com.sun.star.sheet.ConditionOperator;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.ValidationType;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetConditionalEntries;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.XCellRange;
import com.sun.star.util.XMergeable;
import java.util.Map;
import java.util.stream.Collectors;
import org.verdict.report.page.Edit;
import org.verdict.report.page.Formula;
import org.verdict.report.page.Formulas;
import org.verdict.report.page.Range;
import org.verdict.uno.api.Uno;

/** Carries out a page's edits on a sheet. */
record CellWriter(Sheet sheet, Styles styles, Formats formats) {
    void apply(Edit edit) {
        XCellRange cells = sheet.cells(edit.range());
        if (edit instanceof Edit.Values values) {
            Uno.as(XCellRangeFormula.class, cells)
                    .setFormulaArray(values.rows().stream()
                            .map(row -> row.stream().map(CellWriter::typed).toArray(String[]::new))
                            .toArray(String[][]::new));
        } else if (edit instanceof Edit.Fill fill) {
            fill(fill.range(), fill.formula());
        } else if (edit instanceof Edit.ArrayFormula array) {
            Uno.as(XArrayFormulaRange.class, cells).setArrayFormula(array.formula());
        } else if (edit instanceof Edit.Styled styled) {
            Uno.set(cells, "CellStyle", styles.of(styled.style()));
        } else if (edit instanceof Edit.Formatted formatted) {
            Uno.set(cells, "NumberFormat", formats.key(formatted.format()));
        } else if (edit instanceof Edit.Wrapped) {
            Uno.set(cells, "HoriJustify", CellHoriJustify.LEFT);
            Uno.set(cells, "IsTextWrapped", true);
        } else if (edit instanceof Edit.Merged) {
            Uno.as(XMergeable.class, cells).merge(true);
        } else if (edit instanceof Edit.Choices choices) {
            offer(cells, choices);
        } else {
            highlight(cells, (Edit.Highlighted) edit);
        }
    }

    private void fill(Range range, String formula) {
        sheet.cell(range).setFormula(formula);
        if (range.columns() > 1) {
            Uno.as(XCellSeries.class, sheet.cells(range.sized(1, range.columns())))
                    .fillAuto(FillDirection.TO_RIGHT, 1);
        }
        if (range.rows() > 1) {
            Uno.as(XCellSeries.class, sheet.cells(range)).fillAuto(FillDirection.TO_BOTTOM, 1);
        }
    }

    private static void offer(XCellRange cells, Edit.Choices choices) {
        Object validation = Uno.property(cells, "Validation");
        Uno.set(validation, "Type", ValidationType.LIST);
        Uno.as(XSheetCondition.class, validation)
                .setFormula1(choices.choices().stream()
                        .map(choice -> choice instanceof String text ? Formulas.quoted(text) : choice.toString())
                        .collect(Collectors.joining(";")));
        Uno.set(cells, "Validation", validation);
    }

    private void highlight(XCellRange cells, Edit.Highlighted highlight) {
        Range range = highlight.range();
        Object entries = Uno.property(cells, "ConditionalFormat");
        Uno.as(XSheetConditionalEntries.class, entries)
                .addNew(Uno.options(Map.of(
                        "Operator",
                        ConditionOperator.FORMULA,
                        "Formula1",
                        highlight.condition(),
                        "SourcePosition",
                        new CellAddress(sheet.address(range).Sheet, range.left(), range.top()),
                        "StyleName",
                        styles.of(highlight.style()))));
        Uno.set(cells, "ConditionalFormat", entries);
    }

    /** A leading apostrophe keeps text from being read as a number or a formula. */
    private static String typed(Object value) {
        if (value instanceof Formula formula) {
            return formula.text();
        }
        if (value instanceof String text) {
            return text.isEmpty() ? "" : "'" + text;
        }
        return value == null ? "" : value.toString();
    }
}
