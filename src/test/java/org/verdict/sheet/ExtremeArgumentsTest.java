package org.verdict.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verdict.sheet.declare.Argument.Kind;

/** Every number of every function, at its extremes, in the 512 MB heap that the tests run in. */
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD) // Turns a hang into a failure; it measures nothing.
class ExtremeArgumentsTest {
    private static final double[] EXTREMES = {0, -1, 0.5, 2.5, 1e-300, 1e9, 1e300, -1e300};

    static Stream<Slot> numbers() {
        return Slot.all(Kind.NUMBER, Kind.NUMBER_OR_WORD);
    }

    static Stream<Slot> ranges() {
        return Slot.all(Kind.RANGE);
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void anExtremeNumberGivesAResultOrAReason(Slot slot) {
        for (double value : EXTREMES) {
            slot.outputsWith(value).forEach(ExtremeArgumentsTest::assertSound);
        }
    }

    @ParameterizedTest
    @MethodSource("ranges")
    void anExtremeEntryGivesAResultOrAReason(Slot slot) {
        for (double value : EXTREMES) {
            slot.outputsWith(withFirstNumber(slot.example(), value)).forEach(ExtremeArgumentsTest::assertSound);
        }
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void textOrARangeIsRefusedByName(Slot slot) {
        for (Object wrong : List.of("many", "1,234", column(1, 2))) {
            assertThat(slot.resultWith(wrong)).isInstanceOfSatisfying(Refusal.class, refusal -> {
                assertThat(refusal.wrongKind()).isTrue();
                assertThat(refusal.reason()).startsWith(slot.argument().name() + " is ");
            });
        }
    }

    private static void assertSound(Object result) {
        if (result instanceof Object[][] table) {
            Arrays.stream(table).flatMap(Arrays::stream).forEach(ExtremeArgumentsTest::assertSound);
        } else if (result instanceof Double number) {
            assertThat(number).isFinite();
        } else {
            String text = result instanceof Refusal refusal ? refusal.reason() : (String) result;
            assertThat(text).doesNotContain("a fault in Verdict", "out of memory", "NaN", "Infinity", "%s");
        }
    }

    private static Object withFirstNumber(Object example, double value) {
        if (example instanceof Object[][] range) {
            for (Object[] row : range) {
                for (int column = 0; column < row.length; column++) {
                    if (row[column] instanceof Double) {
                        row[column] = value;
                        return range;
                    }
                }
            }
        }
        return value;
    }
}
