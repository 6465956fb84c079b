package org.verdict.sheet.declare;

import java.util.List;
import java.util.stream.Stream;
import org.verdict.internal.Text;
import org.verdict.table.Reading;

/** The help and the wording of the outputs that every question asked of a table has. */
public final class Answers {
    /** The help of {@code status}. */
    public static final String STATUS = "The answer in plain sentences, then the gravest warning.";

    /** The help of {@code warnings}. */
    public static final String WARNINGS = "Every doubt that the data raise, each with what to do; empty for none.";

    /** The help of {@code read}. */
    public static final String READ = "The columns and rows used, and what was skipped and why.";

    /** The help of {@code method}. */
    public static final String METHOD = "The method chosen, why, and its source.";

    private Answers() {}

    /** All warnings, the gravest first. A doubt about the reading comes first, since all else rests on that. */
    public static List<String> warnings(Reading reading, List<String> ofMethod) {
        return Stream.concat(reading.doubts().stream(), ofMethod.stream()).toList();
    }

    /** The {@code warnings} output. */
    public static String joined(List<String> warnings) {
        return String.join(" ", warnings);
    }

    /** The {@code status} output: the answer, the gravest warning, and how many more there are. */
    public static String status(String answer, List<String> warnings) {
        if (warnings.isEmpty()) {
            return answer;
        }
        String more = warnings.size() == 1 ? "" : " See " + Text.count(warnings.size() - 1L, "more warning") + ".";
        return answer + " " + warnings.get(0) + more;
    }

    /** The text with a capital first letter, for a heading that starts a sentence. */
    public static String capitalised(String text) {
        // "pH" and "iPhone" stay as they are.
        boolean plain = text.length() > 1 && !Character.isUpperCase(text.charAt(1));
        return plain ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
