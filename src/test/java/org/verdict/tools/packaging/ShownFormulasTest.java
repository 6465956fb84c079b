package org.verdict.tools.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula that a user is shown names its arguments, and skips no position. */
class ShownFormulasTest {
    private static final Pattern SKIP = Pattern.compile(";\\h*;");

    /** The sample builders are read as text. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs", "src/tools/java/org/verdict/tools/samples"})
    void noPageOrSampleSkipsAPosition(String root) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(root))) {
            files = all.filter(file -> file.toString().matches(".*\\.(md|java)"))
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            assertThat(Files.readAllLines(file).stream().filter(SKIP.asPredicate()))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @Test
    void noDeclarationSkipsAPosition() {
        assertThat(ReferenceManual.markdown().lines().filter(SKIP.asPredicate()))
                .isEmpty();
    }
}
