package org.verdict.tools.samples;

import java.io.IOException;
import java.nio.file.Path;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;

/** Shows the tour workbook in a private profile. */
public final class Demo {
    private Demo() {}

    /** With the argument "window" it opens Calc; with none it calculates the tour headless and prints the results. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path tour = Sample.named("tour").get(0).file();
        if (arguments.length > 0) {
            System.out.println("Opening the tour in a temporary LibreOffice profile. Close Calc to finish.");
            Office.showToUser(tour);
            return;
        }
        try (Office office = Office.headless();
                Workbook workbook = office.openAsNew(tour)) {
            workbook.recalculate();
            System.out.println("There is no display, so here is the tour as Calc has just calculated it.");
            System.out.print(TourWorkbook.transcript(workbook));
            if (!workbook.errors().isEmpty()) {
                throw new IllegalStateException("The tour shows errors in " + workbook.errors());
            }
        }
    }
}
