package org.verdict.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.verdict.numerics.InputException;
import org.verdict.question.Question;
import org.verdict.question.ReportOutput;
import org.verdict.question.Runner;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Binding;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.Notation;
import org.verdict.sheet.ranges.Cells;

/** Evaluates spreadsheet functions: converts the arguments, calls the method, and caches what it computed. */
public final class Calculator {
    private static final long CACHED_BYTES = 75_000_000;

    private final ResultCache cache = new ResultCache(CACHED_BYTES);
    private final Runner runner = new Runner(FaultLog::report);
    private final Notation notation;

    /** One for a locale with a decimal point. */
    public Calculator() {
        this(Notation.POINT);
    }

    /** One that reads the numbers in text as the user's locale writes them. */
    public Calculator(Notation notation) {
        this.notation = notation;
    }

    /** How it reads the numbers in text. */
    public Notation notation() {
        return notation;
    }

    /**
     * Calls a function. It never throws.
     *
     * @param given for each argument a {@code Double}, a {@code String}, an {@code Object[][]} of them, or null; those
     *     at the end may be left out
     * @return a {@code Double}, a {@code String}, an {@code Object[][]} of them, or a {@link Refusal}
     */
    public Object call(Declaration function, Object... given) {
        return guarded(
                function,
                () -> evaluate(
                        function,
                        Binding.of(function, given, notation),
                        (result, output) -> output(function, result, output)));
    }

    /** The same with every argument under its name, as if a formula gave it as "name=value". */
    public Object callByName(Declaration function, Map<String, ?> given) {
        return guarded(
                function,
                () -> evaluate(
                        function,
                        Binding.of(function, given, notation),
                        (result, output) -> output(function, result, output)));
    }

    /** What a question makes of arguments by name: a {@link Response}, or a {@link Refusal}. */
    public Object respond(Declaration question, Map<String, ?> given) {
        return guarded(
                question,
                () -> evaluate(
                        question,
                        Binding.of(question, given, notation),
                        (result, output) -> result.source()
                                .<Object>map(response -> response)
                                .orElseGet(() -> result.get(output))));
    }

    /** A report shows the reason in its own words, so for it a refusal is a value. */
    private static Object output(Declaration function, Result result, String output) {
        Object value = result.get(output);
        return value instanceof Refusal refusal && output.equals(ReportOutput.NAME)
                ? ReportOutput.ofRefusal(function, refusal.message()).cells()
                : value;
    }

    private Object guarded(Declaration function, Supplier<Object> work) {
        try {
            return work.get();
        } catch (InputException e) {
            return Refusal.of(e);
        } catch (OutOfMemoryError e) {
            cache.clear();
            FaultLog.report(function.name(), e);
            return new Refusal(false, "Java ran out of memory: use less data, or give LibreOffice's Java more.");
        } catch (RuntimeException | StackOverflowError e) {
            return new Refusal(false, FaultLog.report(function.name(), e));
        }
    }

    private Object evaluate(Declaration function, List<Cells> bound, BiFunction<Result, String, Object> taking) {
        List<Argument> arguments = new ArrayList<>(function.arguments());
        List<Cells> cells = new ArrayList<>(bound);
        int position = function.outputPosition();
        String output = position < 0 ? "" : (String) arguments.remove(position).read(cells.remove(position));
        if (function.takesReference()) {
            return compute(function, arguments, cells).get(output);
        }
        CallKey key = new CallKey(function.name(), cells);
        Result result = cache.get(key);
        if (result == null) {
            result = compute(function, arguments, cells);
        }
        Object value = taking.apply(result, output);
        // Put it even after a hit: an output computed on demand adds to its weight.
        cache.put(key, result);
        return value;
    }

    private Result compute(Declaration function, List<Argument> arguments, List<Cells> cells) {
        try {
            List<Object> values = new ArrayList<>();
            for (int i = 0; i < arguments.size(); i++) {
                values.add(arguments.get(i).read(cells.get(i)));
            }
            return Question.class.isAssignableFrom(function.declaringClass())
                    ? new Result(function.outputs(), runner.answer(function, values))
                    : new Result(function.invoke(values));
        } catch (InputException e) {
            return new Result(Refusal.of(e));
        }
    }
}
