package org.verdict.uno.why;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.verdict.sheet.formula.Expression;

/** Replays the functions that choose among their arguments or inspect them, where an error may do no harm. */
record Branches(Replay replay, List<Expression> arguments) {
    /** IF. With an array of conditions, each element takes its own branch. */
    Object ifThenElse() {
        Object condition = operand(0);
        if (condition instanceof Object[][]) {
            return Operators.elementwise(
                    each -> Failure.unless(each[holds(each[0]) ? 1 : 2]), condition, operand(1), operand(2));
        }
        int chosen = holds(condition) ? 1 : 2;
        return chosen < arguments.size() ? evaluate(chosen) : (Object) 0.0;
    }

    /** IFS. */
    Object firstThatHolds() {
        for (int i = 0; i + 1 < arguments.size(); i += 2) {
            if (holds(operand(i))) {
                return evaluate(i + 1);
            }
        }
        throw Failure.ofCalc(true);
    }

    /** SWITCH. */
    Object firstThatEquals() {
        Object key = Failure.unless(operand(0));
        int i = 1;
        for (; i + 1 < arguments.size(); i += 2) {
            if (holds(Operators.apply("=", key, operand(i)))) {
                return evaluate(i + 1);
            }
        }
        if (i == arguments.size()) {
            throw Failure.ofCalc(true);
        }
        return evaluate(i);
    }

    /** IFERROR and IFNA. */
    Object recover(Predicate<Failure> caught) {
        Predicate<Object> replaced = value -> value instanceof Failure failure && caught.test(failure);
        Object first = operand(0);
        if (first instanceof Object[][]) {
            return Operators.elementwise(
                    each -> Failure.unless(each[replaced.test(each[0]) ? 1 : 0]), first, operand(1));
        }
        return replaced.test(first) ? evaluate(1) : Failure.unless(first);
    }

    /** ISNUMBER and its kin, which see an error as a {@link Failure}. */
    Object is(Predicate<Object> test) {
        return Operators.elementwise(each -> test.test(each[0]) ? 1.0 : 0.0, operand(0));
    }

    /** ISBLANK, which is false for a formula that gives "". */
    Object isBlank() {
        if (!(Failure.attempt(() -> replay.narrowed(evaluate(0), "An operand")) instanceof Area area)) {
            return is(value -> false);
        }
        Object[][] blank = Arrays.stream(area.formulas())
                .map(row -> Arrays.stream(row).map(f -> f.isEmpty() ? 1.0 : 0.0).toArray())
                .toArray(Object[][]::new);
        return area.isCell() ? blank[0][0] : blank;
    }

    private Object evaluate(int index) {
        return replay.evaluate(Replay.required(arguments, index));
    }

    private Object operand(int index) {
        return index < arguments.size() ? Failure.attempt(() -> replay.operand(evaluate(index))) : (Object) 0.0;
    }

    private static boolean holds(Object condition) {
        return Operators.number(Failure.unless(condition)) != 0;
    }
}
