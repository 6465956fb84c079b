package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.range;
import static org.verdict.sheet.Formulas.row;
import static org.verdict.uno.ReportsInCalc.ANSWER;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.report.Topic;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Profile;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;

/** Works the dialogs in a real window, under German settings. */
class DialogsIT {
    private static final String POLL = Topic.POLL.title();
    private static final String WHAT_IF = "What-if Table";

    private static User user;

    private Workbook workbook;
    private Worksheet sheet;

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
        sheet = workbook.firstSheet();
    }

    @AfterEach
    void closeWorkbook() throws Exception {
        user.press("Escape");
        workbook.close();
    }

    @ParameterizedTest
    @CsvSource({
        "MONITOR, Is My Process Still as It Was?, salmonella_newport, alarm",
        "CHANGES, 'Did It Change, and When?', nile, fell from 1098 to 850 in 1899",
        "BEST, Which Is Best?, plant_growth, The leader is trt2",
        "POLL, Which Answer Leads?, chick_weights, soybean leads",
        "LIFE, How Long Do They Last?, generator_fans, 'Of 70 units, 12 failed'"
    })
    void anUntidyFileBecomesAPageInTwoClicks(
            Topic question, String entry, String data, String answer, @TempDir Path folder) throws Exception {
        Csv table = Csv.series(data);
        String lines = Stream.concat(
                        Stream.of(String.join(",", table.header())),
                        table.rows().stream().map(Object::toString))
                .map(line -> line.replace(',', ';').replace('.', ',') + "\r\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("export.csv"), "\ufeffAuszug für Mai\r\n\r\n" + lines + "\r\nQuelle: Labor\r\n");
        workbook.close();
        workbook = user.office()
                .open(file, Map.of("FilterName", "Text - txt - csv (StarCalc)", "FilterOptions", "59,34,76"));
        sheet = workbook.firstSheet();
        user.choose(workbook, entry);
        awaitText(question.title(), answer);
        user.focus(question.title());
        Path picture = user.screen().screenshot("ask-" + question);
        user.press("Return");
        assertThat(awaitNewSheet().shown(ANSWER)).contains(answer);
        assertThat(workbook.errors()).isEmpty();
        workbook.save(picture.toAbsolutePath().resolveSibling("ask-" + question + ".pdf"));
    }

    @Test
    void theSmallestIsPreselectedForDefects() throws Exception {
        sheet.put("A1", range(row("line", "defects", "units"), row("Acme", 30, 1000), row("Borg", 2, 1000)));
        user.choose(workbook, "Which Is Best?");
        awaitText(Topic.BEST.title(), "The best is Borg");
        user.focus(Topic.BEST.title());
        user.screen().screenshot("best-dialog");
        user.press("Return");
        assertThat(awaitNewSheet().shown(ANSWER)).startsWith("The best is Borg");
    }

    @Test
    void aDoubtIsSettledAndTheReportAddedByKeyboard() throws Exception {
        sheet.put("A1", Csv.series("student_survey").cells());
        user.choose(workbook, "Which Answer Leads?");
        awaitText(POLL, "answers could be any of");
        user.focus(POLL);
        user.press("Return");
        assertThat(workbook.sheets()).hasSize(1);
        user.press("Down", "Down");
        awaitText(POLL, "Freq leads Some by 115 to 98");
        user.press("alt+c", "ctrl+a");
        user.type("70");
        awaitText(POLL, "The lead is real, with 70% confidence");
        user.screen().screenshot("poll-dialog");
        user.press("Return");
        assertThat(awaitNewSheet().shown(ANSWER)).contains("with 70% confidence");
    }

    @Test
    void anotherRangeIsTypedOrPickedAndEscapeAddsNothing() throws Exception {
        sheet.put("A1", range(row("drink", "votes"), row("Tea", 40), row("Cola", "<5"), row("Milk", 9)))
                .put("D1", range(row("colour", "votes"), row("Red", 7), row("Blue", 30)))
                .put("G1", range(row("pet", "votes"), row("Cat", 12), row("Dog", 11)));
        user.choose(workbook, "Which Answer Leads?");
        awaitText(POLL, "B3 is \"<5\"");
        user.focus(POLL);
        user.press("alt+t", "ctrl+a");
        user.type("nowhere");
        awaitText(POLL, "it must be a range");
        user.press("ctrl+a");
        user.type("D:E");
        awaitText(POLL, "Blue leads Red");
        user.click(POLL, "Pick…");
        user.await(() -> user.screen()
                .xdotool("search", "--onlyvisible", "--name", "^Drag over")
                .lines()
                .findFirst());
        // From below the third table up past its first row.
        user.screen()
                .xdotool("mousemove 800 300 mousedown 1 sleep 0.2 mousemove 530 90 sleep 0.3 mouseup 1".split(" ", -1));
        awaitText(POLL, "Cat leads Dog");
        user.focus(POLL);
        user.press("Escape");
        user.awaitClosed(POLL);
        assertThat(workbook.sheets()).hasSize(1);
    }

    /** Malone (2004) gives 138 for four options, a ratio of 1.6 and 95%. */
    @Test
    void aFormulaBecomesALiveTable() throws Exception {
        sheet.enter("B1", "0.95").enter("A1", "=MULTINOMIAL_N(4;1.6;B1)");
        user.choose(workbook, "What-if Table…");
        awaitText(WHAT_IF, "11 results");
        user.focus(WHAT_IF);
        user.press("alt+a", "Down", "Down");
        awaitText(WHAT_IF, "44 results");
        user.screen().screenshot("what-if-dialog");
        user.press("Return");
        Worksheet table = awaitNewSheet();
        assertThat(workbook.errors()).isEmpty();
        assertThat(table.number("A31")).isEqualTo(4);
        assertThat(table.number("C28")).isEqualTo(1.6);
        assertThat(table.number("C31")).isEqualTo(138);
        user.screen().screenshot("what-if");
        sheet.enter("B1", "0.9");
        assertThat(table.number("C31")).isLessThan(138);
    }

    @Test
    void aWhatIfTableVariesAFormulaWithNames() throws Exception {
        sheet.enter("B1", "1.125").enter("B2", "k_upper=3");
        sheet.enter("A1", "=CUSUM_ARL(2.5;0.25;\"h_upper=16\";\"dispersion=\"&B1;B2;\"k_lower=\"&B3)");
        user.choose(workbook, "What-if Table…");
        awaitText(WHAT_IF, "results. The first is");
        user.focus(WHAT_IF);
        user.press("Return");
        Worksheet table = awaitNewSheet();
        assertThat(workbook.errors()).isEmpty();
        user.screen().screenshot("what-if-names");
        assertThat(Stream.of(table.values("A25:B45"))
                        .filter(row -> row[0].equals(2.5))
                        .map(row -> row[1]))
                .containsExactly(sheet.number("A1"));
    }

    /** Each row of the table must be what the user's own cell shows when that value is typed in. */
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            =B1*BERNOULLI_N(B1;B2;0.95;0.05) → B1*BERNOULLI_N(B1;B2;0,95;0,05) by variants
            =CUSUM_ARL(B1;0;C1;10) → CUSUM_ARL by variants
            =SUM(D1:D300)+B1 → SUM(D1:D300)+B1 by variants
            """)
    void aCellIsVariedThroughoutTheModel(String formula, String heading) throws Exception {
        sheet.put("A1", new Object[][] {{"variants", 3.0}, {"lift", 0.1}});
        sheet.enter("C1", "=CUSUM_K(B1;B1*1.5;1)").enter("D1", "=B1*2");
        for (int row = 2; row <= 300; row++) {
            sheet.enter("D" + row, "=D%1$s+D%1$s/100".formatted(row - 1));
        }
        sheet.enter("F5", formula);
        ReportsInCalc.select(workbook, sheet, "F5");
        user.choose(workbook, "What-if Table…");
        awaitText(WHAT_IF, "11 results");
        user.focus(WHAT_IF);
        Path picture = user.screen().screenshot("what-if-cells");
        user.press("Return");
        Worksheet table = awaitNewSheet();
        assertThat(workbook.errors()).isEmpty();
        workbook.save(picture.toAbsolutePath().resolveSibling("what-if-cells-" + formula.length() + ".pdf"));
        Object[][] rows = table.values("A22:B45");
        assertThat(Stream.of(rows).map(row -> row[0])).contains(heading);
        sheet.enter("B1", "6");
        assertThat(Stream.of(rows).filter(row -> row[0].equals(6.0)).map(row -> row[1]))
                .containsExactly(sheet.number("F5"));
    }

    @Test
    void anAddressFillsTheDialog() throws Exception {
        sheet.put("A1", Csv.series("student_survey").cells());
        user.focus(workbook);
        CompletableFuture<Void> asked = CompletableFuture.runAsync(
                () -> ReportsInCalc.trigger(user.office(), workbook, "ask=poll&answers=Exercise&confidence=0,7"));
        awaitText(POLL, "The lead is real, with 70% confidence");
        user.focus(POLL);
        user.screen().screenshot("poll-by-address");
        user.press("Return");
        asked.join();
        assertThat(awaitNewSheet().shown(ANSWER)).contains("Freq leads Some by 115 to 98", "with 70% confidence");
    }

    private static void awaitText(String dialog, String text) throws Exception {
        user.await(() -> Optional.of(user.read(dialog)).filter(shown -> shown.contains(text)));
    }

    /** The sheet is complete once it has been brought into view. */
    private Worksheet awaitNewSheet() throws Exception {
        return user.await(() -> Optional.of(ReportsInCalc.inView(workbook))
                .filter(shown -> !shown.name().equals(sheet.name())));
    }
}
