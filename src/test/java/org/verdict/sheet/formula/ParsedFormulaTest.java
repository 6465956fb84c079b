package org.verdict.sheet.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.formula.Expression.Call;
import org.verdict.sheet.formula.Expression.Reference;

class ParsedFormulaTest {
    @Test
    void aCallKnowsItsArgumentsAndWhatSurroundsIt() {
        ParsedFormula formula = ParsedFormula.of("{=2*(org.verdict.Functions.f( (1+2)*3 ;;(A1~B1);\"x;)\";g()))%}");
        assertThat(formula.calls().map(Call::function)).containsExactly("F", "G");
        Call call = formula.calls().findFirst().orElseThrow();
        assertThat(formula.arguments(call)).containsExactly("(1+2)*3", "", "(A1~B1)", "\"x;)\"", "g()");
        assertThat(formula.before(call)).isEqualTo("=2*(");
        assertThat(formula.after(call)).isEqualTo(")%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            =-A1% + (A1)&"A1" → =-$S.$A$1% + ($S.$A$1)&"A1"
            =SUM(A:B!2:3;{1;#N/A}) → =SUM($S.$A:$B!$S.$2:$3;{1;#N/A})
            =LOG10(T.A1:U.B2)+Costs[Q1] → =LOG10($T.$A$1:U.$B$2)+Costs[Q1]
            =A1:INDEX(B1:last;2) → =$S.$A$1:INDEX($S.$B$1:last;2)
            ='file:///a.ods'#$T.A1 → ='file:///a.ods'#$T.$A$1
            """)
    void rewritingKeepsAllElseAsWritten(String formula, String expected) {
        assertThat(ParsedFormula.of(formula)
                        .rewritten(part -> part instanceof Reference cells
                                ? Optional.of(cells.absolute("$S."))
                                : Optional.empty()))
                .isEqualTo(expected);
    }

    @Test
    void nothingWithinAReplacedPartIsReplacedAgain() {
        assertThat(ParsedFormula.of("=F(F(1))+F(F(1))")
                        .rewritten(part -> part instanceof Call ? Optional.of("x") : Optional.empty()))
                .isEqualTo("=x+x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=", "=F(1", "=F(1))", "=1+", "=\"", "={1;x}", "={1;2|3}"})
    void aBrokenFormulaIsRefused(String formula) {
        assertThatThrownBy(() -> ParsedFormula.of(formula)).isInstanceOf(MalformedFormulaException.class);
    }

    @Test
    void anyRunOfTokensIsRefusedOrRewrittenInPlace() {
        List<String> tokens = List.of("x ", "F(", "(", ")", ")", ";", "-", "+", "%", "1 ", "\"", "{", "}", "|", "~");
        Random random = new Random(1);
        int parsed = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining("", "=", ""));
            try {
                String rewritten = ParsedFormula.of(text)
                        .rewritten(part -> part.equals(new Reference("x")) ? Optional.of("yy") : Optional.empty());
                assertThat(rewritten.replace("yy", "x")).isEqualTo(text);
                parsed++;
            } catch (MalformedFormulaException refused) {
                assertThat(refused).hasMessageContaining(text);
            }
        }
        assertThat(parsed).isGreaterThan(500);
    }
}
