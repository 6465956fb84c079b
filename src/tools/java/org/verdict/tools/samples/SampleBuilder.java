package org.verdict.tools.samples;

import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.samples.kit.Book;

/** Builds the workbooks under samples/ through a real Calc. */
public final class SampleBuilder {
    private SampleBuilder() {}

    /** Takes the names of the samples to build; none means all. */
    public static void main(String[] names) {
        try (Office office = Office.headless()) {
            for (Sample sample : Sample.named(names)) {
                try (Workbook workbook = office.newWorkbook()) {
                    Book book = new Book(office, workbook, sample.title());
                    sample.content().accept(book);
                    book.finish();
                    workbook.save(sample.file());
                    System.out.println("Built samples/" + sample.name() + ".ods");
                    workbook.errors().forEach(cells -> System.out.println("  Error in " + cells));
                }
            }
        }
    }
}
