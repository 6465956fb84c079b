package org.verdict.uno;

import com.sun.star.awt.Point;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XTitle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.uno.api.Uno;

/**
 * Works a LibreOffice with windows by keyboard and mouse, on a screen of its own. A dialog is named by its whole title.
 *
 * <pre>{@code
 * user.choose(workbook, "Explain the Error in This Cell");
 * assertThat(user.read("Verdict")).contains("autocorrelation");
 * user.screen().screenshot("explained");
 * user.click("Verdict", "OK");
 * user.awaitClosed("Verdict");
 * }</pre>
 */
final class User implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final long RETRY_MILLIS = 100;
    private static final Pattern MENU_TITLE = Pattern.compile(">([^<>]*~[^<>]+)</value>");

    private final Screen screen;
    private final Office office;

    User() throws IOException {
        this(Office::onDisplay);
    }

    /** Takes how to start the office on a display. */
    User(Function<String, Office> start) throws IOException {
        screen = new Screen();
        office = start.apply(screen.display());
    }

    Office office() {
        return office;
    }

    Screen screen() {
        return screen;
    }

    /** Chooses from the Verdict menu of a workbook's window, by the titles of any submenu and of the entry. */
    void choose(Workbook workbook, String... titles) throws Exception {
        focus(workbook);
        press("alt+" + keyOf("Verdict"));
        for (String title : titles) {
            press(keyOf(title));
        }
    }

    /** Brings a workbook's window to the front, and gives it the keyboard. */
    void focus(Workbook workbook) throws Exception {
        XTitle controller =
                Uno.as(XTitle.class, Uno.as(XModel.class, workbook.uno()).getCurrentController());
        focusMatching("^" + literal(controller.getTitle()) + " .*LibreOffice");
    }

    /** Waits for a dialog, and gives it the keyboard. */
    void focus(String dialog) throws Exception {
        focusMatching(exactly(dialog));
    }

    /** Presses keys by their X names, such as "Return" or "ctrl+z". */
    void press(String... keys) throws Exception {
        for (String key : keys) {
            screen.xdotool("key", key, "sleep", "0.15");
        }
    }

    void type(String text) throws Exception {
        screen.xdotool("type", "--", text);
    }

    /** Waits for a dialog, and returns all its text. */
    String read(String dialog) throws Exception {
        return dialog(dialog).all().map(Widget::text).collect(Collectors.joining(" "));
    }

    /** Waits for a dialog, and clicks the control that has this label. */
    void click(String dialog, String label) throws Exception {
        focus(dialog);
        Point at = dialog(dialog)
                .all()
                .skip(1)
                .filter(control -> control.name().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(dialog + " has no control named " + label))
                .centre();
        screen.xdotool("mousemove", "" + at.X, "" + at.Y, "click", "1");
    }

    void awaitClosed(String dialog) throws Exception {
        await(() -> Optional.of(windowsMatching(exactly(dialog))).filter(String::isEmpty));
    }

    /** Asks until there is an answer. If none comes, the failure names a screenshot. */
    <T> T await(Callable<Optional<T>> question) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        Optional<T> answer = question.call();
        while (answer.isEmpty()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError(
                        "The window did not respond: " + screen.screenshot("stuck-" + deadline.getEpochSecond()));
            }
            Thread.sleep(RETRY_MILLIS);
            answer = question.call();
        }
        return answer.get();
    }

    @Override
    public void close() throws IOException {
        office.close();
        screen.close();
    }

    private Widget dialog(String title) throws Exception {
        awaitWindow(exactly(title));
        return await(() -> Widget.windows(office)
                .filter(window -> window.name().equals(title))
                .findFirst());
    }

    /** There is no window manager to move the focus. */
    private void focusMatching(String pattern) throws Exception {
        String window = awaitWindow(pattern);
        screen.xdotool("windowraise", window, "windowfocus", "--sync", window, "sleep", "0.3");
    }

    private String awaitWindow(String pattern) throws Exception {
        return await(() -> windowsMatching(pattern).lines().findFirst());
    }

    private String windowsMatching(String pattern) throws Exception {
        return screen.xdotool("search", "--onlyvisible", "--name", pattern);
    }

    /** The letter that is underlined in a menu's title. */
    private static String keyOf(String title) throws IOException {
        return MENU_TITLE
                .matcher(Files.readString(Path.of("extension", "Addons.xcu")))
                .results()
                .map(match -> match.group(1))
                .filter(marked -> marked.replace("~", "").equals(title))
                .map(marked -> ("" + marked.charAt(marked.indexOf('~') + 1)).toLowerCase(Locale.ROOT))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu entry with a key is named " + title));
    }

    private static String exactly(String title) {
        return "^" + literal(title) + "$";
    }

    /** A pattern for xdotool, which sees other characters than ASCII as X encodes them. */
    private static String literal(String title) {
        return title.replaceAll("[^\\w ]+", ".*");
    }
}
