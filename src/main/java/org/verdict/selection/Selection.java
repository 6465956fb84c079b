package org.verdict.selection;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.verdict.numerics.InputException;

/** What a {@link Procedure} makes of the results recorded so far: a selection, or what to sample next. Immutable. */
public final class Selection {
    private final OptionalInt selected;
    private final int stage;
    private final long observations;
    private final List<String> next;
    private final List<SelectionWarning> warnings;
    private final String status;
    private final List<Standing> standings;
    private final Supplier<Trace> trace;

    /** Which mean is the best. */
    public enum Goal {
        LARGEST,
        SMALLEST
    }

    /**
     * Where one system stands.
     *
     * @param observations the number of its results that the procedure has used
     * @param mean their mean; NaN if there are none
     * @param eliminatedAt empty while it is in the race, and for the selected system
     */
    public record Standing(String name, int observations, double mean, OptionalInt eliminatedAt) {}

    /** The race is not kept, because among a thousand systems it holds megabytes of variances. */
    private Selection(Supplier<RecordedRace> fresh) {
        RecordedRace replay = fresh.get();
        boolean advanced = true;
        while (advanced) {
            advanced = replay.advance();
        }
        Race race = replay.race;
        selected = race.selected();
        stage = race.stage();
        observations = race.observations();
        next = Arrays.stream(replay.awaited()).mapToObj(replay.names::get).toList();
        warnings = RaceDiagnostics.of(replay);
        status = new SelectionStatus(replay).sentence(warnings);
        standings = IntStream.range(0, race.systems)
                .mapToObj(system -> new Standing(
                        replay.names.get(system),
                        race.observations(system),
                        Arrays.stream(replay.used(system)).average().orElse(Double.NaN),
                        race.eliminatedAt(system)))
                .toList();
        int[] ranking = race.ranking();
        trace = () -> Trace.of(fresh.get(), stage, ranking[0], ranking[1]);
    }

    /**
     * Runs a procedure as far as the results allow. Results that it does not ask for, after a system's elimination or
     * after the selection, change nothing but the warnings.
     *
     * @param results for each system its results in order, with NaN for a gap; they may differ in number
     * @throws MissingResultException if the procedure meets a gap
     */
    public static Selection of(Procedure procedure, Goal goal, List<String> names, double[]... results) {
        SelectionArguments.systems("data", results.length);
        if (names.size() != results.length) {
            throw new InputException("There are %s names for %s systems.", names.size(), results.length);
        }
        List<String> ownNames = List.copyOf(names);
        double[][] own = Arrays.stream(results).map(double[]::clone).toArray(double[][]::new);
        return new Selection(() -> new RecordedRace(procedure.start(own.length), ownNames, own, goal == Goal.SMALLEST));
    }

    /** The selected system; empty while sampling must go on. */
    public OptionalInt selected() {
        return selected;
    }

    /** The number of stages run. */
    public int stage() {
        return stage;
    }

    /** The number of results used, of all systems together. */
    public long observations() {
        return observations;
    }

    /** The names of the systems to sample next; none once one is selected. */
    public List<String> next() {
        return next;
    }

    /** The reasons to trust the result less than the procedure promises, gravest first. */
    public List<SelectionWarning> warnings() {
        return warnings;
    }

    /** One English sentence on what the result means, with its {@link #warnings}. */
    public String status() {
        return status;
    }

    /** Where each system stands. */
    public List<Standing> standings() {
        return standings;
    }

    /** The course of the run, which is repeated to record it. */
    public Trace trace() {
        return trace.get();
    }
}
