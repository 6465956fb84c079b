package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleContext;
import com.sun.star.accessibility.XAccessibleText;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Uno;
import org.verdict.tools.calc.Workbook;

/** Works the Verdict menu by keyboard in a real window. */
class WindowIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static Screen screen;
    private static Office office;
    private static Workbook home;

    @BeforeAll
    static void openWindow() throws Exception {
        screen = new Screen();
        office = Office.onDisplay(screen.display());
        home = office.newWorkbook();
        // A changed document is not replaced by the next one that opens.
        home.firstSheet().enter("A1", "=CUSUM_ARL(5;1.2;6;21)");
    }

    @AfterAll
    static void closeWindow() {
        office.close();
        screen.close();
    }

    @ParameterizedTest
    @CsvSource({
        "t, tour",
        "m, cusum",
        "b, bernoulli-selection",
        "p, multinomial-selection",
        "s, pcs-bounds",
        "c, change-points",
        "l, life-tests"
    })
    void opensEachWorkbookAsANewDocument(String key, String name) throws Exception {
        choose(key);
        try (Workbook opened = await(WindowIT::otherWorkbook)) {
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
        choose("r");
        try (Workbook opened = await(WindowIT::otherWorkbook)) {
            assertThat(opened.firstSheet().shown("A4")).isEqualTo("CUSUM_ARL");
        }
    }

    @Test
    void explainsTheSelectedCell() throws Exception {
        choose("e");
        assertThat(await(() -> Optional.of(dialogText()).filter(text -> text.contains("autocorrelation"))))
                .contains("autocorrelation is 1.2");
        focus("^Verdict$");
        screen.xdotool("key", "Return");
        await(() -> Optional.of(screen.xdotool("search", "--onlyvisible", "--name", "^Verdict$"))
                .filter(String::isEmpty));
    }

    private static void choose(String key) throws Exception {
        focus("^Untitled 1 ");
        screen.xdotool("key", "--delay", "300", "alt+c", key);
    }

    /** There is no window manager to move the focus. */
    private static void focus(String title) throws Exception {
        String window = await(() -> screen.xdotool("search", "--onlyvisible", "--name", title)
                .lines()
                .findFirst());
        screen.xdotool("windowraise", window, "windowfocus", "--sync", window, "sleep", "0.3");
    }

    /** A document counts once it has its window. */
    private static Optional<Workbook> otherWorkbook() throws Exception {
        if (screen.xdotool("search", "--onlyvisible", "--name", "LibreOffice Calc$")
                        .lines()
                        .count()
                < 2) {
            return Optional.empty();
        }
        XEnumeration documents = Uno.as(XDesktop.class, office.service("com.sun.star.frame.Desktop"))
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

    private static String dialogText() throws Exception {
        XExtendedToolkit toolkit = Uno.as(XExtendedToolkit.class, office.service("com.sun.star.awt.Toolkit"));
        for (int i = 0; i < toolkit.getTopWindowCount(); i++) {
            XAccessible window = queryInterface(XAccessible.class, toolkit.getTopWindow(i));
            XAccessibleContext context = window == null ? null : window.getAccessibleContext();
            if (context != null && context.getAccessibleName().equals("Verdict")) {
                return textOf(context);
            }
        }
        return "";
    }

    private static String textOf(XAccessibleContext context) throws Exception {
        XAccessibleText content = queryInterface(XAccessibleText.class, context);
        StringBuilder text = new StringBuilder(content == null ? context.getAccessibleName() : content.getText());
        for (int i = 0; i < context.getAccessibleChildCount(); i++) {
            text.append(' ').append(textOf(context.getAccessibleChild(i).getAccessibleContext()));
        }
        return text.toString();
    }

    private static <T> T await(Callable<Optional<T>> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        Optional<T> found = condition.call();
        while (found.isEmpty() && Instant.now().isBefore(deadline)) {
            Thread.sleep(200);
            found = condition.call();
        }
        return found.orElseThrow(() -> new AssertionError("The window did not respond"));
    }
}
