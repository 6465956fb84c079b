package org.verdict.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.verdict.internal.Text;

/** Puts the state of a finished replay into one sentence. */
final class Status {
    private static final int MOST_NAMES = 6;

    /** Fewer rows than this say too little about agreement or correlation. */
    private static final int ENOUGH_ROWS = 20;

    /** In the thesis's Table 23, KN++ is up to 2.8 points short of 95% at a correlation of 0.25, and 4.4 at 0.5. */
    private static final double STRONG_CORRELATION = 0.25;

    private final Replay replay;
    private final Race race;
    private final String leaders;
    private final double[] first;
    private final double[] second;
    private final List<String> clauses = new ArrayList<>();

    Status(Replay replay) {
        this.replay = replay;
        this.race = replay.race;
        int[] ranking = race.ranking();
        this.leaders = list(Arrays.copyOf(ranking, 2));
        this.first = replay.used(ranking[0]);
        this.second = replay.used(ranking[1]);
    }

    String sentence() {
        if (race.left == 1) {
            describeSelection();
        } else {
            describeWait();
        }
        race.remark(replay.names).ifPresent(clauses::add);
        if (first.length >= ENOUGH_ROWS) {
            if (race instanceof KimNelsonRace kimNelson) {
                warnOfCorrelation();
                warnOfAutocorrelation(kimNelson.procedure.batchSize());
            } else if (race instanceof PaulsonRace || race instanceof LikelihoodRace) {
                warnOfIdenticalLeaders();
            }
        }
        return String.join("; ", clauses) + ".";
    }

    private void describeSelection() {
        clauses.add(Text.format(
                "Stop and select %s: after %s and %s, %s",
                replay.names.get(race.alive[0]),
                Text.count(race.stage, "stage"),
                Text.count(race.observations, "observation"),
                race.promise()));
        if (race.tieBroken) {
            clauses.add("there was a tie for first place, which a fixed pseudo-random choice broke");
        }
    }

    private void describeWait() {
        clauses.add(
                Text.format("Keep sampling: stage %s needs a result of %s", race.stage + 1, list(replay.awaited())));
        int[] out = IntStream.range(0, race.systems)
                .filter(system -> race.eliminatedAt(system).isPresent())
                .toArray();
        if (out.length > 0) {
            clauses.add(list(out) + (out.length == 1 ? " is out" : " are out"));
        }
        if (replay.contenders().anyMatch(system -> replay.unused(system) > 1)) {
            clauses.add("the later results of the other systems cannot be used until then");
        }
    }

    private void warnOfIdenticalLeaders() {
        if (race.left > 1 && Arrays.equals(first, second)) {
            clauses.add(leaders + " have been identical in every row, and the procedure cannot separate them until they"
                    + " differ, so drop one if they are the same system");
        }
    }

    private void warnOfCorrelation() {
        if (Arrays.stream(first).allMatch(result -> result == 0 || result == 1)) {
            double correlation = new PearsonsCorrelation().correlation(first, second);
            if (correlation >= Math.max(STRONG_CORRELATION, 2 / Math.sqrt(first.length)) && !race.tieBroken) {
                clauses.add(Text.format(
                        "%s have a correlation of %s, and on pass/fail results so correlated the true chance of a"
                                + " correct selection can be several points lower (about 91% for a wanted 95% at 0.5)",
                        leaders, Text.rounded(correlation, 2)));
            }
        }
    }

    /** Warns at three standard errors, so that independent results are seldom accused. */
    private void warnOfAutocorrelation(int batchSize) {
        double[] batches = new double[first.length / batchSize];
        if (batches.length < ENOUGH_ROWS) {
            return;
        }
        for (int i = 0; i < batches.length * batchSize; i++) {
            batches[i / batchSize] += first[i] - second[i];
        }
        double autocorrelation = new PearsonsCorrelation()
                .correlation(
                        Arrays.copyOf(batches, batches.length - 1), Arrays.copyOfRange(batches, 1, batches.length));
        if (autocorrelation > Math.max(0.1, 3 / Math.sqrt(batches.length))) {
            clauses.add(Text.format(
                    "successive differences of %s have an autocorrelation of %s, which makes a selection less sure than"
                            + " stated, so raise batch_size",
                    leaders, Text.rounded(autocorrelation, 2)));
        }
    }

    private String list(int[] systems) {
        List<String> names = new ArrayList<>();
        int named = systems.length > MOST_NAMES ? MOST_NAMES - 1 : systems.length;
        Arrays.stream(systems, 0, named).mapToObj(replay.names::get).forEach(names::add);
        if (named < systems.length) {
            names.add(Text.count(systems.length - named, "other"));
        }
        return Text.list(names, "and");
    }
}
