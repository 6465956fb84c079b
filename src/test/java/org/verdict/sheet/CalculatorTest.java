package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.column;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Checks;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Block;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.SheetFunction;

/** The rules for all functions, on a function that exists only here. */
class CalculatorTest {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static final Declaration SCALE = new Declaration(Arrays.stream(CalculatorTest.class.getDeclaredMethods())
            .filter(method -> method.isAnnotationPresent(SheetFunction.class))
            .findFirst()
            .orElseThrow());

    private final Calculator calculator = new Calculator();

    enum Sign {
        AS_GIVEN,
        TURNED_ROUND
    }

    record Factors(
            @Arg(value = "", otherwise = "2") int times,
            @Arg(value = "", keepsZero = true) OptionalDouble cap) {}

    record Scaled(
            @Output("") double scaledValue,
            @Output("") Supplier<Double> root,
            @Output("") Block pair,
            @Output(value = "", table = true) Block table,
            @Output("") String status) {}

    @SheetFunction(name = "SCALE", help = "", outputAfter = "value", example = "", gives = "")
    static Scaled scale(@Arg("") double value, Factors factors, @Arg(value = "", otherwise = "as given") Sign sign) {
        CALLS.incrementAndGet();
        double scaled = Math.min(value * factors.times(), factors.cap().orElse(Double.POSITIVE_INFINITY));
        double signed = sign == Sign.AS_GIVEN ? scaled : -scaled;
        return new Scaled(
                signed,
                () -> Math.sqrt(Checks.notNegative("value", signed)),
                Block.row(1, 2.5),
                Block.row("a", "b").add(Double.NaN, 1),
                "=1+1");
    }

    @BeforeEach
    void resetCount() {
        CALLS.set(0);
    }

    @Test
    void everySpellingOfACallSharesOneResult() {
        assertThat(calculator.call(SCALE, 4.0, 0.0, 3.0, null, "turned round")).isEqualTo(-12.0);
        assertThat(calculator.call(SCALE, 4.0, "sign=turned round", "times=3", "cap="))
                .isEqualTo(-12.0);
        assertThat(calculator.callByName(SCALE, Map.of("value", 4.0, "times", "3", "sign", "turned round")))
                .isEqualTo(-12.0);
        assertThat(CALLS).hasValue(1);
    }

    @Test
    void readsNamesAndOrderFromTheMethod() {
        assertThat(SCALE.signature()).isEqualTo("SCALE(value; [output]; [times]; [cap]; [sign])");
        assertThat(SCALE.arguments().get(4).help())
                .endsWith("\"as given\" or \"turned round\". Default: \"as given\".");
    }

    @Test
    void omittedSkippedEmptyAndZeroTakeTheDefault() {
        for (Object left : new Object[] {null, "", " ", 0.0}) {
            assertThat(call(8.0, left, left, null, left)).isEqualTo(16.0);
        }
    }

    @Test
    void zeroStaysWhereItHasAMeaning() {
        assertThat(call(8.0, null, null, 0.0)).isEqualTo(0.0);
    }

    @Test
    void wordsIgnoreCaseSpacesAndSeparators() {
        assertThat(call(8.0, " Scaled-Value ", null, null, "TURNED_round")).isEqualTo(-16.0);
    }

    @Test
    void anUnknownWordListsTheValidOnes() {
        assertThat(call(8.0, null, null, null, "up"))
                .isEqualTo(new Refusal(true, "sign is \"up\", but it must be \"as given\" or \"turned round\"."));
        assertThat(((Refusal) call(8.0, "mean")).reason()).contains("\"scaled_value\", \"root\"", "or \"all\"");
    }

    @Test
    void aFractionIsNotTruncatedButRoundingNoiseIsForgiven() {
        assertThat(call(8.0, null, 2.5)).isEqualTo(new Refusal(false, "times is 2.5, but it must be a whole number."));
        assertThat(call(8.0, null, 1e-300)).isInstanceOf(Refusal.class);
        assertThat(call(8.0, null, 1e300)).isInstanceOf(Refusal.class);
        assertThat(call(8.0, null, 0.1 * 3 * 10)).isEqualTo(24.0);
    }

    @Test
    void aRangeForOneValueIsRefusedEvenIfOnlyItsFirstCellIsFilled() {
        assertThat(call(8.0, null, column(3, "")))
                .isEqualTo(new Refusal(true, "times is a range of 2 by 1 cells, but it must be a single value."));
        assertThat(call(8.0, null, column(3))).isEqualTo(24.0);
    }

    @Test
    void allListsEverythingButTables() {
        assertThat(call(-8.0, "all")).isEqualTo(new Object[][] {
            {"scaled_value", -16.0},
            {"root", "value is -16, but it must be 0 or more."},
            {"pair", "1, 2.5"},
            {"status", "=1+1"}
        });
        assertThat(call(8.0, "table")).isEqualTo(new Object[][] {{"a", "b"}, {"", 1.0}});
    }

    @Test
    void aResultThatIsNotFiniteIsAnError() {
        assertThat(call(1e308)).isEqualTo(new Refusal(false, "These arguments give no finite scaled_value."));
    }

    @Test
    void outputsShareOneCalculation() {
        assertThat(call(8.0, "root")).isEqualTo(4.0);
        assertThat(call(8.0, "status")).isEqualTo("=1+1");
        assertThat(CALLS).hasValue(1);
        assertThat(call(8.0, "root", 8.0)).isEqualTo(8.0);
        assertThat(CALLS).hasValue(2);
    }

    @Test
    void theCacheIsBounded() {
        int calls = 70_000;
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < calls; i++) {
                call((double) i);
            }
        }
        assertThat(CALLS).hasValueGreaterThan(calls);
    }

    private Object call(Object... arguments) {
        return calculator.call(SCALE, arguments);
    }
}
