package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.verdict.uno.ReportsInCalc.ANSWER;
import static org.verdict.uno.ReportsInCalc.BADGE;
import static org.verdict.uno.ReportsInCalc.SUBTITLE;
import static org.verdict.uno.ReportsInCalc.charted;

import com.sun.star.container.XNameContainer;
import com.sun.star.document.MacroExecMode;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.script.XLibraryContainer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.util.XProtectable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.report.Notices;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;
import org.verdict.uno.api.Uno;
import org.verdict.uno.report.ValuesCopy;

/** A report that is saved, or sent to someone who may not have Verdict. */
class SharingReportsIT extends InCalc {
    @TempDir
    Path folder;

    private Worksheet report;

    @BeforeEach
    void addAReport() {
        sheet.put("A1", Csv.series("nile").cells());
        report = ReportsInCalc.report(OFFICE, workbook, "changes", "A1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ods", "xlsx"})
    void aSavedReportStaysLive(String type) {
        Path file = folder.resolve("nile." + type);
        workbook.save(file);
        try (Workbook opened = OFFICE.openAsNew(file)) {
            Worksheet again = opened.sheet(report.name());
            opened.firstSheet().put("A102", new Object[][] {{1971.0, 777.0}});
            assertThat(again.shown(ANSWER)).contains("1899");
            assertThat(again.shown(SUBTITLE)).contains("follows new rows");
            assertThat(charted(again, "flow")).hasSize(101).endsWith(777);
            assertThat(opened.errors()).isEmpty();
        }
    }

    /** A service of another name is as unknown to Calc as Verdict's is where it is not installed. */
    @Test
    void withoutVerdictAReportSaysThatItIsIncomplete() throws IOException {
        Path file = folder.resolve("nile.fods");
        workbook.save(file);
        Files.writeString(file, Files.readString(file).replaceAll("(?i)org\\.verdict\\.", "org.absent."));
        try (Workbook opened = OFFICE.openAsNew(file)) {
            assertThat(opened.sheet(report.name()).shown(BADGE)).isEqualTo("Incomplete");
            assertThat(opened.sheet(report.name()).shown(SUBTITLE)).startsWith("Verdict is not installed here");
        }
    }

    @Test
    void aCopyWithValuesNeedsNoVerdict() throws IOException {
        Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"))
                .addNewByName("units", "LIFE_TEST_N(0.999;0.95)", new CellAddress(), 0);
        sheet.enter("E1", "=LIFE_TEST_N(0.999;0.95)").enter("E2", "=E1*2").enter("E3", "=units+1");
        sheet.enter("E4", "=VERDICT_WHY(E1)").enter("E5", "=E4");
        sheet.enterArray("G1:H3", "=VERDICT_CHANGES(A:B;\"all\")");
        Uno.as(XProtectable.class, sheet.uno()).protect("");
        ReportsInCalc.trigger(OFFICE, workbook, "values");
        Path file = folder.resolve("values.xlsx");
        XDesktop desktop = Uno.as(XDesktop.class, OFFICE.service("com.sun.star.frame.Desktop"));
        try (Workbook copy = new Workbook(desktop.getCurrentComponent())) {
            assertThat(Uno.as(XModel.class, copy.uno()).getURL()).isEmpty();
            Worksheet data = copy.firstSheet();
            assertThat(data.cell("E1").getFormula()).isEqualTo("2995");
            assertThat(data.cell("E2").getFormula()).isEqualTo("=E1*2");
            assertThat(data.cell("E3").getFormula()).isEqualTo("2996");
            assertThat(data.shown("E5")).isEmpty();
            assertThat(data.cell("H2").getFormula()).isEqualTo("changed");
            assertThat(Uno.as(XProtectable.class, data.uno()).isProtected()).isTrue();
            copy.save(file);
        }
        assertThat(sheet.cell("E1").getFormula()).startsWith("=");
        try (Workbook opened = OFFICE.openAsNew(file)) {
            Worksheet frozen = opened.sheet(report.name());
            assertThat(frozen.cell(ANSWER).getFormula()).isEqualTo(report.shown(ANSWER));
            assertThat(frozen.shown(SUBTITLE)).contains("This copy holds values");
            assertThat(ReportsInCalc.page(frozen)).isEqualTo(Notices.inCopy(ReportsInCalc.page(report)));
            for (String series : new String[] {"flow", "Change", "Its possible dates"}) {
                assertThat(charted(frozen, series)).isNotEmpty().hasSameSizeAs(charted(report, series));
            }
        }
    }

