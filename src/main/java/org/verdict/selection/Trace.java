package org.verdict.selection;

import java.util.ArrayList;
import java.util.List;
import org.verdict.numerics.InputException;
import org.verdict.selection.Race.ChartPoint;

/**
 * The course of a {@link Selection}, a row per stage, with NaN where there is nothing to show. The columns are the
 * stage, the statistic that decides, its upper and lower limits, and then one for each system. The statistic follows
 * the two systems that lasted longest, the leader and its rival.
 *
 * <table>
 *   <caption>What the columns hold</caption>
 *   <tr><th>Procedure<th>Statistic<th>Each system
 *   <tr><td>Kim and Nelson<td>the leader's sum less the rival's<td>the leader's sum less its own
 *   <tr><td>B<sub>P</sub><td>g of the rival<td>its g
 *   <tr><td>B<sub>BKS</sub><td>z<td>its successes
 *   <tr><td>B<sub>BK</sub><td>the leader's successes<td>its successes, at the stages that sampled it
 *   <tr><td>B<sub>SH</sub><td>the leader's successes less the rival's<td>its successes
 * </table>
 *
 * <p>The columns of the systems are left out where they would take the table past a million numbers.
 */
public record Trace(List<String> titles, List<double[]> rows) {
    private static final int MOST_NUMBERS = 1_000_000;
    private static final int COMMON_COLUMNS = 4;

    static Trace of(RecordedRace replay, int stages, int leader, int rival) {
        if (stages > MOST_NUMBERS / COMMON_COLUMNS) {
            throw new InputException(
                    "The trace has %s stages, but at most %s can be listed.", stages, MOST_NUMBERS / COMMON_COLUMNS);
        }
        Race race = replay.race;
        String statistic = race.statisticTitle(replay.names.get(leader), replay.names.get(rival));
        List<String> titles = new ArrayList<>(List.of("stage", statistic, "upper limit", "lower limit"));
        int shown = (long) stages * (COMMON_COLUMNS + race.systems) <= MOST_NUMBERS ? race.systems : 0;
        titles.addAll(replay.names.subList(0, shown));
        List<double[]> rows = new ArrayList<>();
        int[] taken = new int[shown];
        while (replay.advance()) {
            ChartPoint point = race.chartPoint(leader, rival);
            double[] row = new double[titles.size()];
            row[0] = race.stage;
            row[1] = point.statistic();
            row[2] = point.upper();
            row[3] = point.lower();
            for (int system = 0; system < shown; system++) {
                boolean sampled = race.observations(system) > taken[system];
                row[COMMON_COLUMNS + system] = sampled ? race.score(system, leader) : Double.NaN;
                taken[system] = race.observations(system);
            }
            rows.add(row);
        }
        return new Trace(List.copyOf(titles), List.copyOf(rows));
    }
}
