package org.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.verdict.changepoint.ChangeWarning;
import org.verdict.changepoint.Segmentation;
import org.verdict.cusum.InarFit;
import org.verdict.cusum.InarWarning;
import org.verdict.lifetest.GammaFit;
import org.verdict.lifetest.GammaIntervals;
import org.verdict.lifetest.InspectionData;
import org.verdict.lifetest.IntervalMethod;
import org.verdict.lifetest.LifeTestWarning;
import org.verdict.pcs.Goal;
import org.verdict.pcs.GroupWarning;
import org.verdict.pcs.Groups;
import org.verdict.selection.Procedure;
import org.verdict.selection.Selection;
import org.verdict.selection.SelectionWarning;

/** A Java caller can tell what is doubtful about a result without reading a sentence. */
class TypedWarningsTest {
    @Test
    void aSelectionAmongEqualsBreaksATie() {
        double[] results = {1, 0, 1};
        Selection selection =
                Selection.of(Procedure.sobelHuyett(3), Selection.Goal.LARGEST, List.of("a", "b"), results, results);
        assertThat(selection.warnings()).containsExactly(new SelectionWarning.TieBroken());
    }

    @Test
    void groupsGiveEveryWarningAndTheirStatusTheGravest() {
        Groups groups =
                Groups.of(List.of("row", "x"), new double[] {1, 2, 3, 4, 5}, new double[] {90, -70, 10, 300, -200});
        assertThat(groups.warnings(Goal.LARGEST))
                .containsExactly(new GroupWarning.RowNumbers("row"), new GroupWarning.UnequalVariances());
        assertThat(groups.select(1, 0.95, Goal.LARGEST).status()).endsWith("like row numbers, not a group.");
    }

    @Test
    void aSmallLifeTestIsTooSmallForThePapersIntervals() {
        InspectionData data = InspectionData.of(new double[] {1, 2}, new int[] {2, 1, 9});
        assertThat(GammaFit.withShape(data, 1).warnings()).containsExactly(new LifeTestWarning.FewFailures(3));
        assertThat(GammaIntervals.withShape(data, 1, 0.95).warnings(IntervalMethod.CM))
                .containsExactly(
                        new LifeTestWarning.FewFailures(3), new LifeTestWarning.UnsteadyMethod(IntervalMethod.CM));
    }

    @Test
    void stepsFittedToATrendLeaveAutocorrelatedResiduals() {
        double[] trend = IntStream.range(0, 100).asDoubleStream().toArray();
        assertThat(Segmentation.of(trend, 1).warnings())
                .hasExactlyElementsOfTypes(ChangeWarning.Gradual.class, ChangeWarning.Autocorrelated.class);
        assertThat(Segmentation.of(trend, 0).warnings()).isEmpty();
    }

    @Test
    void countsThatAlternateWidelyFitTheModelBadly() {
        double[] counts = IntStream.range(0, 40).mapToDouble(i -> 20 * (i % 2)).toArray();
        assertThat(InarFit.of(counts).warnings())
                .containsExactly(
                        new InarWarning.TooFewCounts(50, 25),
                        new InarWarning.NegativeAutocorrelation(),
                        new InarWarning.Overdispersed());
    }
}
