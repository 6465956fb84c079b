package org.verdict.lifetest;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.verdict.internal.series.Medians;

/** The misses and widths of one method's intervals in a block of simulated tests. */
final class CoverageTally {
    private final double[] widths;
    private int intervals;
    private int below;
    private int above;
    private int undefined;

    CoverageTally(int replications) {
        widths = new double[replications];
    }

    /** Sums up the blocks. */
    static ErrorRates combine(List<CoverageTally> blocks) {
        double[] widths = blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(block.widths))
                .sorted()
                .toArray();
        int count = widths.length;
        return new ErrorRates(
                sum(blocks, block -> block.below) / count,
                sum(blocks, block -> block.above) / count,
                sum(blocks, block -> block.undefined) / count,
                Medians.ofSorted(widths),
                count);
    }

    /** Adds the limits of log(rate / true rate). An interval of no width counts as undefined. */
    void add(Endpoints limits) {
        boolean defined = limits.lower() < limits.upper();
        undefined += defined ? 0 : 1;
        if (limits.upper() < 0) {
            below++;
        } else if (limits.lower() > 0 || !defined) {
            above++;
        }
        widths[intervals++] = defined
                ? Math.exp(limits.upper()) * -Math.expm1(limits.lower() - limits.upper())
                : Double.POSITIVE_INFINITY;
    }

    private static double sum(List<CoverageTally> blocks, ToIntFunction<CoverageTally> count) {
        return blocks.stream().mapToInt(count).sum();
    }
}
