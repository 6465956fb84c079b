package org.verdict.sheet;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Supplier;

/** Keeps the stack traces of Verdict's own faults, since LibreOffice shows users nothing that Java prints. */
public final class FaultLog {
    private static final String FILE = "verdict-faults.log";
    private static final int MOST_BYTES = 1_000_000;

    private static Supplier<Path> folder = () -> Path.of(System.getProperty("java.io.tmpdir"));

    private FaultLog() {}

    /** Sets where the log is kept. The supplier is asked only when there is a fault. */
    public static synchronized void keepIn(Supplier<Path> logFolder) {
        folder = logFolder;
    }

    /** Runs work that LibreOffice or a thread of our own has called for, where what is thrown would be lost. */
    public static void watch(String work, Runnable steps) {
        watch(work, () -> {
            steps.run();
            return null;
        });
    }

    /** The same for work with a result. A fault is logged and thrown on. */
    public static <T> T watch(String work, Supplier<T> steps) {
        try {
            return steps.get();
        } catch (RuntimeException | Error fault) {
            report(work, fault);
            throw fault;
        }
    }

    /** Logs a fault in some work, such as a function, and returns the sentence that tells the user. */
    public static synchronized String report(String work, Throwable fault) {
        String sentence = work + " failed, which is a fault in Verdict: " + fault;
        StringWriter entry = new StringWriter();
        entry.append(Instant.now() + ", Verdict " + Version.number() + ", " + work + System.lineSeparator());
        fault.printStackTrace(new PrintWriter(entry));
        try {
            Path file = folder.get().resolve(FILE);
            OpenOption mode = file.toFile().length() < MOST_BYTES ? APPEND : TRUNCATE_EXISTING;
            Files.writeString(file, entry.toString(), CREATE, mode);
            return sentence + ". The details are in " + file + ".";
        } catch (IOException | RuntimeException e) {
            return sentence + ". The details could not be logged: " + e.getMessage();
        }
    }
}
