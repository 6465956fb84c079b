package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.SheetFunction;

class FaultLogTest {
    @SheetFunction(name = "BROKEN", help = "", example = "", gives = "")
    static double broken() {
        throw new IllegalStateException("a slip");
    }

    @Test
    void aFaultKeepsItsStackTraceAndTheReasonSaysWhere(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("verdict-faults.log");
        assertThat(callBroken(folder)).contains("a fault in Verdict", "a slip", log.toString());
        assertThat(Files.readString(log)).contains("BROKEN", "FaultLogTest.broken");
    }

    @Test
    void aFullLogStartsAfresh(@TempDir Path folder) throws IOException, NoSuchMethodException {
        Path log = Files.writeString(folder.resolve("verdict-faults.log"), "old ".repeat(300_000));
        callBroken(folder);
        assertThat(Files.readString(log)).contains("a slip").doesNotContain("old old");
    }

    @Test
    void aLogThatCannotBeWrittenHidesNoFault(@TempDir Path folder) throws NoSuchMethodException {
        assertThat(callBroken(folder.resolve("absent"))).contains("a slip", "could not be logged");
    }

    @Test
    void aFaultInACallbackIsLoggedAndThrownOn(@TempDir Path folder) throws IOException {
        FaultLog.keepIn(() -> folder);
        assertThatThrownBy(() -> FaultLog.watch("The dialog", FaultLogTest::broken))
                .hasMessage("a slip");
        assertThat(Files.readString(folder.resolve("verdict-faults.log")))
                .contains("The dialog", "FaultLogTest.broken");
    }

    private static String callBroken(Path folder) throws NoSuchMethodException {
        FaultLog.keepIn(() -> folder);
        Declaration function = new Declaration(FaultLogTest.class.getDeclaredMethod("broken"));
        return ((Refusal) new Calculator().call(function)).reason();
    }
}
