package org.verdict.comparison;

import java.util.Optional;
import org.verdict.internal.Internal;

/**
 * How the values of the groups are related.
 *
 * @param blocks for each value the number of its block, or a negative one for none
 * @param batching whether long runs are batched if their values resemble their neighbours
 */
@Internal
public record Structure(Optional<int[][]> blocks, boolean batching, Scale scale) {
    /** What is compared within blocks. */
    @Internal
    public enum Scale {
        AUTO,
        DIFFERENCES,
        RATIOS
    }
}
