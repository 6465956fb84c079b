package org.verdict.sheet.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The arguments of a call as its formula has them, each by position or by name. A changed one stays in its place and
 * its form, since both bear on what {@link Binding} makes of it.
 *
 * @param pieces the piece of the formula in each place; "" where one is skipped
 */
public record WrittenArguments(Declaration function, List<String> pieces) {
    /** Longer than any value, as MID needs a length. */
    private static final int ALL = 9999;

    /** What an argument is given, without its name; "" if it is omitted. */
    public String value(String argument) {
        return placeOf(argument)
                .map(place -> named(place).map(Named::value).orElse(pieces.get(place)))
                .orElse("");
    }

    /** Whether an argument is given by name. */
    public boolean isByName(String argument) {
        return placeOf(argument).flatMap(this::named).isPresent();
    }

    /** The same with some arguments given otherwise. A new one takes the first free place. */
    public WrittenArguments with(Map<String, String> replaced) {
        WrittenArguments changed = this;
        for (Argument argument : function.arguments()) {
            String value = replaced.get(argument.name());
            changed = value == null ? changed : changed.with(argument, value);
        }
        return changed;
    }

    /**
     * The same with every name written out, where a cell or a calculation gives the whole of "name=value".
     *
     * @param result what a piece of a formula gives, if that can be told
     */
    public WrittenArguments withNamesShown(Function<String, Optional<Object>> result) {
        List<String> shown = new ArrayList<>(pieces);
        for (int place = 0; place < pieces.size(); place++) {
            String piece = pieces.get(place);
            if (isOptional(place)
                    && !piece.isEmpty()
                    && named(place).isEmpty()
                    && result.apply(piece).orElse("") instanceof String text) {
                Optional<Named> named = Named.in(text)
                        .filter(found -> function.find(found.name()).isPresent());
                if (named.isPresent()) {
                    String value = "MID(" + piece + ";" + (text.indexOf('=') + 2) + ";" + ALL + ")";
                    shown.set(place, Spelling.named(named.get().name(), value));
                }
            }
        }
        return new WrittenArguments(function, shown);
    }

    private WrittenArguments with(Argument argument, String value) {
        int own = function.placeOf(argument.name());
        int place = placeOf(argument.name()).orElseGet(() -> argument.optional() ? freePlace(own) : own);
        List<String> changed = new ArrayList<>(pieces);
        while (changed.size() <= place) {
            changed.add("");
        }
        String name = named(place).map(Named::name).orElse(place == own ? "" : argument.name());
        changed.set(place, name.isEmpty() ? value : Spelling.named(name, value));
        return new WrittenArguments(function, changed);
    }

    /** In the place of where, a name could be taken for a heading, so that comes last. */
    private int freePlace(int own) {
        List<Argument> arguments = function.arguments();
        List<Integer> free = IntStream.range(0, arguments.size())
                .filter(place -> isOptional(place)
                        && (place >= pieces.size() || pieces.get(place).isEmpty()))
                .boxed()
                .toList();
        return free.stream()
                .filter(place -> place == own || !arguments.get(place).isWhere())
                .findFirst()
                .or(() -> free.stream().findFirst())
                .orElse(own);
    }

    /** Where an argument is given: by name if it is, since its own place may then hold an empty cell. */
    private Optional<Integer> placeOf(String argument) {
        int own = function.placeOf(argument);
        return IntStream.range(0, pieces.size())
                .boxed()
                .filter(place -> named(place)
                        .filter(found -> function.placeOf(found.name()) == own)
                        .isPresent())
                .findFirst()
                .or(() -> Optional.of(own)
                        .filter(place -> place < pieces.size()
                                && !pieces.get(place).isEmpty()
                                && named(place).isEmpty()));
    }

    private Optional<Named> named(int place) {
        return isOptional(place) && place < pieces.size()
                ? Spelling.read(function, pieces.get(place))
                : Optional.empty();
    }

    private boolean isOptional(int place) {
        return place < function.arguments().size()
                && function.arguments().get(place).optional();
    }
}
