package org.verdict.uno.why;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.verdict.sheet.formula.Expression;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Reference;
import org.verdict.uno.why.Replay.Ranges;

/**
 * Replays one of Calc's own functions by asking Calc for its value. An error cannot be handed to Calc, so what a
 * function does with errors in a range is listed here. Where it is not listed, the replay gives up.
 */
final class BuiltIn {
    /** They take single values, and are repeated over an array. */
    private static final Set<String> ELEMENTWISE = names("ABS CEILING EXP FLOOR INT LEFT LEN LN LOG LOG10 LOWER MID MOD"
            + " MROUND NOT NUMBERVALUE POWER RIGHT ROUND ROUNDDOWN ROUNDUP SIGN SQRT SUBSTITUTE TEXT TRIM TRUNC UPPER"
            + " VALUE");

    /** Any error in a range is their result. */
    private static final Set<String> PROPAGATING = names("AND AVEDEV AVERAGE AVERAGEA CONCAT CORREL DEVSQ GEOMEAN"
            + " HARMEAN LARGE MAX MEDIAN MIN MODE OR PERCENTILE PRODUCT QUARTILE SMALL STDEV STDEV.P STDEV.S STDEVP SUM"
            + " SUMPRODUCT SUMSQ TEXTJOIN VAR VAR.P VAR.S VARP");

    /** They treat an error as they do text. */
    private static final Set<String> COUNTING = names("COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS");

    /** An error in a range matters only if they pick it. */
    private static final Set<String> LOOKUPS = names("HLOOKUP LOOKUP MATCH VLOOKUP XLOOKUP XMATCH");

    /** They move the elements of an array, errors among them. */
    private static final Set<String> RESHAPING =
            names("CHOOSECOLS CHOOSEROWS DROP FILTER HSTACK INDEX TAKE TRANSPOSE VSTACK");

    /** Like the reshaping functions, they calculate their arguments as an array formula does. */
    private static final Set<String> ON_ARRAYS =
            names("FREQUENCY GROWTH LINEST MINVERSE MMULT SORT SORTBY SUMPRODUCT TOCOL TOROW TREND UNIQUE");

    /** Their value depends on more than the values of their arguments. */
    private static final Set<String> UNREPEATABLE = names("AREAS CELL CURRENT ERROR.TYPE ERRORTYPE FORMULA INFO"
            + " ISFORMULA ISLOGICAL ISREF RAND RAND.NV RANDARRAY RANDBETWEEN RANDBETWEEN.NV SHEET SHEETS TYPE");

    /** How the API starts the names of RANDBETWEEN and some others. */
    private static final String ANALYSIS_ADD_IN = "COM.SUN.STAR.SHEET.ADDIN.ANALYSIS.GET";

    private static final Set<String> SEEING_HIDDEN_ROWS = names("AGGREGATE SUBTOTAL");
    private static final Set<Double> AGGREGATE_SKIPS_ERRORS = Set.of(2.0, 3.0, 6.0, 7.0);
    private static final int MOST_SINGLE_CALLS = 10_000;

    /** Text that stands in for an error, followed by its number. It is a private-use character. */
    private static final String STAND_IN = "\uE000";

    private final Replay replay;
    private final Document document;
    private final String function;
    private final List<Failure> replaced = new ArrayList<>();

    private BuiltIn(Replay replay, Document document, String function) {
        this.replay = replay;
        this.document = document;
        this.function = function;
    }

    static Object evaluate(Replay replay, Document document, Call call) {
        document.checkKnown(call.function());
        if (UNREPEATABLE.contains(call.function().replace(ANALYSIS_ADD_IN, ""))) {
            throw new Untraceable();
        }
        BuiltIn builtIn = new BuiltIn(replay, document, call.function());
        return ELEMENTWISE.contains(call.function())
                ? builtIn.onElements(call.arguments())
                : builtIn.onRanges(call.arguments());
    }

