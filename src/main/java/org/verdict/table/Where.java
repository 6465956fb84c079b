package org.verdict.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Format;
import org.verdict.table.words.DateText.Span;
import org.verdict.table.words.Heading;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Missing;
import org.verdict.table.words.Names;
import org.verdict.table.words.NumberText;
import org.verdict.table.words.Outcome;

/** One condition of a {@code where} argument, such as Year>=2020. */
record Where(Column column, String operator, String value) {
    private static final Pattern AND = Pattern.compile("(?i)(?<=\\h)and(?=\\h)");
    private static final Pattern CONDITION = Pattern.compile("(?s)(.+?)(<>|!=|>=|<=|==|=|<|>|≥|≤|≠)(.*)");
    private static final Pattern OPEN_QUOTE = Pattern.compile("[^=]*=\\h*\"[^\"]*");
    private static final Pattern OR = Pattern.compile("(?i).*\\hor\\h.*[=<>].*");
    private static final double LAST_DIGIT = 1e-14;

    /** The conditions in the text. An "and" that no condition follows is part of a name, as in Trinidad and Tobago. */
    static List<Where> parse(String text, Function<ColumnChoice, Column> columns) {
        return parts(text).stream().map(part -> condition(part, columns)).toList();
    }

    /** The names that the conditions ask for with "=", as {@link Names#key}s, in a new set. */
    static Set<String> namesIn(String text) {
        return parts(text).stream()
                .map(CONDITION::matcher)
                .filter(form -> form.matches() && form.group(2).startsWith("=") && !Cell.isBlank(form.group(3)))
                .map(form -> Names.key(unquoted(form.group(3))))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        for (String part : AND.split(text, -1)) {
            boolean continues = !parts.isEmpty()
                    && (OPEN_QUOTE.matcher(parts.get(parts.size() - 1)).matches()
                            || !CONDITION.matcher(part).matches()
                            || !CONDITION.matcher(parts.get(parts.size() - 1)).matches());
            parts.add(continues ? parts.remove(parts.size() - 1) + "and" + part : part);
        }
        return parts;
    }

    private static Where condition(String text, Function<ColumnChoice, Column> columns) {
        Matcher form = CONDITION.matcher(Cell.strip(text));
        if (!form.matches()
                || (OR.matcher(form.group(3)).matches()
                        && unquoted(form.group(3)).equals(Cell.strip(form.group(3))))) {
            throw new WrongKindException(
                    "where has %s, but it must be conditions joined by \"and\", such as \"Ward=South and Year>=2020\".",
                    Cell.describe(text));
        }
        String operator =
                switch (form.group(2)) {
                    case "==" -> "=";
                    case "!=", "≠" -> "<>";
                    case "≥" -> ">=";
                    case "≤" -> "<=";
                    default -> form.group(2);
                };
        return new Where(
                columns.apply(new ColumnChoice("where", unquoted(form.group(1)))), operator, unquoted(form.group(3)));
    }

    private static String unquoted(String text) {
        return Cell.strip(text).replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
    }

    /** The condition that keeps the rows with one name, or with none for "". */
    static String equality(Column column, String name) {
        return written(column, "=", name);
    }

    /** The condition that compares a column with a name. */
    static String written(Column column, String operator, String name) {
        Object heading = column.as("where").value();
        boolean plain = !Text.format("%s", heading).matches("(?is).*([<>=≥≤≠]|\\hand\\h).*");
        boolean bare = !name.matches("(?is)[=\"'].*|.*\\h(and|or)\\h.*[=<>≥≤≠].*");
        return Text.format(
                "%s%s%s", plain ? heading : (Object) column.number(), operator, bare ? name : '"' + name + '"');
    }

    static boolean tellsTime(Column column) {
        return column.is(ColumnKind.DATES) || Heading.namesPeriod(column.heading());
    }

    /** Whether it says which time the question is about, and not which kind of row. */
    boolean limitsTime() {
        return tellsTime(column);
    }

    /** Whether it keeps one value, so that the column has nothing more to say. */
    boolean fixesColumn() {
        return operator.equals("=") && !column.is(ColumnKind.DATES);
    }

    /** Tests the column's rows. A missing value is only equal to nothing, as in {@code Ward=}. */
    IntPredicate test() {
        boolean equality = operator.equals("=") || operator.equals("<>");
        if (value.isEmpty() && equality) {
            return row -> column.isMissing(row) == operator.equals("=");
        }
        if (column.is(ColumnKind.DATES)) {
            return byDate();
        }
        return equality ? byName() : byNumber();
    }

    private IntPredicate byName() {
        Names names = new Names();
        Categories groups = GroupLabels.filledDown(column, column.names(names));
        int wanted = indexOf(names, groups);
        boolean marked = Missing.isMark(value);
        boolean isNumber = NumberText.parse(value, true).isPresent();
        if (wanted < 0 && !marked && (operator.equals("=") || !isNumber)) {
            throw new InputException(
                    "where asks for %s, but %s holds only %s.",
                    Cell.describe(value), column.name(), Listing.of(groups.labels()));
        }
        IntPredicate equal = marked
                ? row -> Names.key(column.shown(row)).equals(Names.key(value))
                : row -> wanted >= 0 && groups.codes()[row] == wanted;
        return operator.equals("=") ? equal : equal.negate();
    }

    /** A name is matched as it is stored, or else as it is shown, as TRUE and 5% are, or else by its value. */
    private int indexOf(Names names, Categories groups) {
        int stored = names.indexOf(value);
        if (stored >= 0) {
            return stored;
        }
        int shown = groups.labels().stream().map(Names::key).toList().indexOf(Names.key(value));
        if (shown < 0 && column.format().meaning() == Format.Meaning.LOGICAL) {
            return Outcome.of(value)
                    .map(truth -> names.indexOf(truth.isSuccess() ? "1" : "0"))
                    .orElse(-1);
        }
        OptionalDouble number = NumberText.parse(value, true);
        if (shown < 0 && number.isPresent() && column.is(ColumnKind.NUMBERS)) {
            return names.indexOf(Text.number(number.getAsDouble()));
        }
        return shown;
    }

    private IntPredicate byNumber() {
        OptionalDouble limit = NumberText.parse(value, true);
        if (limit.isEmpty()) {
            throw NumberText.refusal("The limit in where", value, "a number to go with " + operator);
        }
        double[] numbers = column.numbers();
        return row -> !Double.isNaN(numbers[row]) && holds(compare(numbers[row], limit.getAsDouble()));
    }

    /** Numbers are equal if they agree to the 15 digits that {@code &} writes. */
    private static int compare(double number, double limit) {
        boolean close = Math.abs(number - limit) <= LAST_DIGIT * Math.abs(limit);
        return close && (number == limit || Text.number(number).equals(Text.number(limit)))
                ? 0
                : Double.compare(number, limit);
    }

    /** A year or a month stands for all its days. */
    private IntPredicate byDate() {
        Span span = column.span(value)
                .orElseThrow(() -> new WrongKindException(
                        "where compares %s with %s, but that must be a date such as 2024-03-01, a month or a year.",
                        column.name(), Cell.describe(value)));
        LocalDateTime[] times = column.dates();
        return row -> times[row] != null
                && holds(times[row].isBefore(span.start()) ? -1 : times[row].isBefore(span.end()) ? 0 : 1);
    }

    private boolean holds(int comparison) {
        return operator.contains(comparison < 0 ? "<" : comparison > 0 ? ">" : "=");
    }
}
