package org.verdict.question.life;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.lifetime.LifeData;

/**
 * All that the table says of the units, as a value.
 *
 * @param modes the names of the causes of failure, if they were given
 * @param studied the one that alone counts as failure
 * @param groups the names of the groups, if they were given
 */
record Fleet(List<Lot> lots, List<String> modes, Optional<String> studied, List<String> groups) {
    /** Units that are alike. The mode and the group are places among their names, or -1. */
    record Lot(double start, double end, int count, double entry, double stress, int mode, int group) {
        boolean failed() {
            return Double.isFinite(end);
        }

        /** Units that failed in an interval ran, on average, to its middle. */
        Lot asRunning() {
            return failed()
                    ? new Lot((start + end) / 2, Double.POSITIVE_INFINITY, count, entry, stress, -1, group)
                    : this;
        }
    }

    boolean hasGroups() {
        return !groups.isEmpty();
    }

    /** Whether some unit has an age above 0. */
    boolean hasAges() {
        return lots.stream().anyMatch(lot -> lot.failed() || lot.start() > 0);
    }

    /** The lots at some places in the list. */
    Fleet only(IntPredicate place) {
        return new Fleet(
                IntStream.range(0, lots.size())
                        .filter(place)
                        .mapToObj(lots::get)
                        .toList(),
                modes,
                studied,
                groups);
    }

    Fleet where(Predicate<Lot> test) {
        return only(place -> test.test(lots.get(place)));
    }

    Fleet studying(String mode) {
        return new Fleet(lots, modes, Optional.of(mode), groups);
    }

    /** The lives. Units that failed by another mode than the one studied were running until then. */
    LifeData data() {
        return data(true);
    }

    /** The same, as if there were no stress. */
    LifeData plainData() {
        return data(false);
    }

    private LifeData data(boolean stressed) {
        int mode = studied.map(modes::indexOf).orElse(-1);
        List<Lot> seen = lots.stream()
                .map(lot -> studied.isEmpty() || lot.mode() == mode ? lot : lot.asRunning())
                .toList();
        return LifeData.of(
                seen.stream().mapToDouble(Lot::start).toArray(),
                seen.stream().mapToDouble(Lot::end).toArray(),
                seen.stream().mapToInt(Lot::count).toArray(),
                seen.stream().mapToDouble(Lot::entry).toArray(),
                seen.stream().mapToDouble(lot -> stressed ? lot.stress() : 0).toArray());
    }
}
