package org.verdict.tools.samples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.verdict.tools.samples.changepoint.ChangePointWorkbook;
import org.verdict.tools.samples.cusum.CusumWorkbook;
import org.verdict.tools.samples.kit.Book;
import org.verdict.tools.samples.lifetest.LifeTestWorkbook;
import org.verdict.tools.samples.multinomial.MultinomialWorkbook;
import org.verdict.tools.samples.pcs.PcsWorkbook;
import org.verdict.tools.samples.selection.SelectionWorkbook;

/** A workbook under samples/, with the code that fills it. */
record Sample(String name, String title, Consumer<Book> content) {
    static final List<Sample> ALL = List.of(
            new Sample("tour", "A tour of Verdict", TourWorkbook::build),
            new Sample("cusum", "Monitoring counts", CusumWorkbook::build),
            new Sample("bernoulli-selection", "Choosing the best system", SelectionWorkbook::build),
            new Sample("multinomial-selection", "Choosing the most popular option", MultinomialWorkbook::build),
            new Sample("pcs-bounds", "How sure is a selection already made", PcsWorkbook::build),
            new Sample("change-points", "Has the level changed", ChangePointWorkbook::build),
            new Sample("life-tests", "Life tests with periodic inspection", LifeTestWorkbook::build),
            new Sample("models", "Models to simulate", ModelsWorkbook::build));

    /** The samples with these names, or all when none is named. */
    static List<Sample> named(String... names) {
        return names.length == 0
                ? ALL
                : List.of(names).stream().map(Sample::find).toList();
    }

    Path file() {
        return Path.of("samples", name + ".ods").toAbsolutePath();
    }

    private static Sample find(String name) {
        return ALL.stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no sample named " + name));
    }
}
