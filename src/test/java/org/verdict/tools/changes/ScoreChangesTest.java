package org.verdict.tools.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreChangesTest {
    @Test
    void theMeasuresEqualTheirDefinitions() {
        Agreement score = Agreement.of(new int[] {45, 80}, List.of(new int[] {40}, new int[] {40, 60}), 100);
        double first = 0.4 * 40 / 45 + 0.6 * 35 / 60;
        double second = 0.4 * 40 / 45 + 0.2 * 15 / 40 + 0.4 * 20 / 40;
        assertThat(score.covering()).isCloseTo((first + second) / 2, within(1e-12));
        double precision = 2.0 / 3;
        double recall = (1 + 2.0 / 3) / 2;
        assertThat(score.f1()).isCloseTo(2 * precision * recall / (precision + recall), within(1e-12));
    }

    @Test
    void aFolderIsScored(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("annotations.json"), "{\"step\": [[5], []]}");
        Files.writeString(folder.resolve("step.csv"), "value\n80\n\n81\n79\n80\n150\n151\nNA\n149\n150\n");
        assertThat(ScoreChanges.table(folder)).contains("| step | 0.750 | 1.000 | [5] |", "| Mean | 0.750 |");
    }
}
