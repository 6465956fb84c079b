package org.verdict.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.table.words.NumberText;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " 12 "      | 12
            0.5         | 0.5
            0,5         | 0.5
            0,125       | 0.125
            1234,567    | 1234.567
            −3          | -3
            +.5         | 0.5
            1,5E-3      | 0.0015
            95 %        | 0.95
            1,234.5     | 1234.5
            1.234,5     | 1234.5
            1,234,567   | 1234567
            1 234       | 1234
            1'234.5     | 1234.5
            """)
    void readsWhatIsCertain(String text, double value) {
        assertThat(NumberText.parse(text, false)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,234", "1.234", "-12,345", "1,234,5", "1.2.3", "12 34", "5d", "0x10", "NaN", "1e999", "<5", "", "."
            })
    void readsNothingElse(String text) {
        assertThat(NumberText.parse(text, false)).isEmpty();
    }

    @Test
    void neighboursSettleAPointButNeverAComma() {
        assertThat(NumberText.parse("1.234", true)).hasValue(1.234);
        assertThat(NumberText.parse("1,234", true)).isEmpty();
    }

    /** The spellings come from the JDK's own locales. */
    @Property(seed = "1", tries = 500)
    void noLocaleIsMisread(@ForAll @BigRange(min = "-3000000", max = "3000000") @Scale(3) BigDecimal number) {
        for (String tag : new String[] {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE"}) {
            String text = NumberFormat.getInstance(Locale.forLanguageTag(tag)).format(number);
            assertThat(NumberText.parse(text, false))
                    .as(text)
                    .isIn(OptionalDouble.of(number.doubleValue()), OptionalDouble.empty());
        }
    }
}
