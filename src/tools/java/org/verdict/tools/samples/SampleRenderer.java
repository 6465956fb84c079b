package org.verdict.tools.samples;

import com.sun.star.awt.Point;
import com.sun.star.container.XIndexAccess;
import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.drawing.XShape;
import com.sun.star.sheet.XPrintAreas;
import com.sun.star.table.CellRangeAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.verdict.table.Address;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** Draws the top of every sheet of the samples as target/render/NAME-N.png, to be looked at. It needs pdftoppm. */
public final class SampleRenderer {
    private static final int ROWS = 40;
    private static final int COLUMNS = 22;

    private SampleRenderer() {}

    /** Takes the names of the samples to draw; none means all. */
    public static void main(String[] names) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "render").toAbsolutePath());
        try (Office office = Office.headless()) {
            for (Sample sample : Sample.named(names)) {
                Path pdf = folder.resolve(sample.name() + ".pdf");
                try (Workbook workbook = office.openAsNew(sample.file())) {
                    onePagePerSheet(workbook);
                    workbook.save(pdf);
                }
                String prefix = folder.resolve(sample.name()).toString();
                if (new ProcessBuilder("pdftoppm", "-png", "-r", "130", pdf.toString(), prefix)
                                .inheritIO()
                                .start()
                                .waitFor()
                        != 0) {
                    throw new IllegalStateException("pdftoppm failed on " + pdf);
                }
                System.out.println("Drew target/render/" + sample.name() + "-*.png");
            }
        }
    }

    private static void onePagePerSheet(Workbook workbook) {
        Object paper = Uno.get(() -> workbook.styles("PageStyles").getByName("Default"));
        Uno.set(paper, "ScaleToPagesY", (short) 1);
        Uno.set(paper, "HeaderIsOn", false);
        Uno.set(paper, "FooterIsOn", false);
        for (String side : new String[] {"Top", "Bottom", "Left", "Right"}) {
            Uno.set(paper, side + "Margin", 500);
        }
        for (Worksheet sheet : workbook.sheets()) {
            Uno.as(XPrintAreas.class, sheet.uno()).setPrintAreas(new CellRangeAddress[] {top(sheet)});
        }
    }

    /** The first rows, widened and lengthened to hold every chart. */
    private static CellRangeAddress top(Worksheet sheet) {
        CellRangeAddress area = sheet.usedArea();
        area.EndRow = Math.min(area.EndRow, ROWS);
        area.EndColumn = Math.min(area.EndColumn, COLUMNS);
        XIndexAccess charts = Uno.as(XDrawPageSupplier.class, sheet.uno()).getDrawPage();
        for (int i = 0; i < charts.getCount(); i++) {
            int index = i;
            XShape chart = Uno.as(XShape.class, Uno.get(() -> charts.getByIndex(index)));
            while (corner(sheet, area).X < chart.getPosition().X + chart.getSize().Width) {
                area.EndColumn++;
            }
            while (corner(sheet, area).Y < chart.getPosition().Y + chart.getSize().Height) {
                area.EndRow++;
            }
        }
        return area;
    }

    private static Point corner(Worksheet sheet, CellRangeAddress area) {
        return (Point) Uno.property(sheet.cell(Address.letters(area.EndColumn + 1) + (area.EndRow + 2)), "Position");
    }
}
