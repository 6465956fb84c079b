package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.calc.Workbook;
import org.verdict.uno.api.Uno;

/** Works the Verdict menu by keyboard in a real window. */
class WindowIT {
    private static User user;
    private static Workbook home;

    @BeforeAll
    static void openWindow() throws Exception {
        user = new User();
        home = user.office().newWorkbook();
        // A changed document is not replaced by the next one that opens.
        home.firstSheet().enter("A1", "=CUSUM_ARL(5;1.2;6;21)");
    }

    @AfterAll
    static void closeWindow() throws Exception {
        user.close();
    }

    @ParameterizedTest
    @CsvSource({
        "Tour of Verdict, tour",
        "Sample Workbooks > Monitoring Counts, cusum",
        "Sample Workbooks > Choosing the Best System, bernoulli-selection",
        "Sample Workbooks > Choosing the Most Popular Option, multinomial-selection",
        "Sample Workbooks > How Sure Is a Selection, pcs-bounds",
        "Sample Workbooks > Change Points, change-points",
        "Sample Workbooks > Models to Simulate, models",
        "Sample Workbooks > Life Tests, life-tests"
    })
    void opensEachWorkbookAsANewDocument(String entry, String name) throws Exception {
        user.choose(home, entry.split(" > "));
        try (Workbook opened = user.await(WindowIT::otherWorkbook)) {
            assertThat(Uno.as(XModel.class, opened.uno()).getURL()).isEmpty();
            try (Workbook sample =
                    InCalc.OFFICE.openAsNew(Path.of("samples", name + ".ods").toAbsolutePath())) {
                assertThat(opened.firstSheet().shown("A1"))
                        .isEqualTo(sample.firstSheet().shown("A1"));
            }
        }
    }

    @Test
    void opensTheReference() throws Exception {
        user.choose(home, "Function Reference");
        try (Workbook opened = user.await(WindowIT::otherWorkbook)) {
            assertThat(Arrays.stream(opened.firstSheet().values("A1:A500")).map(row -> row[0]))
                    .contains("CUSUM_ARL");
        }
    }

    @Test
    void explainsTheSelectedCell() throws Exception {
        user.choose(home, "Explain the Error in This Cell");
        assertThat(user.read("Verdict")).contains("autocorrelation is 1.2");
        user.screen().screenshot("explained-error");
        user.click("Verdict", "OK");
        user.awaitClosed("Verdict");
    }

    /** A document counts once it has its window. */
    private static Optional<Workbook> otherWorkbook() throws Exception {
        String windows = user.screen().xdotool("search", "--onlyvisible", "--name", "LibreOffice Calc$");
        if (windows.lines().count() < 2) {
            return Optional.empty();
        }
        XEnumeration documents = Uno.as(XDesktop.class, user.office().service("com.sun.star.frame.Desktop"))
                .getComponents()
                .createEnumeration();
        while (documents.hasMoreElements()) {
            XModel document = Uno.as(XModel.class, documents.nextElement());
            if (!UnoRuntime.areSame(document, home.uno())) {
                return Optional.of(new Workbook(document));
            }
        }
        return Optional.empty();
    }
}
