package org.verdict.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.verdict.internal.Checks;
import org.verdict.internal.Digits;
import org.verdict.internal.Internal;
import org.verdict.internal.Simulation;
import org.verdict.numerics.InputException;

/**
 * A pilot, and then a race in which all alternatives that are still in meet the same random numbers. It goes one result
 * at a time, so that its caller can show progress and stop it at any point.
 */
@Internal
public final class MonteCarlo {
    /** The most alternatives. */
    public static final int MOST_ALTERNATIVES = 200;

    /** The runs of each alternative in the pilot. */
    public static final int PILOT = PilotDraws.RUNS;

    /** The first runs of the pilot, which are typical ones. */
    public static final int TYPICAL_PILOT = PilotDraws.TYPICAL;

    /** Enough runs to show the spread of an alternative that is ruled out at once. */
    private static final int FIRST_STAGE = 30;

    /** Random numbers that the pilot cannot push must show their extremes by themselves. */
    private static final int UNCONTROLLED_FIRST_STAGE = 1000;

    /** How long results that never vary, or never differ, are waited for. An event of 1 in 1,000 then shows at 95%. */
    private static final int PATIENCE = 3000;

    private static final int RUNS_BETWEEN_MARGINS = 500;

    /** With a twentieth of a standard deviation as delta, level alternatives part within a few thousand runs. */
    private static final double DELTA_IN_DEVIATIONS = 0.05;

    private final Model model;
    private final Rules rules;
    private final PilotDraws pilotDraws;
    private final UniformRandomProvider random;
    private final List<double[]> pilot = new ArrayList<>();
    private final List<Outcomes> outcomes;
    private final double[] row;
    private Optional<BettingRace> race = Optional.empty();
    private State state = State.PILOT;
    private int[] alive;
    private int next;
    private int pilotRuns;
    private int stage;
    private int runs;
    private boolean differs;
    private double delta = Double.NaN;

    /** How far it has come. One that was cancelled stays in one of the first two. */
    public enum State {
        PILOT,
        RUNNING,
        /** One alternative is left, or the one result has the runs that were asked for. */
        FINISHED,
        /** The limit on the runs came first. */
        AT_LIMIT
    }

    /** Runs nothing yet. */
    public MonteCarlo(Model model, Rules rules) {
        int alternatives = Checks.whole("The number of alternatives", model.alternatives(), 1, MOST_ALTERNATIVES);
        rules.check(alternatives);
        this.model = model;
        this.rules = rules;
        this.pilotDraws = new PilotDraws(model.draws(), Simulation.random(rules.seed(), 0));
        this.random = Simulation.random(rules.seed(), 1);
        this.outcomes = Stream.generate(Outcomes::new).limit(alternatives).toList();
        this.row = new double[alternatives];
        this.alive = IntStream.range(0, alternatives).toArray();
    }

    /**
     * Takes one result, and says whether more are wanted.
     *
     * @throws InputException with the reason, if it is no number, or the results never vary or never differ
     */
    public boolean step() {
        boolean piloting = state == State.PILOT;
        if (next == 0) {
            model.draw(piloting ? pilotDraws.of(pilotRuns) : PilotDraws.ordinary(model.draws(), random));
        }
        row[alive[next]] = result(alive[next], piloting && pilotRuns >= TYPICAL_PILOT);
        next = (next + 1) % alive.length;
        if (next == 0 && piloting) {
            endPilotRun();
        } else if (next == 0) {
            endStage();
        }
        return state == State.PILOT || state == State.RUNNING;
    }

    public State state() {
        return state;
    }

    public Rules rules() {
        return rules;
    }

    /** The runs of each alternative that the pilot has made. */
    public int pilotRuns() {
        return pilotRuns;
    }

    /** A rough share of the work that is done: of the pilot, and then of the limit or of the evidence needed. */
    public double shareDone() {
        if (state == State.PILOT) {
            return (double) pilotRuns / PILOT;
        }
        return Math.max(
                (double) runs / rules.limit(row.length),
                race.map(BettingRace::shareDone).orElse(0.0));
    }

    /** The runs of all alternatives since the pilot. */
    public int runs() {
        return runs;
    }

    /** The results of an alternative since the pilot. */
    public Outcomes outcomes(int alternative) {
        return outcomes.get(alternative);
    }

    /**
     * The limits of an alternative's mean, once it has a run. Its luck decides when it stops, so a race halves the
     * error.
     */
    public Outcomes.Limits limits(int alternative) {
        return outcomes(alternative).limits(1 - (1 - rules.confidence()) / (race.isPresent() ? 2 : 1), isPassFail());
    }

    /** Whether every result has been 0 or 1. */
    public boolean isPassFail() {
        return outcomes.stream().allMatch(Outcomes::isPassFail);
    }

    /** The alternatives that are not ruled out, in order. */
    public List<Integer> stillIn() {
        return Arrays.stream(alive).boxed().toList();
    }

