package org.verdict.sheet.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of a {@link ParsedFormula}. */
public sealed interface Expression {
    /** The operands or arguments, in order. */
    default List<Expression> children() {
        return List.of();
    }

    /** A {@code Double}, a {@code String}, an {@link ErrorValue}, an array of those, or null for a skipped argument. */
    record Literal(Object value) implements Expression {}

    /** An error that is written in a formula, such as #N/A. */
    record ErrorValue(String text) {}

    /** A cell address, a range or a name, as written. */
    record Reference(String text) implements Expression {
        private static final String QUOTED = "'(?:[^']|'')*+'";
        private static final String SHEET = "(?:" + QUOTED + "#)?\\$?(?:" + QUOTED + "|[\\p{L}\\p{N}_]+)\\.";
        private static final String CELL = "\\$?[A-Z]{1,3}\\$?\\d+";
        private static final String AREA =
                CELL + "(?::(?:" + SHEET + ")?" + CELL + ")?" + "|\\$?[A-Z]{1,3}:\\$?[A-Z]{1,3}|\\$?\\d+:\\$?\\d+";

        /** A name may stand at either end of a range. */
        private static final Pattern ADDRESS = Pattern.compile("(?<=^|:)(" + SHEET + ")?(" + AREA + ")(?=:|$)");

        private static final Pattern CORNER = Pattern.compile("(?<=^|[:.])\\$?([A-Z]*)\\$?(\\d*)(?=:|$)");

        /** Whether it is the address of one cell. */
        public boolean isCell() {
            return text.matches("(?:" + SHEET + ")?" + CELL);
        }

        /** Whether it names another file. */
        public boolean isInAnotherFile() {
            return text.contains("'#");
        }

        /** Calc names the second sheet of a range only if it differs from the first. */
        public boolean spansSheets() {
            return text.matches("[^\\[]*:[^\\[]*\\.[^\\[]*");
        }

        /**
         * An address made absolute and given a sheet, so that it means the same anywhere. A name stays as it is.
         *
         * @param sheet what goes before an address without one, such as {@code $'Sheet 1'.}
         */
        public String absolute(String sheet) {
            return ADDRESS.matcher(text).replaceAll(found -> {
                String own = found.group(1) == null ? sheet : found.group(1);
                String area = CORNER.matcher(found.group(2))
                        .replaceAll(corner -> fixed(corner.group(1)) + fixed(corner.group(2)));
                return Matcher.quoteReplacement((own.startsWith("$") || own.contains("'#") ? "" : "$") + own + area);
            });
        }

        private static String fixed(String part) {
            return part.isEmpty() ? "" : "\\$" + part;
        }
    }

    /** A binary operator. A minus sign is a subtraction from 0, and a percent sign a division by 100. */
    record Operation(String operator, Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(left, right);
        }
    }

    /** A function, named in upper case. Verdict's have their short names, without that of the service. */
    record Call(String function, List<Expression> arguments) implements Expression {
        @Override
        public List<Expression> children() {
            return arguments;
        }
    }
}
