package org.verdict.sheet.declare;

import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.internal.WrongKindException;
import org.verdict.sheet.ranges.Cells;
import org.verdict.table.words.NumberText;

/** One argument of a spreadsheet function, with the rules for omitted and empty cells. */
public final class Argument {
    /** What an argument takes. */
    public enum Kind {
        NUMBER,
        WORD,
        NUMBER_OR_WORD,
        RANGE,
        REFERENCE,
        /** A cell range that is read with its formats and formulas. */
        TABLE,
        /** Free text or a number, such as the name of a column. */
        TEXT
    }

    private final String name;
    private final Arg declared;
    private final String otherwise;
    private final Conversion conversion;
    private final Cells defaultCells;

    /** Describes the argument that no parameter declares. */
    private record Implicit(
            @Arg("Which result; the first if omitted.") String output) {}

    private Argument(String name, Arg declared, Conversion conversion) {
        this.name = name;
        this.declared = declared;
        this.otherwise = declared.otherwise();
        this.conversion = conversion;
        this.defaultCells = new Cells(name, defaultCell(otherwise));
    }

    /** The argument that a parameter declares, directly or through a shared annotation such as {@link Seed}. */
    static Optional<Argument> of(Parameter parameter) {
        Stream<Arg> shared = Arrays.stream(parameter.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(Arg.class));
        return Stream.concat(Stream.of(parameter.getAnnotation(Arg.class)), shared)
                .filter(Objects::nonNull)
                .findFirst()
                .map(arg -> new Argument(
                        Words.snakeCase(parameter.getName()),
                        arg,
                        Conversion.to(parameter.getParameterizedType(), Words.snakeCase(parameter.getName()))));
    }

    /** The {@code output} argument, which is read as one of the names, or as "" when omitted. */
    static Argument output(List<String> names) {
        Conversion conversion = Conversion.word(names, names).optional(word -> word, "");
        return new Argument(
                "output",
                Reflection.constructorOf(Implicit.class).getParameters()[0].getAnnotation(Arg.class),
                conversion);
    }

    /** The name in the reference and in reasons. */
    public String name() {
        return name;
    }

    /** Its name, and then any other by which it may be given. */
    public List<String> names() {
        return declared.alias().isEmpty() ? List.of(name) : List.of(name, declared.alias());
    }

    /** How it was declared. */
    public Arg declared() {
        return declared;
    }

    /** What it takes. */
    public Kind kind() {
        return conversion.kind();
    }

    /** The valid words, if it takes any. */
    public List<String> words() {
        return conversion.words();
    }

    /** The default as a user would type it, or "" if it has none. */
    public String otherwise() {
        return otherwise;
    }

    /** Whether it may be left out. */
    public boolean optional() {
        return !otherwise.isEmpty() || conversion.absent().isPresent();
    }

    /** The help, with the valid words and the default. */
    public String help() {
        String words = kind() == Kind.WORD ? " One of " + Words.list(words()) + "." : "";
        String shown = words().contains(otherwise) ? '"' + otherwise + '"' : otherwise;
        String also = declared.alias().isEmpty() ? "" : " Also named " + declared.alias() + ".";
        return declared.value() + words + (otherwise.isEmpty() ? "" : " Default: " + shown + ".") + also;
    }

    /** What the formula gave, refused if it is several cells where one belongs. */
    public Cells cells(Object given) {
        if (kind() != Kind.RANGE && given instanceof Object[][] range && (range.length > 1 || range[0].length > 1)) {
            throw new WrongKindException(
                    "%s is a range of %s by %s cells, but it must be a single value%s.",
                    name,
                    range.length,
                    range[0].length,
                    declared.ifSeveral().isEmpty() ? "" : "; " + declared.ifSeveral());
        }
        return new Cells(name, given instanceof GridSource source ? source.read() : given);
    }

    /** The Java value of the cells that {@link Binding} gave it. */
    public Object read(Cells cells) {
        if (optional() && isBlank(cells)) {
            return otherwise.isEmpty()
                    ? conversion.absent().orElseThrow()
                    : conversion.read().apply(defaultCells);
        }
        return conversion.read().apply(cells);
    }

    private static Object defaultCell(String otherwise) {
        double number = NumberText.parse(otherwise, true).orElse(Double.NaN);
        return Double.isNaN(number) ? otherwise : (Object) number;
    }

    boolean isWhere() {
        return name.equals("where");
    }

    /** Whether it names a column of the table. */
    public boolean namesColumn() {
        return conversion.subject() == Conversion.Subject.COLUMN;
    }

    /** Whether it names one of the table's periods. */
    public boolean namesPeriod() {
        return conversion.subject() == Conversion.Subject.PERIOD;
    }

    /** Whether these cells in its place leave it out. Calc passes an empty cell as 0. */
    boolean isLeftOut(Cells cells) {
        boolean single = cells.rows() == 1 && cells.columns() == 1;
        boolean text = kind() == Kind.TEXT && cells.get(0, 0) instanceof String;
        return optional()
                && (isBlank(cells)
                        || (!declared.keepsZero()
                                && single
                                && !text
                                && cells.number(0, 0).orElse(1) == 0));
    }

    boolean isBlank(Cells cells) {
        if (kind() == Kind.TEXT && cells.get(0, 0) instanceof String text) {
            // A space or a line break may be a separator.
            return text.isEmpty();
        }
        return cells.rows() == 0;
    }
}
