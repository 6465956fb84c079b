package org.verdict.uno.report;

import com.sun.star.awt.FontWeight;
import com.sun.star.awt.Size;
import com.sun.star.container.XNameContainer;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.theDesktop;
import com.sun.star.lang.Locale;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.style.XStyleLoader2;
import com.sun.star.table.BorderLine;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellVertJustify2;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import com.sun.star.util.XProtectable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.verdict.report.page.Colours;
import org.verdict.report.page.Page.Paper;
import org.verdict.report.page.Range;
import org.verdict.report.page.Style;
import org.verdict.report.page.Style.Shape;
import org.verdict.uno.api.Uno;

/** Adds Verdict's cell and page styles to a workbook as they are needed. One that is there stays as it is. */
final class Styles {
    /** It comes with LibreOffice, and has the measures of Arial. */
    static final String FONT = "Liberation Sans";

    private static final short HAIRLINE = 10;
    private static final int PANEL_MARGIN = 250;
    private static final int PAGE_MARGIN = 1400;

    private final XComponentContext context;
    private final XSpreadsheetDocument document;
    private final Set<String> known = new HashSet<>();
    private final List<Definition> added = new ArrayList<>();

    /** {@code kind} is "Cell" or "Page". */
    private record Definition(String kind, String name, Consumer<Object> properties) {}

    Styles(XComponentContext context, XSpreadsheetDocument document) {
        this.context = context;
        this.document = document;
    }

    /** Whether a sheet was written by Verdict, as the style of its title shows. */
    static boolean marks(Sheet sheet) {
        return List.of(Style.TITLE.styleName(), Style.REPORT_TITLE.styleName())
                .contains((String) Uno.property(sheet.cell(Range.cell(0, 0)), "CellStyle"));
    }

    /** The name of a cell style. */
    String of(Style style) {
        return ensure(new Definition("Cell", style.styleName(), created -> describe(style, created)));
    }

    /** The name of a page style. Its paper has the size of the first sheet's. */
    String of(Paper paper) {
        String name =
                "Verdict " + paper.name().toLowerCase(java.util.Locale.ROOT).replace('_', ' ');
        return ensure(new Definition("Page", name, created -> describe(paper, created)));
    }

    /** Takes out the styles that this object added. */
    void remove() {
        added.stream()
                .filter(this::exists)
                .forEach(style -> Uno.run(() -> family(style.kind()).removeByName(style.name())));
    }

    /** Puts them back. */
    void restore() {
        for (Definition style : List.copyOf(added)) {
            if (!exists(style)) {
                create(style);
            }
        }
    }

    private String ensure(Definition style) {
        if (known.add(style.name()) && !exists(style)) {
            added.add(style);
            create(style);
        }
        return style.name();
    }

    private boolean exists(Definition style) {
        return family(style.kind()).hasByName(style.name());
    }

    /** Calc lets no cell style be set up while any sheet is protected, but does let styles be loaded. */
    private void loadCellStyles() {
        Object scratch = Uno.get(() -> Uno.as(XComponentLoader.class, theDesktop.get(context))
                .loadComponentFromURL("private:factory/scalc", "_blank", 0, Uno.options(Map.of("Hidden", true))));
        try {
            Styles there = new Styles(context, Uno.as(XSpreadsheetDocument.class, scratch));
            Arrays.stream(Style.values()).forEach(there::of);
            there.added.stream()
                    .filter(style -> !exists(style)
                            && added.stream().noneMatch(own -> own.name().equals(style.name())))
                    .toList()
                    .forEach(added::add);
            Uno.run(() -> Uno.as(
                            XStyleLoader2.class,
                            Uno.as(XStyleFamiliesSupplier.class, document).getStyleFamilies())
                    .loadStylesFromDocument(
                            Uno.as(XComponent.class, scratch),
                            Uno.options(Map.of(
                                    "OverwriteStyles", false, "LoadCellStyles", true, "LoadPageStyles", false))));
        } finally {
            Uno.run(() -> Uno.as(XCloseable.class, scratch).close(true));
        }
    }