    private Object onElements(List<Expression> arguments) {
        Object[] values =
                arguments.stream().map(replay::evaluate).map(replay::operand).toArray();
        if (Arrays.stream(values).anyMatch(value -> cells(value) > MOST_SINGLE_CALLS)) {
            return call(failing(values));
        }
        return Operators.elementwise(each -> call(failing(each)), values);
    }

    private Object onRanges(List<Expression> arguments) {
        boolean onArrays = ON_ARRAYS.contains(function) || RESHAPING.contains(function);
        Object[] values = replay.treating(
                onArrays ? Ranges.WHOLE : Ranges.UNKNOWN,
                () -> arguments.stream().map(this::argument).toArray());
        Object result = call(withoutErrors(values));
        boolean repeated =
                result instanceof Object[][] && Arrays.stream(values).anyMatch(value -> cells(value) > 1) && !onArrays;
        if (repeated && replay.ranges() != Ranges.WHOLE) {
            // Outside an array formula, Calc took one cell of a range, and which range is not known.
            throw new Untraceable();
        }
        return Operators.elementwise(each -> restored(each[0]), result);
    }

    private Object argument(Expression expression) {
        return Failure.attempt(() -> {
            Object value = replay.evaluate(expression);
            if ((expression instanceof Reference reference && reference.spansSheets())
                    || (value instanceof Area area && SEEING_HIDDEN_ROWS.contains(function) && area.hasHiddenCells())) {
                throw new Untraceable();
            }
            // A cell stays a range, since SUM passes over text in a range and refuses it as a value.
            return value instanceof Area ? Operators.asArray(replay.contents(value)) : value;
        });
    }

    private Object[] withoutErrors(Object[] values) {
        if (Arrays.stream(values)
                .allMatch(value -> Operators.firstFailure(value).isEmpty())) {
            return values;
        }
        boolean aggregate = function.equals("AGGREGATE");
        if (COUNTING.contains(function)
                || RESHAPING.contains(function)
                || (LOOKUPS.contains(function)
                        && Operators.firstFailure(values[0]).isEmpty())
                || (aggregate
                        && AGGREGATE_SKIPS_ERRORS.contains(
                                Operators.number(Replay.required(Arrays.asList(values), 1))))) {
            return Arrays.stream(values)
                    .map(value -> Operators.elementwise(each -> standIn(each[0]), value))
                    .toArray();
        }
        if (aggregate || PROPAGATING.contains(function)) {
            return failing(values);
        }
        throw Arrays.stream(values)
                .filter(value -> cells(value) == 1)
                .flatMap(value -> Operators.firstFailure(value).stream())
                .<RuntimeException>map(failure -> failure)
                .findFirst()
                .orElseGet(Untraceable::new);
    }

    private Object standIn(Object value) {
        if (!(value instanceof Failure failure)) {
            return value;
        }
        replaced.add(failure);
        return STAND_IN + (replaced.size() - 1);
    }

    private Object restored(Object value) {
        if (value instanceof String text && text.startsWith(STAND_IN)) {
            throw replaced.get(Integer.parseInt(text.substring(1)));
        }
        return Failure.unless(value);
    }

    private Object call(Object[] values) {
        try {
            return document.callBuiltIn(function, values);
        } catch (Failure e) {
            if (!replaced.isEmpty() && !e.isNotAvailable()) {
                // The text that stands in for an error may be the cause.
                throw new Untraceable();
            }
            throw e;
        }
    }

    /** The values, unless one of them holds an error. */
    private static Object[] failing(Object[] values) {
        Arrays.stream(values)
                .map(Operators::firstFailure)
                .flatMap(Optional::stream)
                .forEach(Failure::unless);
        return values;
    }

    private static long cells(Object value) {
        return value instanceof Object[][] array ? (long) array.length * array[0].length : 1;
    }

    private static Set<String> names(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}
