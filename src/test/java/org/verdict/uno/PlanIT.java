package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Profile;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** Plans studies in a real window, under German settings. */
class PlanIT {
    private static final String TITLE = "How Much Data Do I Need?";
    private static final String ANSWER = "A4";

    private static User user;

    private Workbook workbook;

    @BeforeAll
    static void start() throws Exception {
        user = new User(display -> Office.in(Uno.get(() -> Profile.with(Profile.BUILT, "de-DE")), display));
    }

    @AfterAll
    static void stop() throws Exception {
        user.close();
    }

    @BeforeEach
    void openWorkbook() {
        workbook = user.office().newWorkbook();
    }

    @AfterEach
    void closeWorkbook() throws Exception {
        user.press("Escape");
        workbook.close();
    }

    /**
     * Malone (2004) gives 138 for four options and a ratio of 1.6, which is 150 where 92% choose one of them. 59 units
     * is the success-run size for 95/95.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            best → =VERDICT_BEST_N(3;5;10) → To pick the best without proof
            rates → =VERDICT_BEST_N(3;0.04;;0.1) → 14% against 10%
            poll&first=0.32&second=0.2&rivals=3 → =VERDICT_POLL_N(0.32;0.2;;;3) → of the time, get 150.
            changes → =VERDICT_CHANGES_N(1) → found in 80% of series
            life → =VERDICT_LIFE_N(2;2;0.5;;;5) → limit of the B10 life
            demonstration → =59 → Test 59 units
            cusum → =CUSUM_ARL_STEADY(4;6;0;5;CUSUM_DESIGN(4;0;500;;"upper";5)) → k = 5 and
            """)
    void anAddressAddsTheWholePlan(String address, String formula, String words) throws Exception {
        ReportsInCalc.trigger(user.office(), workbook, "plan=" + address);
        Worksheet page = ReportsInCalc.inView(workbook);
        workbook.save(Files.createDirectories(Path.of("target", "screens"))
                .toAbsolutePath()
                .resolve("plan-" + address.split("&", -1)[0] + ".pdf"));
        assertThat(workbook.errors()).isEmpty();
        assertThat(page.shown(ANSWER)).contains(words);
        assertThat(page.number("F13"))
                .isEqualTo(workbook.firstSheet().enter("A1", formula).number("A1"));
        assertThat(Stream.of(page.values("F13:F19")).flatMap(Stream::of)).doesNotContain("–");
    }

    @Test
    void theDialogAnswersAndThePageFollows() throws Exception {
        user.choose(workbook, TITLE);
        awaitText("which of 3 groups is best");
        user.focus(TITLE);
        user.screen().screenshot("plan-dialog");
        user.press("Down", "Down", "Tab", "ctrl+a");
        user.type("20");
        awaitText("\"Share of the runner-up\" is 0.3, but");
        user.press("ctrl+a");
        user.type("45,5%");
        awaitText("45.5% against 30%");
        String shown = user.read(TITLE);
        user.screen().screenshot("plan-dialog-poll");
        user.press("Return");
        Worksheet page = user.await(() -> Optional.of(ReportsInCalc.inView(workbook))
                .filter(sheet -> sheet.name().equals("Plan")));
        assertThat(shown).contains(page.shown(ANSWER).strip().replaceAll("(?<=\\d),(?=\\d)", "."));
        double answers = page.number("F13");
        assertThat(page.enter("C13", "0.4").number("F13")).isGreaterThan(answers);
        assertThat(page.enter("C13", "0.1").shown(ANSWER)).contains("below the leader's share");
    }

    private static void awaitText(String text) throws Exception {
        user.await(() -> Optional.of(user.read(TITLE)).filter(shown -> shown.contains(text)));
    }
}