    private void create(Definition style) {
        if (style.kind().equals("Cell")
                && Sheet.all(document).stream()
                        .anyMatch(
                                sheet -> Uno.as(XProtectable.class, sheet.uno()).isProtected())) {
            loadCellStyles();
            return;
        }
        Uno.run(() -> {
            Object created = Uno.as(XMultiServiceFactory.class, document)
                    .createInstance("com.sun.star.style." + style.kind() + "Style");
            family(style.kind()).insertByName(style.name(), created);
            style.properties().accept(created);
        });
    }

    private XNameContainer family(String kind) {
        XStyleFamiliesSupplier families = Uno.as(XStyleFamiliesSupplier.class, document);
        return Uno.as(
                XNameContainer.class, Uno.get(() -> families.getStyleFamilies().getByName(kind + "Styles")));
    }

    private static void describe(Style style, Object created) {
        Shape shape = style.shape();
        if (shape == Shape.SMALLER) {
            Uno.set(created, "CharHeight", (float) style.points());
            return;
        }
        Uno.set(created, "CharColor", style.colour());
        Uno.set(created, "CellBackColor", style.background());
        if (shape == Shape.OVERLAY) {
            return;
        }
        Uno.set(created, "CharFontName", FONT);
        Uno.set(created, "CharWeight", style.bold() ? FontWeight.BOLD : FontWeight.NORMAL);
        Uno.set(created, "CharHeight", (float) style.points());
        // No language: the names of methods and columns would be underlined as misspelt.
        Uno.set(created, "CharLocale", new Locale("zxx", "", ""));
        Uno.set(created, "VertJustify", shape == Shape.PARAGRAPH ? CellVertJustify2.TOP : CellVertJustify2.CENTER);
        Uno.set(created, "HoriJustify", shape.isCentred() ? CellHoriJustify.CENTER : CellHoriJustify.LEFT);
        Uno.set(created, "IsTextWrapped", shape.wraps());
        Uno.set(created, "ShrinkToFit", shape == Shape.FITTED_LINE || (shape.isCentred() && !shape.wraps()));
        switch (shape) {
            case RULED_LINE -> border(created, Colours.SILVER, "Bottom");
            case BOX, WRAPPED_BOX ->
                border(created, style == Style.INPUT ? 0xD9C27A : Colours.RULE, "Top", "Bottom", "Left", "Right");
            case PANEL -> {
                Uno.set(created, "ParaLeftMargin", PANEL_MARGIN);
                Uno.set(created, "ParaRightMargin", PANEL_MARGIN);
            }
            default -> {}
        }
    }

    private static void border(Object style, int colour, String... sides) {
        for (String side : sides) {
            Uno.set(style, side + "Border", new BorderLine(colour, (short) 0, HAIRLINE, (short) 0));
        }
    }

    private void describe(Paper paper, Object created) {
        Sheet first = Sheet.named(document, document.getSheets().getElementNames()[0]);
        String model = Uno.property(first.uno(), "PageStyle").toString();
        Size size = (Size) Uno.property(Uno.get(() -> family("Page").getByName(model)), "Size");
        int shorter = Math.min(size.Width, size.Height);
        int longer = Math.max(size.Width, size.Height);
        boolean upright = paper == Paper.PORTRAIT || paper == Paper.PORTRAIT_PAGES;
        Uno.set(created, "IsLandscape", !upright);
        Uno.set(created, "Size", upright ? new Size(shorter, longer) : new Size(longer, shorter));
        for (String side : List.of("Top", "Bottom", "Left", "Right")) {
            Uno.set(created, side + "Margin", PAGE_MARGIN);
        }
        Uno.set(created, "HeaderIsOn", false);
        Uno.set(created, "FooterIsOn", false);
        Uno.set(created, "CenterHorizontally", true);
        Uno.set(created, "ScaleToPagesX", (short) 1);
        Uno.set(created, "ScaleToPagesY", (short) (paper == Paper.PORTRAIT || paper == Paper.LANDSCAPE ? 1 : 0));
    }
}
