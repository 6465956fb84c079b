package org.verdict.tools.packaging;

import java.util.List;
import org.verdict.internal.Text;
import org.verdict.sheet.declare.Declaration;
import org.verdict.tools.data.Csv;

/** The wording that the reference in the manual and the one in the extension share. */
final class ReferenceText {
    static final String NOTATION = "Arguments in [brackets] are optional, and may be given by name in any optional"
            + " position, as in \"goal=smallest\" or \"delta=\"&F1. The examples are written for an English"
            + " locale, where an inline array has commas between columns and semicolons between rows; Tools > Options >"
            + " LibreOffice Calc > Formula shows your own separators.";

    /** An argument or an output, with its help. */
    record Entry(String term, String meaning) {}

    private ReferenceText() {}

    static String description(Declaration function) {
        return (function.help() + " " + function.notes()).strip();
    }

    static List<Entry> arguments(Declaration function) {
        return function.arguments().stream()
                .map(argument -> new Entry(argument.name(), argument.help()))
                .toList();
    }

    static List<Entry> outputs(Declaration function) {
        return function.outputs().stream()
                .map(output -> new Entry(output.name(), output.help() + (output.table() ? " An array." : "")))
                .toList();
    }

    /** A clause on the table that the example reads, or "". */
    static String exampleData(Declaration function) {
        if (function.exampleData().isEmpty()) {
            return "";
        }
        return Text.format(
                ", with the columns %s of the data set %s at A1",
                Text.list(Csv.series(function.exampleData()).header(), "and"), function.exampleData());
    }

    /** The example as a user types it. It is declared as the UNO API spells it, with other separators in arrays. */
    static String example(Declaration function) {
        StringBuilder typed = new StringBuilder();
        boolean inArray = false;
        boolean inText = false;
        String declared = function.example();
        for (int i = 0; i < declared.length(); i++) {
            char c = declared.charAt(i);
            inText ^= c == '"';
            inArray ^= !inText && (c == '{' || c == '}');
            boolean separates = inArray && !inText && (c == ';' || c == '|');
            typed.append(separates ? (c == ';' ? ',' : ';') : c);
        }
        return typed.toString();
    }
}
