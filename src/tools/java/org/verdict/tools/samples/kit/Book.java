package org.verdict.tools.samples.kit;

import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.lang.Locale;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XViewFreezable;
import com.sun.star.table.CellAddress;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.ArrayList;
import java.util.List;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** A sample workbook being built. Nothing is calculated until {@link #finish}. */
public final class Book {
    private static final int A4_LONG = 29_700;
    private static final int A4_SHORT = 21_000;

    private final Office office;
    private final Workbook workbook;
    private final String blankSheet;
    private final List<Page> pages = new ArrayList<>();

    /** Starts on a new, empty workbook. */
    public Book(Office office, Workbook workbook, String title) {
        this.office = office;
        this.workbook = workbook;
        this.blankSheet = workbook.firstSheet().name();
        Uno.as(XCalculatable.class, workbook.uno()).enableAutomaticCalculation(false);
        Uno.as(XDocumentPropertiesSupplier.class, workbook.uno())
                .getDocumentProperties()
                .setTitle(title);
        for (Style style : Style.values()) {
            Object created = create("com.sun.star.style.CellStyle");
            Uno.run(() -> workbook.styles("CellStyles").insertByName(style.styleName(), created));
            style.applyTo(created);
        }
        // Names of methods and columns would be underlined as misspelt.
        Uno.set(
                Uno.get(() -> workbook.styles("CellStyles").getByName("Default")),
                "CharLocale",
                new Locale("zxx", "", ""));
        Object paper = Uno.get(() -> workbook.styles("PageStyles").getByName("Default"));
        Uno.set(paper, "IsLandscape", true);
        Uno.set(paper, "Width", A4_LONG);
        Uno.set(paper, "Height", A4_SHORT);
        Uno.set(paper, "ScaleToPagesX", (short) 1);
    }

    /**
     * Adds a sheet with its title in A1. A formula may refer only to sheets and names that exist already, so add the
     * sheets first and name cells before using them.
     *
     * @param widths the widths of the first columns, in centimetres
     */
    public Page page(String name, String title, double... widths) {
        Page page = new Page(this, workbook.addSheet(name));
        pages.add(page);
        return page.widths(widths).text("A1", title).style("A1", Style.TITLE);
    }

    /** Calculates, fits the paragraphs to their text, and leaves the first sheet in view. */
    public void finish() {
        Uno.run(() -> workbook.uno().getSheets().removeByName(blankSheet));
        workbook.recalculate();
        Uno.as(XCalculatable.class, workbook.uno()).enableAutomaticCalculation(true);
        for (Page page : pages) {
            page.finish();
            show(page.sheet());
            Uno.set(view(), "ShowGrid", false);
        }
        show(workbook.firstSheet());
    }

    void freeze(Worksheet sheet, int rows) {
        show(sheet);
        Uno.as(XViewFreezable.class, view()).freezeAtPosition(0, rows);
    }

    void defineName(String name, String reference) {
        Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"))
                .addNewByName(name, reference, new CellAddress(), 0);
    }

    int numberFormat(String code) {
        XNumberFormats formats =
                Uno.as(XNumberFormatsSupplier.class, workbook.uno()).getNumberFormats();
        // The system's locale, so that each reader sees their own decimal mark.
        Locale locale = new Locale();
        int key = formats.queryKey(code, locale, true);
        return key >= 0 ? key : Uno.get(() -> formats.addNew(code, locale));
    }

    <T> T service(Class<T> type, String name) {
        return Uno.as(type, office.service(name));
    }

    private Object create(String service) {
        return Uno.get(() -> Uno.as(XMultiServiceFactory.class, workbook.uno()).createInstance(service));
    }

    private XController view() {
        return Uno.as(XModel.class, workbook.uno()).getCurrentController();
    }

    private void show(Worksheet sheet) {
        Uno.as(XSpreadsheetView.class, view()).setActiveSheet(sheet.uno());
    }
}