    @Test
    void aCopyKeepsErrorsMacrosAndThePasswordButNoCallInANameOrARevision() throws IOException {
        Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"))
                .addNewByName("units", "LIFE_TEST_N(0.999;0.95)", new CellAddress(), 0);
        XLibraryContainer macros =
                Uno.as(XEmbeddedScripts.class, workbook.uno()).getBasicLibraries();
        Uno.run(() -> (macros.hasByName("Standard")
                        ? Uno.as(XNameContainer.class, macros.getByName("Standard"))
                        : macros.createLibrary("Standard"))
                .insertByName("Own", "Function TWICE(x)\nTWICE = 2 * x\nEnd Function"));
        sheet.enter("E1", "=LIFE_TEST_N(2;0.95)")
                .enter("E2", "=TWICE(units)")
                .enter("E3", "=TWICE(E2)")
                .enter("E4", "=LIFE_TEST_N(0.9;0.9)");
        Uno.set(workbook.uno(), "RecordChanges", true);
        sheet.enter("E4", "1");
        Path file = folder.resolve("secret.ods");
        Uno.run(() -> Uno.as(XStorable.class, workbook.uno())
                .storeToURL(file.toUri().toString(), Uno.options(Map.of("Password", "secret"))));
        try (Workbook opened = OFFICE.open(
                        file,
                        Map.of("Password", "secret", "MacroExecutionMode", MacroExecMode.ALWAYS_EXECUTE_NO_WARN));
                Workbook copy = new Workbook(ValuesCopy.open(OFFICE.context(), opened.uno()))) {
            copy.recalculate();
            assertThat(copy.firstSheet().shown("E1")).isEqualTo("#NUM!");
            assertThat(copy.firstSheet().number("E3")).isEqualTo(4 * 2995);
            assertThat(Uno.as(XModel.class, copy.uno()).getArgs())
                    .anyMatch(option -> option.Name.equals("EncryptionData"));
            copy.save(folder.resolve("copy.fods"));
            assertThat(Files.readString(folder.resolve("copy.fods"))).doesNotContainIgnoringCase("LIFE_TEST_N");
        }
    }

    /** Excel may be as strict as openpyxl is. */
    @ParameterizedTest
    @CsvSource({
        "monitor, salmonella_newport",
        "changes, uk_driver_deaths",
        "best, chick_weights",
        "poll, chick_weights",
        "life, generator_fans",
        "monitor, salmonella_newport_states"
    })
    void anotherProgramReadsTheXlsxCopy(String question, String data) throws IOException, InterruptedException {
        Path file = folder.resolve("copy.xlsx");
        try (Workbook own = OFFICE.newWorkbook()) {
            own.firstSheet().put("A1", Csv.series(data).cells());
            ReportsInCalc.report(OFFICE, own, question, "A1");
            try (Workbook copy = new Workbook(ValuesCopy.open(OFFICE.context(), own.uno()))) {
                copy.save(file);
            }
        }
        String script = "import sys, openpyxl; print(len(openpyxl.load_workbook(sys.argv[1]).worksheets[1]._charts))";
        Process python = new ProcessBuilder(
                        System.getenv().getOrDefault("VERDICT_PYTHON", "/usr/bin/python3"),
                        "-W",
                        "error",
                        "-c",
                        script,
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .matches("[1-9]");
        assertThat(python.waitFor()).isZero();
    }

    @Test
    void aPasswordStopsTheCopy() {
        Uno.as(XProtectable.class, report.uno()).protect("secret");
        assertThatThrownBy(() -> ValuesCopy.open(OFFICE.context(), workbook.uno()))
                .hasMessageContaining("A password protects the sheet Changes report");
    }
}
