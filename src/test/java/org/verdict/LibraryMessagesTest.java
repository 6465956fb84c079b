package org.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.verdict.cusum.CountProcess;
import org.verdict.cusum.CusumChart;
import org.verdict.cusum.RunLength;
import org.verdict.numerics.InputException;
import org.verdict.sheet.Family;
import org.verdict.sheet.Formulas;
import org.verdict.sheet.declare.Declaration;

/** A Java caller has no cells and no spreadsheet functions, so the library's messages speak of neither. */
class LibraryMessagesTest {
    private static final Pattern STRING_LITERAL = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*\"");

    @Test
    void noTextInTheLibraryNamesAFunctionOrACell() throws IOException {
        String functions = Family.allFunctions().stream().map(Declaration::name).collect(Collectors.joining("|"));
        Pattern sheetWord = Pattern.compile("\\b(" + functions + "|(?i:cells?|sheets?|spreadsheets?|workbooks?))\\b");
        List<String> literals = libraryLiterals();
        assertThat(literals).hasSizeGreaterThan(100);
        assertThat(literals).filteredOn(sheetWord.asPredicate()).isEmpty();
    }

    @Test
    void eachCallerIsOfferedSimulationInItsOwnWords() {
        RunLength tooLarge = new RunLength(CountProcess.poisson(100_000, 0.5), CusumChart.upper(100_100, 9000));
        assertThatThrownBy(tooLarge::average)
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("less dispersion, or simulate the run length.");
        assertThat(Formulas.outOfRange("CUSUM_ARL", 100_000, 0.5, 100_100, 9000))
                .endsWith("less dispersion, or simulate with CUSUM_SIM.");
    }

    private static List<String> libraryLiterals() throws IOException {
        List<String> packages = new ArrayList<>(List.of(ArchitectureTest.METHODS));
        packages.addAll(List.of("org.verdict.internal", "org.verdict.numerics"));
        List<Path> folders = packages.stream()
                .map(name -> Path.of("src/main/java", name.split("\\.")))
                .toList();
        List<String> literals = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (folders.stream().anyMatch(file::startsWith)) {
                    STRING_LITERAL
                            .matcher(Files.readString(file))
                            .results()
                            .map(MatchResult::group)
                            .forEach(literals::add);
                }
            }
        }
        return literals;
    }
}
