package org.verdict.report.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.report.whatif.Sweep.Steps;
import org.verdict.sheet.declare.Argument;

class WhatIfTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            =ORG.VERDICT.FUNCTIONS.MULTINOMIAL_N(4;B$2;0.95) → =MULTINOMIAL_N(9;$'S 1'.$B$2;0.95)
            =LOG10(MULTINOMIAL_N(MAX(A1;2);Other.C3;1E-3))*D4 → =LOG10(MULTINOMIAL_N(9;$Other.$C$3;1E-3))*$'S 1'.$D$4
            {=MULTINOMIAL_N(4;SUM({1;2|3;4};A:B;2:3);LEN("A1;)"))} → =MULTINOMIAL_N(9;SUM({1;2|3;4};$'S 1'.$A:$B;$'S \
            1'.$2:$3);LEN("A1;)"))
            =MULTINOMIAL_N(4;SUM($'a;(A1'.A1:B2;Costs[Q1]);level) → \
            =MULTINOMIAL_N(9;SUM($'a;(A1'.$A$1:$B$2;Costs[Q1]);level)
            """)
    void aFormulaMeansTheSameOnAnotherSheet(String formula, String moved) {
        Call call = Call.in(Model.movable(formula, "S 1")).orElseThrow();
        assertThat(call.with(Map.of(argument(call, 0).name(), "9"))).isEqualTo(moved);
    }

    @Test
    void onlyAFormulaIsVaried() {
        assertThatThrownBy(() -> Model.movable("CUSUM_ARL(1)", "S"))
                .hasMessageStartingWith("Click a cell that holds a formula");
        assertThat(Call.in("=SUM(A1:A9)&\"CUSUM_ARL(1)\"")).isEmpty();
    }

    @Test
    void aCellIsVariedWhereverTheFormulaUsesIt() {
        Model model = model(
                "=B1*BERNOULLI_N(B1;C1;0.95)",
                new Input("S.B1", "B1", "variants", 3, true, Set.of("B1"), Set.of("C1"), false));
        Variable first = model.variables().get(0);
        assertThat(first.entry()).isEqualTo("k: variants (B1)");
        assertThat(model.with(Map.of(first, "6"), "")).isEqualTo("=6*BERNOULLI_N(6;TABLE(C1;S.B1;6);0.95)");
        assertThat(model.settings()).extracting(Variable::name).containsExactly("variants", "p_star");
        assertThat(model.resultName("")).isEqualTo("B1*BERNOULLI_N(B1;C1;0.95)");
    }

    @ParameterizedTest
    @CsvSource({"4, 2, 12, 1", "500, 400, 600, 20", "0.95, 0.925, 0.975, 0.005", "1.6, 1.1, 2.1, 0.1", "0, 0, 10, 1"})
    void theFirstRangeIsRoundAndHoldsThePresentValue(double value, double from, double to, double step) {
        assertThat(Steps.around(value, 11)).isEqualTo(new Steps(from, to, step));
    }

    @Test
    void everyPairOfValuesHasItsFormula() {
        Model model = model("=MULTINOMIAL_N(4;1.6;0.95)");
        Sweep down = Sweep.of(model.variables().get(2), new Steps(0.9, 0.7, 0.1), Sweep.MOST_ROWS);
        Sweep across = Sweep.of(model.variables().get(0), new Steps(2, 3.5, 1), Sweep.MOST_COLUMNS);
        assertThat(new WhatIf(model, down, Optional.of(across), "").formulas())
                .hasSize(6)
                .startsWith("=MULTINOMIAL_N(2;1.6;0.9)", "=MULTINOMIAL_N(3;1.6;0.9)")
                .endsWith("=MULTINOMIAL_N(3;1.6;0.7)");
        assertThatThrownBy(() -> new WhatIf(model, down, Optional.of(down), "")).hasMessageContaining("two different");
        assertThatThrownBy(() -> Sweep.of(model.variables().get(0), new Steps(1, 9, 0), 8))
                .hasMessageContaining("2 to 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            t;"goal=smallest";"delta=5" → delta → 5 → t;"goal=smallest";"delta=9"
            t;"Delta=" & f*2;"Time" → delta → f*2 → t;"Delta=9";"Time"
            t;"delta="&IF(f>1;2;3) → delta → IF(f>1;2;3) → t;"delta=9"
            t;"where=x>="&f → where → "x>="&f → t;"where=9"
            t;"best";"n=10" → values → "n=10" → t;"best";9
            t;"best" → delta → `` → t;"best";"delta=9"
            t;"goal=smallest" → output → `` → t;"goal=smallest";"output=9"
            t;;;;;;4 → delta → 4 → t;;;;;;9
            """)
    void anArgumentIsFoundAndVariedByNameOrPosition(String given, String argument, String value, String varied) {
        Call call = Call.in("=VERDICT_BEST(" + given + ")").orElseThrow();
        assertThat(call.written(argument)).isEqualTo(value);
        assertThat(call.with(Map.of(argument, "9"))).isEqualTo("=VERDICT_BEST(" + varied + ")");
    }

    @Test
    void aNameInACellIsNotOverwritten() {
        Call typed = Call.in("=VERDICT_BEST(t;f)").orElseThrow();
        Call call = typed.withArguments(typed.arguments().withNamesShown(piece -> Optional.of("goal=smallest")));
        assertThat(call.with(Map.of("output", "\"more\"")))
                .isEqualTo("=VERDICT_BEST(t;\"goal=\"&MID(f;6;9999);\"output=more\")");
    }

    private static Model model(String formula, Input... inputs) {
        return new Model(new Model.Origin("S.A9", "A9", "", formula), formula, Call.in(formula), List.of(inputs));
    }

    private static Argument argument(Call call, int position) {
        return call.function().arguments().get(position);
    }
}
