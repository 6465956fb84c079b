package org.verdict.tools.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ReferenceManualTest {
    @Test
    void theCommittedReferenceIsCurrent() throws IOException {
        assertThat(Files.readString(ReferenceManual.FILE))
                .withFailMessage("docs/reference.md is out of date: ./run reference")
                .isEqualTo(ReferenceManual.markdown());
    }
}
