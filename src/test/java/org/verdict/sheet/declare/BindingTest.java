package org.verdict.sheet.declare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.verdict.sheet.Formulas.call;
import static org.verdict.sheet.Formulas.column;
import static org.verdict.sheet.Formulas.number;
import static org.verdict.sheet.Formulas.outOfRange;
import static org.verdict.sheet.Formulas.text;
import static org.verdict.sheet.Formulas.wrongKind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verdict.internal.Text;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.sheet.Refusal;
import org.verdict.table.Grids;
import org.verdict.table.grid.Grid;
import org.verdict.tools.data.Csv;
import org.verdict.uno.why.Examples;

/** Arguments by name, against the same calls by position. */
class BindingTest {
    private static final Declaration BEST = Family.find("VERDICT_BEST").orElseThrow();

    private static Grid table(String third) {
        return Grids.of(
                new Object[] {"Team", "Time", third},
                new Object[] {"A", 1.0, 1.234},
                new Object[] {"A", 2.0, 1.234},
                new Object[] {"A", 30.0, 0.125},
                new Object[] {"A", 31.0, 0.125},
                new Object[] {"B", 5.0, 1.234},
                new Object[] {"B", 6.0, 1.234},
                new Object[] {"B", 7.0, 0.125},
                new Object[] {"B", 8.0, 0.125});
    }

    /** The call with the text in the place of where. */
    private static Object[] inWhere(Grid table, String text) {
        Object[] given = new Object[BEST.placeOf("where") + 1];
        given[0] = table;
        given[1] = "best";
        given[2] = "Time";
        given[3] = "Team";
        given[given.length - 1] = text;
        return given;
    }

    @Test
    void takesANameInAnyOptionalPlace() {
        Grid table = table("Dose");
        assertThat(text("VERDICT_BEST", table, "best", "Time", "Team")).isEqualTo("A");
        assertThat(text("VERDICT_BEST", table, " Goal = Smallest", "Time", "Team", "output=best"))
                .isEqualTo("B");
        assertThat(text("VERDICT_BEST", inWhere(table, "goal=smallest"))).isEqualTo("B");
        assertThat(text("VERDICT_BEST", inWhere(table, "where=Dose>1"))).isEqualTo("B");
        assertThat(new Calculator()
                        .callByName(
                                BEST,
                                Map.of(
                                        "table", table, "output", "best", "values", "Time", "groups", 1.0, "where",
                                        "Dose>1")))
                .isEqualTo("B");
    }

    static List<Declaration> functions() {
        return Family.allFunctions().stream()
                .filter(function -> !function.takesReference())
                .toList();
    }

    /** Each function's example, with its defaults written out, by name in shuffled places. */
    @ParameterizedTest
    @MethodSource("functions")
    void everyFunctionBindsTheSameByName(Declaration function) {
        List<Argument> arguments = function.arguments();
        Object[] byPosition = Examples.arguments(function);
        Object[] byName = byPosition.clone();
        List<Integer> places = new ArrayList<>();
        List<String> named = new ArrayList<>();
        for (int i = 0; i < byPosition.length; i++) {
            Argument argument = arguments.get(i);
            if (argument.optional() && !(byPosition[i] instanceof Object[][])) {
                byPosition[i] = byPosition[i] == null ? argument.otherwise() : byPosition[i];
                places.add(i);
                named.add(Text.format("%s=%s", argument.name(), byPosition[i]));
            }
        }
        Collections.shuffle(named, new Random(1));
        places.forEach(place -> byName[place] = named.remove(0));
        Calculator calculator = new Calculator();
        assertThat(calculator.call(function, byName))
                .isNotInstanceOf(Refusal.class)
                .isEqualTo(calculator.call(function, byPosition));
    }

    @Test
    void takesAnAlias() {
        Grid table = Grids.of(Csv.series("salmonella_newport"));
        for (String function : new String[] {"VERDICT_MONITOR", "ATTRIBUTE_CHART"}) {
            assertThat(text(function, table, "read", "values=2")).isEqualTo(text(function, table, "read", 2));
            assertThat(wrongKind(function, table, "read", 2, "values=2")).startsWith("counts is given twice");
        }
    }

    @Test
    void keepsAConditionWhoseHeadingIsTheNameOfAnArgument() {
        for (String heading : new String[] {"delta", "Delta (mm)"}) {
            assertThat(text("VERDICT_BEST", inWhere(table(heading), "delta=1.234")))
                    .isEqualTo("B");
        }
        assertThat(text("VERDICT_BEST", inWhere(table("Dose"), "delta=1.234"))).isEqualTo("A");
        assertThat(text("VERDICT_BEST", inWhere(table("Goals"), "Goals=1.234"))).isEqualTo("B");
    }

    @Test
    void keepsAHeadingThatHoldsAnEqualsSign() {
        for (String heading : new String[] {"n=10", "goal=smallest", "delta = 5"}) {
            assertThat(text("VERDICT_BEST", table(heading), "read", heading, "Team"))
                    .contains(heading)
                    .isEqualTo(text("VERDICT_BEST", table(heading), "read", "groups=Team", "values=" + heading));
        }
    }

