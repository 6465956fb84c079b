package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;

/** A daily series that steps from about 10 to about 20 on 21 March 2024, in files that other programs would write. */
class ImportedTablesIT extends InCalc {
    private static final LocalDate FIRST = LocalDate.of(2024, 3, 1);
    private static final int DAYS = 40;
    private static final int STEP = 20;
    private static final int[] NOISE = {2, -3, 1, 4, -2, -1, 3, -4, 1, -1, 2};

    @TempDir
    Path folder;

    /** With "special", Calc detects dates and turns them into date cells. */
    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            en → yyyy-MM-dd → 0.0 → false → 2024-03-21
            de → yyyy-MM-dd → 0.0 → false → 2024-03-21
            en → M/d/yyyy → 0.0 → true → 03/21/24
            en → dd/MM/yyyy → 0.0 → false → 21/03/2024
            en → dd.MM.yyyy → 0,0 → false → 21.03.2024
            de → dd.MM.yyyy → 0,0 → true → 21.03.24
            de → d MMM yyyy → 0,0 → false → 21 Mar 2024
            """)
    void anUntidyCsvFileGivesTheDate(String language, String dates, String numbers, boolean special, String shown)
            throws IOException {
        try (Workbook imported = csv(language, dates, day -> value(day, 1).replace('.', numbers.charAt(1)), special)) {
            Worksheet data = imported.firstSheet()
                    .enter("F1", "=VERDICT_CHANGES(A:C)")
                    .enter("F2", "=VERDICT_CHANGES(A:C;\"read\")")
                    .enter("F3", "=INDEX(VERDICT_CHANGES(A:C;\"changes\");2;5)");
            assertThat(data.shown("F1")).contains(shown);
            assertThat(data.shown("F2")).contains("Read 40 rows", "1 missing value", "(totals", "(notes)");
            assertThat(data.number("F3")).isBetween(19.9, 20.1);
        }
    }

    @Test
    void anImportUnderTheWrongLanguageIsRefused() throws IOException {
        assertThat(why(csv("en", "dd/MM/yyyy", day -> value(day, 1), true))).contains("swapped days and months");
        assertThat(why(csv("de", "yyyy-MM-dd", day -> value(day, day % 2 == 0 ? 3 : 2), false)))
                .contains("a decimal mark for thousands");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anXlsxFileIsReadInEitherDateSystem(boolean from1904) throws IOException {
        Path file = xlsx(from1904);
        for (Office office : List.of(OFFICE, german())) {
            try (Workbook opened = office.open(file)) {
                Worksheet data = opened.firstSheet()
                        .enter("F1", "=VERDICT_CHANGES(A:B)")
                        .enter("F2", "=INDEX(VERDICT_CHANGES(A:B;\"changes\");2;1)-DATE(2024;3;21)")
                        .enter("F3", "=VERDICT_CHANGES(A:B;\"read\";;;;;;;;\"day>=2024-04\")");
                assertThat(data.shown("F1")).contains(data.shown("A22"));
                assertThat(data.number("F2")).isZero();
                assertThat(data.shown("F3")).contains("Read 9 rows", "row 42 (totals");
            }
        }
    }

    /** The answer is cached by the table's contents, and its dates are spelled after the first workbook has gone. */
    @Test
    void aCachedAnswerNeedsNoOpenWorkbook() throws IOException {
        Path file = xlsx(false);
        try (Workbook first = OFFICE.open(file)) {
            assertThat(first.firstSheet()
                            .enter("F1", "=VERDICT_CHANGES(A:B;\"count\";;;;0.01)")
                            .number("F1"))
                    .isOne();
        }
        try (Workbook second = OFFICE.open(file)) {
            assertThat(second.firstSheet()
                            .enter("F1", "=VERDICT_CHANGES(A:B;;;;;0.01)")
                            .shown("F1"))
                    .contains("21-Mar-2024");
        }
    }

    private static String value(int day, int decimals) {
        return String.format(
                Locale.ROOT, "%." + decimals + "f", (day < STEP ? 10 : 20) + NOISE[day % NOISE.length] / 10.0);
    }

    private static String why(Workbook imported) {
        try (imported) {
            return imported.firstSheet()
                    .enter("F1", "=VERDICT_CHANGES(A:C)")
                    .enter("F2", "=VERDICT_WHY(F1)")
                    .shown("F2");
        }
    }

    /** Newest first, with a title, a gap, a total and a note. */
    private Workbook csv(String language, String dates, IntFunction<String> values, boolean special)
            throws IOException {
        DateTimeFormatter spelling = DateTimeFormatter.ofPattern(dates, Locale.ENGLISH);
        String rows = IntStream.range(0, DAYS)
                .map(i -> DAYS - 1 - i)
                .mapToObj(day -> (day + 1) + ";" + spelling.format(FIRST.plusDays(day)) + ";"
                        + (day == 5 ? "n/a" : values.apply(day)))
                .collect(Collectors.joining("\r\n"));
        Path file = Files.writeString(
                folder.resolve("log.csv"),
                "\ufeffMessprotokoll Süd\r\n\r\nNr.;Datum;Druck\r\n;;(bar)\r\n" + rows
                        + "\r\nSumme;;590\r\n\r\nQuelle: Leitstand\r\n");
        return (language.equals("de") ? german() : OFFICE)
                .open(
                        file,
                        Map.of(
                                "FilterName",
                                "Text - txt - csv (StarCalc)",
                                "FilterOptions",
                                "59,34,76,1,,0,false," + special));
    }

    /** The least that an xlsx file needs, with an unlabelled sum below the data. */
    private Path xlsx(boolean from1904) throws IOException {
        long first = ChronoUnit.DAYS.between(from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30), FIRST);
        String rows = IntStream.range(0, DAYS)
                .mapToObj(day ->
                        "<row><c s='1'><v>%d</v></c><c><v>%s</v></c></row>".formatted(first + day, value(day, 1)))
                .collect(Collectors.joining());
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String links = "<Relationships"
                + " xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>%s</Relationships>";
        String link = "<Relationship Id='%s' Type='" + types + "/%1$s' Target='%s'/>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override"
                        + " PartName='/xl/workbook.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument"
                        + ".spreadsheetml.sheet.main+xml'/></Types>",
                "_rels/.rels",
                links.formatted(link.formatted("officeDocument", "xl/workbook.xml")),
                "xl/_rels/workbook.xml.rels",
                links.formatted(link.formatted("worksheet", "sheet.xml") + link.formatted("styles", "styles.xml")),
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + types + "'><workbookPr date1904='" + from1904
                        + "'/><sheets><sheet name='Log' sheetId='1' r:id='worksheet'/></sheets></workbook>",
                "xl/styles.xml",
                "<styleSheet" + main
                        + "><numFmts><numFmt numFmtId='164' formatCode='d-mmm-yyyy'/></numFmts><cellXfs><xf/>"
                        + "<xf numFmtId='164' applyNumberFormat='1'/></cellXfs></styleSheet>",
                "xl/sheet.xml",
                "<worksheet" + main + "><sheetData><row><c t='str'><v>day</v></c><c t='str'><v>pressure</v></c></row>"
                        + rows + "<row><c/><c><f>SUM(B2:B41)</f></c></row></sheetData></worksheet>");
        Path file = folder.resolve("log.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
