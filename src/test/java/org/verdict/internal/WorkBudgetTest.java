package org.verdict.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkBudgetTest {
    private final WorkBudget budget = new WorkBudget(100, "use less");

    @Test
    void anEstimateCountsWhatIsSpent() {
        budget.spend(60);
        budget.expect(40);
        assertThatThrownBy(() -> budget.expect(140))
                .isInstanceOf(WorkLimitException.class)
                .hasMessage("The work needed is about 2 times the limit for one formula: use less.");
    }

    @Test
    void spendingStopsWhatTheEstimateMissed() {
        budget.spend(150);
        assertThatThrownBy(() -> budget.spend(1)).hasMessageContaining("past the limit");
    }

    @Test
    void tasksSideBySideAreBothPaidFor() {
        budget.spend(10);
        assertThat(budget.inParallel(own -> spent(own, 20), own -> spent(own, 30)))
                .containsExactly(20, 30);
        budget.expect(40);
        assertThatThrownBy(() -> budget.expect(41)).isInstanceOf(WorkLimitException.class);
    }

    @Test
    void onlyMemoryThatIsKeptAddsUp() {
        budget.requireMemory(100e6);
        budget.keepMemory(100e6);
        assertThatThrownBy(() -> budget.requireMemory(100e6)).isInstanceOf(WorkLimitException.class);
    }

    @Test
    void progressIsTheShareOfTheExpectedWork() {
        List<Double> reports = new ArrayList<>();
        Progress.observe(reports::add, () -> {
            budget.expect(40);
            budget.spend(10);
            budget.spend(10);
            return null;
        });
        assertThat(reports).containsExactly(0.25, 0.5);
    }

    private static int spent(WorkBudget payer, int steps) {
        payer.spend(steps);
        return steps;
    }
}
