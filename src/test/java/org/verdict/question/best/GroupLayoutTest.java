package org.verdict.question.best;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verdict.internal.Text;
import org.verdict.numerics.InputException;
import org.verdict.table.ColumnChoice;
import org.verdict.table.Grids;
import org.verdict.table.Reading;
import org.verdict.table.Readings;

/** A case is a table with / between rows, then any arguments as values;groups;trials, then the groups or the reason. */
class GroupLayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            A|B / 1.5|2.5 / 3.5|4.5 / |6.5 → → A 1.5 3.5, B 2.5 4.5 6.5
            1.5|2.5 / 3.5|1.5 → → column A 1.5 3.5, column B 2.5 1.5
            rep|Old|New / 1|5.5|7 / 2|6|9 / 3|4|8 → → Old 5.5 6 4, New 7 9 8
            day|Old|New / Mon|5|7 / Tue|6|4 → → Old 5 6, New 7 4
            date|Old|New / 2024-03-01|5|7 / 2024-03-02|6|14 → → Old 5 6, New 7 14
            Old|New / 1|30 / 4|50 / 2|20 → → Old 1 4 2, New 30 50 20
            A|B|Total|Mean / 1|3|4|2 / 5|3|8|4 → → A 1 5, B 3 3
            A|B|C / 1|3|9 / 2|4|7 / 3|5|8 / 4|6|9 / 5|7|6 → → A 1 2 3 4 5, B 3 4 5 6 7, C 9 7 8 9 6
            A|B / 1|3 / 2|4 / 3|5 / 4|6 / 5|7 → → A 1 2 3 4 5, B 3 4 5 6 7
            Old|New / 1|3 / 2|9 / 3|5 / 4|6 / 5|7 → ;none; → Old 1 2 3 4 5, New 3 9 5 6 7
            Line A|Line B|Line C / 1|2| / 4|3| → → Line A 1 4, Line B 2 3, Line C
            shift|Line A|Line B / am|1|2 / pm|4|3 / am|2|2 / pm|5|1 → → Line A 1 4 2 5, Line B 2 3 2 1
            Old|New|remark / 1|2| / 4|3|late / 2|6| / 5|1|late / 3|3| → → Old 1 4 2 5 3, New 2 3 6 1 3
            Old|New / OK|NG / NG|OK / OK|OK → → Old 1 0 1, New 0 1 1
            Old|New / 1|1 / 1|1 / 0|1 / 0|1 / 0|0 → → Old 1 1 0 0 0, New 1 1 1 1 0
            Old|New / 1|1 / 1|0 / 0|1 / 0|0 → ;none; → Old 1 1 0 0, New 1 0 1 0
            Tea|Cola / 4|5 / 5|3 / 4|3 / 3|4 / 4|5 / 4|4 → → Tea 4 5 4 3 4 4, Cola 5 3 3 4 5 4
            feed|weight / a|1 / b|2 / A|3 / b|n/a / b|5 → → a 1 3, b 2 5
            a|1.5 / b|2 / a|3 / b|4 → → a 1.5 3, b 2 4
            id|name|who|score / 1|Al|x|5 / 2|Bo|y|3 / 3|Cy|x|4 / 4|Di|y|9 → → x 5 4, y 3 9
            who|score / x|5 / |3 / y|4 / |9 → → x 5 3, y 4 9
            machine|length / 7|5 / 3|4 / 3|6 / 7|5 → → 7 5 5, 3 4 6
            diameter|sample / 74.03|1 / 74|1 / 74.01|2 / 73.9|2 → → 1 74.03 74, 2 74.01 73.9
            heat|yield / 100|5.1 / 100|4.2 / 150|6.3 / 150|7.7 → → 100 5.1 4.2, 150 6.3 7.7
            oven|y / 2|5.1 / 1|4.2 / 1|6.3 / 2|7.7 / 1|3.3 / 2|1.2 → → 2 5.1 7.7 1.2, 1 4.2 6.3 3.3
            Old|New / 4|1 / 7|9 / |5 / |8 / |2 / |6 → → Old 4 7, New 1 9 5 8 2 6
            line|bad|total / a|3|50 / b|9|60 → → a 3/50, b 9/60
            team|yes|no / a|3|50 / b|9|6 → → a 3/53, b 9/15
            day|A|B|Mean|SD / Mon|1|3|2|1.4 / Tue|5|4|4.5|0.7 → → A 1 5, B 3 4
            Ann|Max|Bo / 4|3|1 / 2|5|6 → → Ann 4 2, Max 3 5, Bo 1 6
            Ann|Bo|Max / 4|3|4 / 2|5|5 → → Ann 4 2, Bo 3 5
            year|yield / 2023|5 / 2023|4 / 2024|6 / 2024|7 → → 2023 5 4, 2024 6 7
            coated|life / yes|51 / no|42 / yes|63 / no|47 → → yes 51 63, no 42 47
            line|result / A|pass / B|fail / A|fail / B|fail → → A 1 0, B 0 0
            group|bought / 0|1 / 1|0 / 1|1 / 0|1 → → 0 1 1, 1 0 1
            who|age|pay / x|30|5000 / y|40|6000 / x|35|4000 / y|31|7000 → age;; → x 30 35, y 40 31
            who|site|pay / x|N|5 / y|N|6 / x|W|4 / y|W|7 → ;site; → N 5 6, W 4 7
            Supplier|Trial 1|Trial 2 / Acme|1|2 / Bolt|4|3 → → Acme 1 2, Bolt 4 3
            Supplier|2023|2024 / Acme|1|2 / Bolt|4|3 → ;supplier; → Acme 1 2, Bolt 4 3
            page|sales|shown / a|3|100 / b|9|120 → → a 3/100, b 9/120
            page|visitors|sales|rate / a|100|3|0.03 / b|120|9|0.075 → → a 3/100, b 9/120
            line|good|tested / a|31|31 / b|30|31 → → a 31/31, b 30/31
            machine|defects|units / 1|3|100 / 2|9|120 / 3|0|90 → → 1 3/100, 2 9/120, 3 0/90
            line|passed|failed / a|90|10 / b|50|1 → → a 90/100, b 50/51
            line|NG|OK / a|10|90 / b|1|50 → → a 90/100, b 50/51
            week|page|clicks|n / 1|a|3|50 / 1|b|4|60 / 2|a|1|40 / 2|b|2|30 → → a 3/50 1/40, b 4/60 2/30
            line|result|count / a|pass|9 / a|fail|1 / b|pass|5 / b|fail|3 → → a 9/9 0/1, b 5/5 0/3
            page|won|played / a|30|40 / b|35|41 → ;;played → a 30/40, b 35/41
            |Old|New / visitors|100|120 / sales|3|9 → → Old 3/100, New 9/120
            page|sales|shown / a|3|100 / b|9|120 → ;none; → sales 3 9, shown 100 120
            """)
    void reads(String table, String arguments, String groups) {
        Samples samples = read(reading(table, arguments), arguments);
        assertThat(IntStream.range(0, samples.names().size())
                        .mapToObj(group -> (samples.names().get(group) + " " + entries(samples, group)).strip())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(groups);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            who|site|pay / x|N|5 / y|N|6 / x|W|4 / y|W|7 → → groups could be any of "who" (column A) and "site"
            who|age|pay / x|30|5000 / y|40|6000 / x|35|4000 / y|31|7000 → → values could be any of "age" (column B)
            page|won|played / a|30|40 / b|35|41 → → If one counts the trials, name it as trials
            Supplier|price|weight / Acme|1.5|2 / Bolt|4|3 → → values could be any of "price"
            Supplier|Site A|Site B / Acme|1|2 / Bolt|4|3 → → named in "Supplier" (column A), or be the columns
            k|ok / 2|1 / 1|1 / 1|0 / 2|1 / 1|0 / 2|0 → → named in "k" (column A), or be the columns
            k|y / 2|51 / 1|42 / 1|63 / 2|77 / 1|33 / 2|12 → → named in "k" (column A), or be the columns
            heat|ok / 10|1 / 10|0 / 10|1 / 20|0 / 20|1 / 20|0 → → named in "heat" (column A), or be the columns
            weight / 1.5 / 2.5 / 0.5 → → values only in "weight" (column A)
            Old|New / 1|3 / 2|9 / 3|5 / 4|6 / 5|7 → → "Old" (column A) was taken for row numbers
            Old|New / 1.5|3 / 2|9 → Old;; → no column that names the groups
            line|mass / a|1 / a|2 → ;line; → names only one group
            line|result / a|win / b|loss / a|loss / b|win → → recode it
            line|result / a|win / b|loss / a|loss / b|win → result;; → recode it
            A|B / 1|2 / 4|<5 / 3|1 → → B3 is "<5"
            A|B|C / 1|2|<5 / 4|3|<5 / 3|1|<5 → → C2 is "<5"
            line|bad|tested / a|3|10 / b|12|10 → ;;tested → B3 is 12, but it cannot be more than the 10 trials in C3
            line|bad|tested / a|3|10 / b|2| / c|1|10 → → C3 is missing, but the count in B3 needs it
            line|rate|n / a|0.3|10 / b|0.2|10 → rate;;n → B2 is 0.3
            line|rate|n / a|0.3|10 / b|0.2|10 → → values could be any of
            """)
    void asksOrRefuses(String table, String arguments, String reason) {
        assertThatThrownBy(() -> read(reading(table, arguments), arguments))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aColumnThatMayBeAGroupIsNotLeftOutInSilence() {
        Reading reading = reading("Old|New|Next / 1|3|8 / 2|9|2 / 3|5|7 / 4|6|1 / 5|7|4", null);
        assertThat(read(reading, null).names()).containsExactly("New", "Next");
        assertThat(Readings.doubts(reading))
                .singleElement()
                .asString()
                .startsWith("\"Old\" (column A) was taken for row numbers");
    }

    @Test
    void trialsWithoutNamesAreNotAGroupInSilence() {
        Reading reading = reading("sales|visitors / 3|100 / 9|120", null);
        read(reading, null);
        assertThat(Readings.doubts(reading)).singleElement().asString().contains("if it counts trials");
    }

    private static Reading reading(String table, String arguments) {
        return Readings.of(Grids.parse(table.split(" / ", -1)), "", choices(arguments));
    }

    private static Samples read(Reading reading, String arguments) {
        ColumnChoice[] choices = choices(arguments);
        return new GroupLayout(reading, choices[0], choices[1], choices[2]).samples();
    }

    private static ColumnChoice[] choices(String arguments) {
        String[] given = (arguments == null ? ";;" : arguments).split(";", -1);
        return new ColumnChoice[] {
            new ColumnChoice("values", given[0]),
            new ColumnChoice("groups", given[1]),
            new ColumnChoice("trials", given[2])
        };
    }

    private static String entries(Samples samples, int group) {
        double[] values = samples.values()[group];
        return IntStream.range(0, values.length)
                .mapToObj(i -> Text.number(values[i]) + (samples.isTallied() ? "/" + samples.trials()[group][i] : ""))
                .collect(Collectors.joining(" "));
    }
}
