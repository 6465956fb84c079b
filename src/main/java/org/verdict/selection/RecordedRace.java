package org.verdict.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Progress;
import org.verdict.internal.Text;
import org.verdict.internal.WorkBudget;

/** Feeds a race from recorded results. Only the results that the race asks for are looked at. */
final class RecordedRace {
    private static final int STAGES_PER_REPORT = 256;

    final Race race;
    final List<String> names;
    final double[][] results;

    private final boolean reversed;
    private final int mostStages;

    /** For each system, how far its next run of successes is known to reach. */
    private final int[] runEnds;

    RecordedRace(Race race, List<String> names, double[][] results, boolean reversed) {
        this.race = race;
        this.names = names;
        this.results = results;
        this.reversed = reversed;
        this.runEnds = new int[results.length];
        int[] lengths =
                Arrays.stream(results).mapToInt(own -> own.length).sorted().toArray();
        if (race instanceof BechhoferKulkarniRace single) {
            single.preference = system -> readiness(system, single.sampleSize());
            mostStages = Arrays.stream(lengths).sum();
        } else {
            mostStages = lengths[lengths.length - 2];
        }
        double work = race.setUpWork(mostStages);
        for (int i = 0; i < lengths.length; i++) {
            int contenders = lengths.length - i;
            double stages =
                    race instanceof BechhoferKulkarniRace ? lengths[i] : lengths[i] - (i == 0 ? 0 : lengths[i - 1]);
            work += stages * race.work(contenders);
        }
        WorkBudget.check(work, "use fewer systems or fewer rows");
    }

    /** Runs the next stage, unless the race is over or a result that it wants has not come yet. */
    boolean advance() {
        int[] wanted = race.wanted();
        boolean complete = wanted.length > 0;
        for (int system : wanted) {
            complete &= hasValidResult(system);
        }
        if (complete) {
            race.observe(system -> oriented(results[system][race.observations(system)]));
            if (race.stage % STAGES_PER_REPORT == 0) {
                Progress.report((double) race.stage / mostStages);
            }
        }
        return complete;
    }

    /** The systems whose results the next stage waits for. */
    int[] awaited() {
        return Arrays.stream(race.wanted())
                .filter(system -> unused(system) == 0)
                .toArray();
    }

    /** The number of a system's results that the race has not taken. */
    int unused(int system) {
        return results[system].length - race.observations(system);
    }

    /** The results of a system that the race has taken. */
    double[] used(int system) {
        return Arrays.copyOf(results[system], race.observations(system));
    }

    /** The systems still in the race. */
    IntStream contenders() {
        return Arrays.stream(race.alive, 0, race.left);
    }

    private boolean hasValidResult(int system) {
        if (unused(system) == 0) {
            return false;
        }
        int index = race.observations(system);
        double result = results[system][index];
        if (Double.isNaN(result)) {
            throw new MissingResultException(names.get(system), system, index);
        }
        if (!race.accepts(result)) {
            String place = Text.format("data at observation %s of %s", index + 1, names.get(system));
            Checks.that(place, result, false, race.accepted());
        }
        return true;
    }

    private double oriented(double result) {
        return reversed ? race.reversed(result) : result;
    }

    /**
     * Where B_BK leaves the turn to chance, the experimenter may have given it to any of the tied systems. The record
     * shows which came first: those whose run of successes is complete (2), then one that is under way (1).
     */
    private int readiness(int system, int sampleSize) {
        double[] own = results[system];
        int end = Math.max(runEnds[system], race.observations(system));
        while (end < own.length && oriented(own[end]) == 1) {
            end++;
        }
        runEnds[system] = end;
        return end < own.length || end >= sampleSize ? 2 : Math.min(1, unused(system));
    }
}