    @Test
    void keepsASeparatorThatHoldsAnEqualsSign() {
        for (String separator : new String[] {"=", "or=", " "}) {
            Grid ticks = Grids.of(column("Pet", "cat" + separator + "dog", "dog", "dog" + separator + "eel", "dog"));
            assertThat(text("VERDICT_POLL", ticks, "status", null, null, null, separator))
                    .contains("dog")
                    .doesNotContain("cat" + separator + "dog");
            assertThat(call("VERDICT_POLL", ticks, "status", "separator=" + separator))
                    .isEqualTo(text("VERDICT_POLL", ticks, "status", null, null, null, separator));
        }
    }

    @Test
    void omitsAnEmptyValueButNotZero() {
        double usual = number("CUSUM_ARL", 2.5, 0.25, 3, 16);
        assertThat(number("CUSUM_ARL", 2.5, 0.25, 3, 16, "dispersion=", "h_upper=", "start upper=0"))
                .isEqualTo(usual);
        assertThat(number("CUSUM_ARL", 2.5, 0.25, "h_upper=16", "k_upper=3")).isEqualTo(usual);
        assertThat(outOfRange("CUSUM_ARL", 2.5, 0.25, 3, 16, "dispersion=0")).startsWith("dispersion is 0");
        assertThat(call("INAR_SAMPLE", 30, 5, 0.5, "seed=0")).isNotEqualTo(call("INAR_SAMPLE", 30, 5, 0.5, 0));
    }

    @Test
    void refusesAnUnknownNameWithTheNearest() {
        Grid table = table("Dose");
        assertThat(wrongKind("VERDICT_BEST", table, "gaol=smallest")).endsWith("did you mean \"goal\"?");
        assertThat(wrongKind("VERDICT_BEST", table, "best", "conf=0.9")).endsWith("did you mean \"confidence\"?");
        assertThat(wrongKind("VERDICT_BEST", inWhere(table, "gaol=smallest"))).endsWith("did you mean \"goal\"?");
        assertThat(wrongKind("VERDICT_BEST", table, "colour=red")).contains("\"colour\"", "\"goal\", \"confidence\"");
        assertThat(wrongKind("VERDICT_BEST", table, "Team=A")).endsWith("write \"where=Team=A\".");
        assertThat(wrongKind("CUSUM_ARL", 2.5, 0.25, "mean=3")).startsWith("mean cannot be given by name");
    }

    @Test
    void tellsOfAnOutputThatANamePushedFromItsPlace() {
        assertThat(wrongKind("VERDICT_BEST", table("Dose"), "goal=smallest", "verdict"))
                .isEqualTo("\"verdict\" stands in the place of values: write \"output=verdict\".");
        assertThat(text("VERDICT_BEST", table("Best"), "output=read", "best", "Team"))
                .contains("values from \"Best\"");
    }

    @Test
    void refusesAnArgumentGivenTwice() {
        assertThat(wrongKind("CUSUM_ARL", 2.5, 0.25, 3, "k_upper=4"))
                .isEqualTo("k_upper is given twice, as 3 and as 4: remove one.");
        assertThat(wrongKind("VERDICT_BEST", table("Dose"), "goal=largest", "goal=largest"))
                .startsWith("goal is given twice");
    }

    @Test
    void takesOneNumberByNameWhereARangeMayStand() {
        Object[][] chances = column(0.5, 0.6);
        assertThat(call("BERNOULLI_SAMPLE", 20, chances, "correlation=0.3"))
                .isInstanceOf(Object[][].class)
                .isEqualTo(call("BERNOULLI_SAMPLE", 20, chances, 0.3));
        assertThat(wrongKind("BERNOULLI_SAMPLE", 20, chances, "correlation=A1:B2"))
                .contains("put a range in its place");
    }

    @Test
    void readsADecimalCommaOnlyWhereTheLocaleHasOne() {
        Calculator german = new Calculator(new Notation(() -> true));
        assertThat(german.call(BEST, inWhere(table("Dose"), "Dose>=1,234 and Time>0")))
                .isEqualTo("B");
        assertThat(german.call(Family.find("CUSUM_ARL").orElseThrow(), 2.5, 0.25, 3.0, 16.0, "dispersion=1,125"))
                .isEqualTo(number("CUSUM_ARL", 2.5, 0.25, 3, 16, "dispersion=1.125"));
        assertThat(wrongKind("VERDICT_BEST", inWhere(table("Dose"), "Dose>=1,234")))
                .contains("decimals or thousands");
    }

    @Test
    void spellsACallWithoutSkippingAPlace() {
        assertThat(Spelling.of(BEST, Map.of("table", "A:C", "delta", "F1", "goal", "\"smallest\"", "looks", "")))
                .isEqualTo("VERDICT_BEST(A:C;\"goal=smallest\";\"delta=\"&F1)");
        assertThat(Spelling.of(BEST, Map.of("table", "A:C", "output", "\"best\"", "where", "\"x>=\"&F1", "delta", "2")))
                .isEqualTo("VERDICT_BEST(A:C;\"best\";\"delta=2\";\"where=x>=\"&F1)");
        assertThat(Spelling.named("restart", "F1>2")).isEqualTo("\"restart=\"&(F1>2)");
    }
}