    /** All alternatives: those that are still in, then those that lasted longest, and then by their means. */
    public List<Integer> ranking() {
        List<Integer> in = stillIn();
        double[] means = outcomes.stream().mapToDouble(Outcomes::mean).toArray();
        return IntStream.range(0, row.length)
                .boxed()
                .sorted(Comparator.comparing((Integer one) -> !in.contains(one))
                        .thenComparing(one -> -outcomes(one).count())
                        .thenComparing(one -> -rules.sign() * means[one]))
                .toList();
    }

    /** The difference that matters in the race: the one given, or else the pilot's suggestion. */
    public double delta() {
        return delta;
    }

    /** The runs in all that a fixed sample would take for the same confidence, once the race has begun. */
    public double fixedSample() {
        return row.length * race.orElseThrow().fixedSample(ranking().get(0), delta);
    }

    /** An alternative's mean and spread in the typical runs that the pilot has made so far. */
    public Outcomes inPilot(int alternative) {
        Outcomes typical = new Outcomes();
        pilot.stream().limit(TYPICAL_PILOT).forEach(results -> typical.add(results[alternative]));
        return typical;
    }

    /** A round difference that is small beside the spread of the pilot's results, if they have one. */
    public OptionalDouble suggestedDelta() {
        double typical = IntStream.range(0, row.length)
                .mapToObj(this::inPilot)
                .sorted(Comparator.comparing(one -> -rules.sign() * one.mean()))
                .limit(2)
                .mapToDouble(Outcomes::deviation)
                .max()
                .orElseThrow();
        double[] all = pilot.stream().flatMapToDouble(Arrays::stream).toArray();
        // Where typical runs do not vary, the extremes are rarer than one in so many.
        double spread = typical > 0 ? typical : (StatUtils.max(all) - StatUtils.min(all)) / TYPICAL_PILOT;
        return spread > 0 ? OptionalDouble.of(Digits.round(DELTA_IN_DEVIATIONS * spread)) : OptionalDouble.empty();
    }

    /** A model may fail on pushed numbers that no ordinary run will meet. */
    private double result(int alternative, boolean pushed) {
        try {
            return Checks.between(
                    model.subject(), model.result(alternative), -Rules.LARGEST_RESULT, Rules.LARGEST_RESULT);
        } catch (InputException e) {
            if (pushed) {
                return Double.NaN;
            }
            throw e;
        }
    }

    private void endPilotRun() {
        if (Arrays.stream(row).noneMatch(Double::isNaN)) {
            pilot.add(row.clone());
            Arrays.stream(alive).forEach(one -> outcomes(one).allowFor(row[one]));
            noteDifferences();
        }
        if (++pilotRuns < PILOT) {
            return;
        }
        if (model.draws() == 0 && model.isControlled()) {
            checkInformative();
        }
        state = State.RUNNING;
        if (row.length > 1) {
            delta = rules.delta().orElseGet(() -> suggestedDelta().orElseThrow(this::neverVaried));
            List<double[]> scores = pilot.stream().map(this::scores).toList();
            race = Optional.of(new BettingRace(scores, isPassFail(), delta, rules.confidence()));
        }
    }

    private void endStage() {
        stage++;
        runs += alive.length;
        Arrays.stream(alive).forEach(one -> outcomes(one).add(row[one]));
        noteDifferences();
        race.ifPresent(running -> running.observe(scores(row)));
        if (isInformative() && stage >= (model.isControlled() ? FIRST_STAGE : UNCONTROLLED_FIRST_STAGE) && judge()) {
            state = State.FINISHED;
        } else if (runs + alive.length > rules.limit(row.length)) {
            state = race.isEmpty() && rules.delta().isEmpty() ? State.FINISHED : State.AT_LIMIT;
        }
        if (stage == PATIENCE || state != State.RUNNING) {
            checkInformative();
        }
    }

    /** Rules out whom it can, and says whether the answer is there. */
    private boolean judge() {
        if (race.isPresent()) {
            race.get().screen();
            alive = race.get().alive();
            return alive.length == 1;
        }
        // The looks grow apart, since each goes through all the results.
        if (rules.delta().isEmpty() || stage % (RUNS_BETWEEN_MARGINS * (1 + stage / 20_000)) != 0) {
            return false;
        }
        Outcomes.Limits limits = limits(0);
        double mean = outcomes(0).mean();
        return Math.max(mean - limits.lower(), limits.upper() - mean)
                <= rules.delta().getAsDouble();
    }

    private void noteDifferences() {
        differs = differs || row.length == 1 || Arrays.stream(alive).anyMatch(one -> row[one] != row[alive[0]]);
    }

    private boolean isInformative() {
        return differs && outcomes.stream().anyMatch(Outcomes::varies);
    }

    private void checkInformative() {
        if (outcomes.stream().noneMatch(Outcomes::varies)) {
            throw neverVaried();
        }
        if (!differs) {
            throw new InputException(
                    "%s does not depend on the decision: all the alternatives gave the same result in each of %s runs.",
                    model.subject(), pilotRuns + stage);
        }
    }

    private InputException neverVaried() {
        return new InputException(
                "%s has no randomness: it did not change in %s runs. It must depend on RAND(), RANDBETWEEN() or the"
                        + " like.",
                model.subject(), pilotRuns + stage);
    }

    private double[] scores(double[] results) {
        return Arrays.stream(results).map(result -> rules.sign() * result).toArray();
    }
}
