package org.verdict.sheet.declare;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.verdict.table.grid.Cell;

/** The text "name=value". The value is all that follows the first "=", even a space, which may be a separator. */
public record Named(String name, String value) {
    private static final Pattern FORM = Pattern.compile("(?s)\\h*(\\p{L}[\\p{L}\\p{N}_\\h-]*+)=(.*)");

    /** The two parts, if the text has that form. */
    public static Optional<Named> in(String text) {
        if (text.indexOf('=') < 0) {
            return Optional.empty();
        }
        Matcher form = FORM.matcher(text);
        return form.matches() ? Optional.of(new Named(Cell.strip(form.group(1)), form.group(2))) : Optional.empty();
    }

    @Override
    public String toString() {
        return name + "=" + value;
    }
}
