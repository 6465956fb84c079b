package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.java.XJavaVM;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.util.XModifiable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** An xlsx file as LibreOffice 25.2 and later write it calculates in every version. */
class XlsxRepairIT extends InCalc {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cellsArraysAndNamesCalculateAndTheFileIsUnchanged(boolean readOnly) throws IOException {
        Uno.as(XNamedRanges.class, Uno.property(workbook.uno(), "NamedRanges"))
                .addNewByName("people", "MULTINOMIAL_N(4;1.6;0.95)", new CellAddress(), 0);
        sheet.enter("A1", "=people+1")
                .enter("A2", "=LEN(\"cusum_arl(\")+MULTINOMIAL_N(4;1.6;0.95)")
                .put("A3", new Object[][] {{"=cusum_arl(5;0.25;6;21)"}});
        workbook.addSheet("Second").enterArray("B2:B6", "=INAR_SAMPLE(5;5;0.25)");
        Object[][] sample = workbook.sheet("Second").values("B2:B6");

        try (Workbook opened = OFFICE.open(savedByNewVersion(), Map.of("ReadOnly", readOnly))) {
            assertThat(Uno.as(XModifiable.class, opened.uno()).isModified()).isFalse();
            assertThat(Uno.as(XUndoManagerSupplier.class, opened.uno())
                            .getUndoManager()
                            .isUndoPossible())
                    .isFalse();
            assertThat(opened.sheet("Second").values("B2:B6")).isDeepEqualTo(sample);
            opened.recalculate();
            Worksheet first = opened.firstSheet();
            assertThat(opened.errors()).isEmpty();
            assertThat(first.number("A1")).isEqualTo(139);
            assertThat(first.number("A2")).isEqualTo(148);
            assertThat(first.shown("A3")).isEqualTo("=cusum_arl(5;0.25;6;21)");
        }
    }

    @Test
    void aNewWorkbookNeverStartsJavaAndAnOpenedOneOnlyInOldVersions() {
        Path file = folder.resolve("plain.ods");
        workbook.save(file);
        try (Office office = Office.headless()) {
            try (Workbook fresh = office.newWorkbook()) {
                assertThat(fresh.firstSheet().enter("A1", "=SUM(1;2)").number("A1"))
                        .isEqualTo(3);
                assertThat(javaRunsIn(office)).isFalse();
            }
            office.open(file).close();
            office.restart();
            office.open(file).close();
            assertThat(javaRunsIn(office)).isEqualTo(office.majorVersion() < 25);
        }
    }

    private static boolean javaRunsIn(Office office) {
        return Uno.as(XJavaVM.class, office.service("com.sun.star.java.JavaVirtualMachine"))
                .isVMStarted();
    }

    private Path savedByNewVersion() throws IOException {
        Path file = folder.resolve("new.xlsx");
        workbook.save(file);
        try (FileSystem parts = FileSystems.newFileSystem(file)) {
            for (String name : new String[] {"workbook", "worksheets/sheet1", "worksheets/sheet2"}) {
                replace(parts.getPath("xl", name + ".xml"), "ORG\\.VERDICT\\.FUNCTIONS\\.", "");
            }
            replace(parts.getPath("docProps", "app.xml"), "LibreOffice/[\\d.]+", "LibreOffice/25.2.3.2");
        }
        return file;
    }

    private static void replace(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }
}
