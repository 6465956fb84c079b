package org.verdict.sheet.declare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.sheet.declare.Argument.Kind;
import org.verdict.sheet.ranges.Cells;
import org.verdict.table.grid.Cell;
import org.verdict.table.grid.Grid;

/**
 * Settles which value each argument of a call has. In an optional place, the text "name=value" gives the argument of
 * that name, and leaves the place's own omitted. Anything else gives the argument in whose place it stands.
 */
public final class Binding {
    private final Declaration function;
    private final List<Argument> arguments;
    private final Notation notation;

    /** Null while an argument is omitted. */
    private final Cells[] bound;

    private TableText table = TableText.NONE;
    private boolean nameSeen;

    private Binding(Declaration function, Notation notation) {
        this.function = function;
        this.arguments = function.arguments();
        this.notation = notation;
        this.bound = new Cells[arguments.size()];
    }

    /**
     * The cells of every argument, in the declared order, from those of a formula. An omitted one is blank, however it
     * was left out.
     */
    public static List<Cells> of(Declaration function, Object[] given, Notation notation) {
        Binding binding = new Binding(function, notation);
        for (int place = 0; place < binding.bound.length; place++) {
            binding.take(place, place < given.length ? given[place] : null);
        }
        return binding.cells();
    }

    /** The same from values by name. Text is read as it is after "name=", so that "" is omitted and 0 is not. */
    public static List<Cells> of(Declaration function, Map<String, ?> given, Notation notation) {
        Binding binding = new Binding(function, notation);
        given.forEach((name, value) -> binding.setByName(function.placeOf(name), value));
        return binding.cells();
    }

    /**
     * The settings that text by name gives, such as a menu address's: each a {@code Double} or a {@code String}, under
     * the argument's own name. They are the optional arguments but {@code output}.
     */
    public static Map<String, Object> settings(Declaration function, Map<String, String> given, Notation notation) {
        Binding binding = new Binding(function, notation);
        Map<String, Object> settings = new LinkedHashMap<>();
        given.forEach((name, text) -> {
            int place = function.placeOf(name);
            Argument argument = binding.arguments.get(place);
            if (!argument.optional() || place == function.outputPosition()) {
                throw new WrongKindException("%s cannot be set here: leave it out.", argument.name());
            }
            binding.setByName(place, text);
            if (binding.bound[place] != null) {
                Object value = binding.bound[place].get(0, 0);
                int word = Words.indexOf(value, argument.words());
                settings.put(
                        argument.name(), word < 0 ? value : argument.words().get(word));
            }
        });
        return settings;
    }

    private void take(int place, Object given) {
        Argument argument = arguments.get(place);
        Cells cells = argument.cells(given);
        boolean text = cells.rows() == 1 && cells.columns() == 1 && cells.get(0, 0) instanceof String;
        Optional<Named> named = text && argument.optional()
                ? Named.in((String) cells.get(0, 0)).filter(found -> !means(argument, found, (String) cells.get(0, 0)))
                : Optional.empty();
        if (named.isPresent()) {
            setByName(optionalPlaceOf(named.get()), named.get().value());
            nameSeen = true;
        } else if (!argument.isLeftOut(cells)) {
            if (nameSeen && text && isStrayOutput(argument, (String) cells.get(0, 0))) {
                throw new WrongKindException(
                        "%s stands in the place of %s: write %s.",
                        Cell.describe(cells.get(0, 0)), argument.name(), Cell.describe("output=" + cells.get(0, 0)));
            }
            set(place, cells);
        }
    }

    /** Whether text that looks like an argument by name has a meaning in the place of this one. */
    private boolean means(Argument argument, Named named, String text) {
        if (argument.isWhere()) {
            // Any other name is left to where, whose reason lists the columns.
            return function.nearestName(named.name()).isEmpty() || table.hasColumn(named.name());
        }
        return argument.kind() == Kind.TEXT && (argument.namesColumn() ? table.hasColumn(text) : table.holds(text));
    }

    /** Whether the text names an output, and has no meaning in the place of this argument. */
    private boolean isStrayOutput(Argument argument, String text) {
        List<String> outputs =
                function.outputs().stream().map(NamedOutput::name).toList();
        return Words.indexOf(text, outputs) >= 0
                && Words.indexOf(text, argument.words()) < 0
                && (argument.kind() != Kind.TEXT || (argument.namesColumn() && !table.hasColumn(text)));
    }

    private int optionalPlaceOf(Named named) {
        if (function.find(named.name()).isEmpty() && table.hasColumn(named.name())) {
            throw new WrongKindException(
                    "%s has no argument named %s, but the table has such a column: to keep some rows only, write %s.",
                    function.name(), Cell.describe(named.name()), Cell.describe("where=" + named));
        }
        int place = function.placeOf(named.name());
        if (!arguments.get(place).optional()) {
            throw new WrongKindException(
                    "%s cannot be given by name, since it is required: put it in its place in %s.",
                    arguments.get(place).name(), function.signature());
        }
        return place;
    }

    private void setByName(int place, Object value) {
        Argument argument = arguments.get(place);
        Cells cells = argument.cells(value instanceof String text ? valueOf(argument, text) : value);
        if (!argument.isBlank(cells)) {
            set(place, cells);
        }
    }

    /** The cell that the text after "name=" stands for. */
    private Object valueOf(Argument argument, String text) {
        Optional<Object> number = notation.number(text).map(value -> value);
        return switch (argument.kind()) {
            case NUMBER, NUMBER_OR_WORD -> number.orElse(text);
            case RANGE -> Cell.isBlank(text) ? text : number.orElseThrow(() -> notARange(argument, text));
            case TEXT ->
                number.filter(value -> namesByNumber(argument, text, value)).orElse(text);
            default -> text;
        };
    }

    /** Whether a period or a heading is this number, rather than the text that spells it. */
    private boolean namesByNumber(Argument argument, String text, Object number) {
        if (argument.namesColumn()) {
            return text.contains(",") && !table.hasColumn(text) && table.hasColumn(Text.format("%s", number));
        }
        return argument.namesPeriod() && !table.holdsJust(text);
    }

    private WrongKindException notARange(Argument argument, String text) {
        return new WrongKindException(
                "%s is %s, but by name it can only be one number: put a range in its place in %s.",
                argument.name(), Cell.describe(text), function.signature());
    }

    private void set(int place, Cells cells) {
        if (bound[place] != null) {
            throw Words.givenTwice(cells.name(), describe(bound[place]), describe(cells));
        }
        bound[place] = cells;
        if (cells.get(0, 0) instanceof Grid grid) {
            table = new TableText(grid);
        }
    }

    private static String describe(Cells cells) {
        return cells.rows() > 1 || cells.columns() > 1 ? "a range" : Cell.describe(cells.get(0, 0));
    }

    private List<Cells> cells() {
        List<Cells> cells = new ArrayList<>();
        for (int place = 0; place < bound.length; place++) {
            Argument argument = arguments.get(place);
            if (bound[place] == null) {
                cells.add(argument.cells(null));
            } else if (argument.isWhere() && bound[place].get(0, 0) instanceof String conditions) {
                cells.add(argument.cells(notation.conditions(conditions, table::holdsJust)));
            } else {
                cells.add(bound[place]);
            }
        }
        return cells;
    }
}
