package org.verdict.uno;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.tools.data.Csv;

/** The sample data, saved as people save them and imported by an English and a German Calc. */
class ImportedDataIT extends InCalc {
    private static final Map<Charset, Integer> CALC_CHARSETS = Map.of(UTF_8, 76, ISO_8859_1, 12, UTF_16, 65_535);

    /** The gap between the means of trt2 and ctrl, 5.526 and 5.032 (Dobson, 1983). */
    private static final double GAP = 0.494;

    @TempDir
    Path folder;

    record Saving(String name, char separator, Charset charset, UnaryOperator<String> change) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Saving> savings() {
        return List.of(
                new Saving("plain", ',', UTF_8, text -> text),
                new Saving("byte-order mark and CRLF", ',', UTF_8, text -> "\ufeff" + text.replace("\n", "\r\n")),
                new Saving("tabs in UTF-16", '\t', UTF_16, text -> text.replace(',', '\t')),
                new Saving(
                        "decimal commas",
                        ';',
                        ISO_8859_1,
                        text -> text.replace(',', ';').replace('.', ',')),
                new Saving("quoted and padded", ',', UTF_8, text -> text.replaceAll("[^,\n]+", "\"\u00a0$0 \"")),
                new Saving("titles and empty rows", ',', UTF_8, text -> "Größen, Mai 2024\n\n" + text + ",,\n\n"));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void groupsAndSeriesReadTheSame(Saving saving) throws IOException {
        for (Office office : List.of(OFFICE, german())) {
            try (Workbook plants = imported(office, "plant_growth", saving)) {
                Worksheet data = plants.firstSheet()
                        .enter("H1", "=PCS_LOWER_BOUND(A1:F99;1;0.9;\"gap\")")
                        .enter("H2", "=PCS_LOWER_BOUND(A1:F99;1;0.9;\"selected\")");
                assertThat(data.number("H1")).isCloseTo(GAP, within(1e-12));
                assertThat(data.shown("H2")).isEqualTo("trt2");
            }
            try (Workbook drivers = imported(office, "uk_driver_deaths", saving)) {
                assertThat(drivers.firstSheet()
                                .enter("H1", "=CHANGEPOINT_T(C1:C999;2)")
                                .number("H1"))
                        .isCloseTo(0.29638, within(5e-6));
            }
        }
    }

    @Test
    void wholeColumnsGiveTheCleanResult() throws IOException {
        try (Workbook plants = imported(OFFICE, "plant_growth", savings().get(0))) {
            assertThat(plants.firstSheet()
                            .enter("H1", "=PCS_LOWER_BOUND(A:C;1;0.9;\"gap\")")
                            .number("H1"))
                    .isCloseTo(GAP, within(1e-12));
        }
    }

    @Test
    void aFileThatWasNotSplitIntoColumnsGetsAReason() throws IOException {
        Saving semicolons = new Saving("", ',', UTF_8, text -> text.replace(',', ';'));
        try (Workbook plants = imported(OFFICE, "plant_growth", semicolons)) {
            Worksheet data = plants.firstSheet()
                    .enter("H1", "=PCS_LOWER_BOUND(A1:C99;1;0.9)")
                    .enter("H2", "=VERDICT_WHY(H1)");
            assertThat(data.shown("H2")).contains("data");
        }
    }

    @Test
    void everyFunctionGivesTheSameInGerman() {
        try (Workbook german = german().newWorkbook()) {
            assertThat(german.firstSheet().enter("A1", "=1/2").shown("A1")).isEqualTo("0,5");
            for (Declaration function : Family.allFunctions()) {
                assertThat(german.firstSheet().enter("A1", function.example()).values("A1"))
                        .as(function.name())
                        .isEqualTo(sheet.enter("A1", function.example()).values("A1"));
            }
            german.firstSheet().enter("A1", "=CUSUM_ARL(5;1.2;6;21)").enter("A2", "=VERDICT_WHY(A1)");
            assertThat(german.firstSheet().shown("A2")).startsWith("autocorrelation is 1.2,");
        }
    }

    private Workbook imported(Office office, String series, Saving saving) throws IOException {
        Csv data = Csv.series(series);
        String text = String.join(",", data.header()) + "\n"
                + data.rows().stream().map(row -> row + "\n").collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve(series + ".csv"), saving.change().apply(text), saving.charset());
        String options = (int) saving.separator() + ",34," + CALC_CHARSETS.get(saving.charset());
        return office.open(file, Map.of("FilterName", "Text - txt - csv (StarCalc)", "FilterOptions", options));
    }
}
