package org.verdict.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.verdict.selection.SelectionWarning.FewEvents;

/** Looks in a finished replay for evidence against what its procedure assumes. */
final class RaceDiagnostics {
    /** Fewer rows than this say too little about agreement or correlation. */
    private static final int ENOUGH_ROWS = 20;

    /** In the thesis's Table 23, KN++ is up to 2.8 points short of 95% at a correlation of 0.25, and 4.4 at 0.5. */
    private static final double STRONG_CORRELATION = 0.25;

    /** Below the first many events a variance is too rough if they are rare, and below the second in any case. */
    static final int ENOUGH_RARE_EVENTS = 10;

    private static final int ENOUGH_EVENTS = 5;
    private static final double RARE = 0.2;

    private final RecordedRace replay;
    private final Race race;
    private final int[] ranking;
    private final String leader;
    private final String rival;
    private final double[] first;
    private final double[] second;
    private final List<SelectionWarning> warnings = new ArrayList<>();

    private RaceDiagnostics(RecordedRace replay) {
        this.replay = replay;
        this.race = replay.race;
        this.ranking = race.ranking();
        this.leader = replay.names.get(ranking[0]);
        this.rival = replay.names.get(ranking[1]);
        this.first = replay.used(ranking[0]);
        this.second = replay.used(ranking[1]);
    }

    /** The warnings, gravest first. */
    static List<SelectionWarning> of(RecordedRace replay) {
        return new RaceDiagnostics(replay).find();
    }

    private List<SelectionWarning> find() {
        if (race instanceof KimNelsonRace kimNelson) {
            RowEvidence rows = new RowEvidence(replay, kimNelson.procedure);
            Optional<SelectionWarning> drift = rows.autocorrelation();
            // Waits that stay at 0 for a while are one more sign of their autocorrelation.
            if (race.left == 1 && (drift.isEmpty() || rows.arePassFail())) {
                checkEvents(kimNelson.procedure);
            }
            boolean explained = !warnings.isEmpty();
            if (race.left == 1 && kimNelson.neverVaried(ranking[0], ranking[1])) {
                warnings.add(new SelectionWarning.NoVariance(leader, rival));
            }
            checkCorrelation();
            drift.or(() -> race.left == 1 && !explained ? rows.understatedVariance() : Optional.empty())
                    .ifPresent(warnings::add);
        } else if (race instanceof PaulsonRace || race instanceof BechhoferKieferSobelRace) {
            checkIdenticalLeaders();
        }
        if (race.tieBroken) {
            warnings.add(new SelectionWarning.TieBroken());
        }
        return List.copyOf(warnings);
    }

    /** Any rival may have been the best, and have been eliminated on a variance that happened to be small. */
    private void checkEvents(KimNelson procedure) {
        Arrays.stream(ranking, 1, ranking.length)
                .mapToObj(system -> events(system, procedure))
                .filter(pair -> pair.differing() < Math.min(ENOUGH_RARE_EVENTS, RARE * pair.rows())
                        || pair.differing() < Math.min(ENOUGH_EVENTS, pair.rows() / 2.0))
                .min(Comparator.comparingInt(FewEvents::differing))
                .ifPresent(warnings::add);
    }

    private FewEvents events(int system, KimNelson procedure) {
        int rows = procedure.updateEvery() == 0 ? procedure.firstStage() : race.observations(system);
        long differing = IntStream.range(0, rows)
                .filter(row -> first[row] != replay.results[system][row])
                .count();
        return new FewEvents(leader, replay.names.get(system), (int) differing, rows);
    }

    private void checkIdenticalLeaders() {
        if (first.length >= ENOUGH_ROWS && race.left > 1 && Arrays.equals(first, second)) {
            warnings.add(new SelectionWarning.IdenticalLeaders(leader, rival));
        }
    }

    private void checkCorrelation() {
        if (first.length >= ENOUGH_ROWS && Arrays.stream(first).allMatch(result -> result == 0 || result == 1)) {
            double correlation = new PearsonsCorrelation().correlation(first, second);
            if (correlation >= Math.max(STRONG_CORRELATION, 2 / Math.sqrt(first.length)) && !race.tieBroken) {
                warnings.add(new SelectionWarning.Correlated(leader, rival, correlation));
            }
        }
    }
}
