package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.frame.XDispatch;
import com.sun.star.table.XCell;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.URL;
import com.sun.star.util.XURLTransformer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** A long formula moves the progress bar, and whatever else wants the document waits for its value. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ProgressIT {
    private static final int STATUS_BAR_HEIGHT = 20;
    private static final int LOOKS_OF_A_MOVING_BAR = 5;

    private static User user;
    private static int replications = 200_000;

    private Workbook workbook;
    private Worksheet sheet;

    @BeforeAll
    static void openWindow() throws IOException {
        user = new User();
    }

    @AfterAll
    static void closeWindow() throws IOException {
        user.close();
    }

    @BeforeEach
    void openWorkbook() throws Exception {
        workbook = user.office().newWorkbook();
        sheet = workbook.firstSheet()
                .enter("C1", "100")
                .enter("A1", "=CUSUM_SIM(2.5;0.25;3;19;2;15;0;0;1;\"arl\";C1)")
                .enter("B1", "=A1*2")
                .enter("A2", "7");
        user.focus(workbook);
    }

    @AfterEach
    void closeWorkbook() {
        workbook.close();
    }

    /** The timer cannot be set to less than a minute, so AutoRecovery is told to make the same copy at once. */
    @Test
    void autoRecoveryLeavesDependentCellsRight() throws Exception {
        URL[] command = {new URL()};
        command[0].Complete = "vnd.sun.star.autorecovery:/doSessionSave";
        Uno.as(XURLTransformer.class, user.office().service("com.sun.star.util.URLTransformer"))
                .parseStrict(command);
        XDispatch recovery = Uno.as(XDispatch.class, user.office().service("com.sun.star.frame.AutoRecovery"));
        duringLongFormula(() -> recovery.dispatch(command[0], Uno.options(Map.of())));
        Object copies = Uno.property(user.office().service("com.sun.star.util.PathSettings"), "Backup");
        assertThat(Path.of(URI.create(copies.toString()))).isNotEmptyDirectory();
        assertThat(workbook.errors()).isEmpty();
        assertThat(sheet.number("B1")).isPositive().isEqualTo(2 * sheet.number("A1"));
    }

    @Test
    void aScriptMayDeleteTheRow() throws Exception {
        XColumnRowRange cells = Uno.as(XColumnRowRange.class, sheet.uno());
        duringLongFormula(() -> cells.getRows().removeByIndex(0, 1));
        assertThat(sheet.number("A1")).isEqualTo(7);
    }

    /** The work doubles until it is long enough to show, so that the speed of the machine does not matter. */
    private void duringLongFormula(Runnable intrusion) throws Exception {
        while (true) {
            Future<Double> value = CompletableFuture.supplyAsync(this::calculateAfresh);
            if (barMovesBefore(value)) {
                user.screen().screenshot("progress");
                intrusion.run();
                value.get();
                return;
            }
            assertThat(value.get())
                    .as("No progress showed, up to the limit of work")
                    .isPositive();
            replications *= 2;
        }
    }

    private double calculateAfresh() {
        XCell cell = sheet.cell("A1");
        sheet.cell("C1").setValue(replications++);
        return cell.getValue();
    }

    private static boolean barMovesBefore(Future<?> end) throws Exception {
        Set<Integer> looks = new HashSet<>();
        while (looks.size() < LOOKS_OF_A_MOVING_BAR && !end.isDone()) {
            BufferedImage picture = user.screen().picture();
            int width = picture.getWidth();
            int top = picture.getHeight() - STATUS_BAR_HEIGHT;
            looks.add(Arrays.hashCode(picture.getRGB(0, top, width, STATUS_BAR_HEIGHT, null, 0, width)));
            Thread.sleep(100);
        }
        return !end.isDone();
    }
}
