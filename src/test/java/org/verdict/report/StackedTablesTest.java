package org.verdict.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StackedTablesTest {
    private final StackedTables stack = new StackedTables();

    @BeforeEach
    void theFirstHeadingsStartTheFirstTable() {
        assertThat(stack.startsAnother(new Object[][] {{"Falls", ""}})).isFalse();
        assertThat(stack.startsAnother(new Object[][] {{"Ward", "Count"}, {"North", 3.0}}))
                .isFalse();
    }

    @Test
    void otherHeadingsStartAnotherEvenUnderATitle() {
        assertThat(stack.startsAnother(new Object[][] {{"Doses", ""}, {"Drug", "mg"}, {"X", 1.0}}))
                .isTrue();
    }

    @Test
    void repeatedHeadingsSubheadingsAndMissingValuesDoNot() {
        assertThat(stack.startsAnother(new Object[][] {{"Ward", "Count"}, {"South", 1.0}}))
                .isFalse();
        assertThat(stack.startsAnother(new Object[][] {{"After the move", ""}, {"South", 1.0}}))
                .isFalse();
        assertThat(stack.startsAnother(new Object[][] {{"East", "n/a"}, {"West", 1.0}}))
                .isFalse();
        assertThat(stack.startsAnother(new Object[][] {{"East", "<5"}, {"West", 7.0}}))
                .isFalse();
    }
}
