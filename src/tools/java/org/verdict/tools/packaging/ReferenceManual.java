package org.verdict.tools.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Declaration;

/** Writes the function reference of the manual from the declarations. */
public final class ReferenceManual {
    static final Path FILE = Path.of("docs", "reference.md");

    private ReferenceManual() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, markdown());
    }

    static String markdown() {
        StringBuilder text = new StringBuilder("""
                # Function reference

                `./run reference` generates this page from the declarations, and a test evaluates every example in Calc.
                [Rules for all functions](rules.md) covers outputs, defaults, data ranges and errors, and the
                [glossary](glossary.md) explains abbreviations such as ARL, KN++, BKS and BEM.

                """);
        text.append(ReferenceText.NOTATION).append("\n\n| Subject | Functions |\n|---|---|\n");
        for (Family family : Family.values()) {
            String links = family.functions().stream()
                    .map(function ->
                            "[" + function.name() + "](#" + function.name().toLowerCase(Locale.ROOT) + ")")
                    .collect(Collectors.joining(", "));
            text.append("| " + family.title() + " | " + links + " |\n");
        }
        for (Family family : Family.values()) {
            text.append("\n## " + family.title() + "\n");
            family.functions().forEach(function -> text.append(section(function)));
        }
        return text.toString();
    }

    private static String section(Declaration function) {
        return "\n### " + function.name() + "\n\n`" + function.signature() + "`\n\n"
                + escape(ReferenceText.description(function)) + "\n"
                + table("Argument", ReferenceText.arguments(function))
                + table("Output", ReferenceText.outputs(function))
                + "\nExample" + ReferenceText.exampleData(function) + ": `" + ReferenceText.example(function)
                + "` gives `" + function.gives() + "`.\n";
    }

    private static String table(String title, List<ReferenceText.Entry> entries) {
        return entries.isEmpty()
                ? ""
                : entries.stream()
                        .map(entry -> "| `" + entry.term() + "` | " + escape(entry.meaning()) + " |\n")
                        .collect(Collectors.joining("", "\n| " + title + " | Meaning |\n|---|---|\n", ""));
    }

    private static String escape(String text) {
        return text.replaceAll("[|*<]", "\\\\$0");
    }
}
