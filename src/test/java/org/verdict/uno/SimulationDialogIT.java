package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.verdict.tools.calc.Workbook;

/** Works the simulation's two dialogs in a real window. */
class SimulationDialogIT {
    private static final String DIALOG = "Simulate My Model";
    private static final String PROGRESS = "Simulating";

    @Test
    void suggestsRunsAndCancels() throws Exception {
        try (User user = new User();
                Workbook workbook = user.office().newWorkbook()) {
            SimulationIT.newsvendor(workbook.firstSheet());
            user.choose(workbook, DIALOG + "…");
            assertThat(awaitText(user, DIALOG, "In a pilot")).contains("B1", "E2:E5", "B4", "mean Profit");
            user.screen().screenshot("simulate");
            user.click(DIALOG, "OK");
            assertThat(answer(user, workbook, "Simulation")).startsWith("Order 55 is the best");

            // The report in view gives its settings. With equal means and a tiny difference, the race does not end.
            workbook.firstSheet().enter("B4", "=B1*(RAND()-0.5)+SUM(G1:G200)").enterArray("G1:G200", "=RAND()");
            user.choose(workbook, DIALOG + "…");
            user.focus(DIALOG);
            user.press("alt+i");
            user.type("0.00001");
            user.click(DIALOG, "OK");
            awaitText(user, PROGRESS, "still in");
            user.screen().screenshot("simulating");
            user.click(PROGRESS, "Cancel");
            assertThat(answer(user, workbook, "Simulation 2"))
                    .startsWith("Cancelled after")
                    .contains("No choice has 95% confidence");
            assertThat(workbook.firstSheet().number("B1")).isEqualTo(50);
        }
    }

    private static String awaitText(User user, String dialog, String part) throws Exception {
        return user.await(() -> Optional.of(user.read(dialog)).filter(text -> text.contains(part)));
    }

    private static String answer(User user, Workbook workbook, String sheet) throws Exception {
        return user.await(() -> Optional.of(sheet)
                .filter(workbook.uno().getSheets()::hasByName)
                .map(name -> workbook.sheet(name).shown("B3"))
                .filter(text -> !text.isEmpty()));
    }
}
