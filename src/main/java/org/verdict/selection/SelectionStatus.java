package org.verdict.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.verdict.internal.Text;

/** Words the sentence of {@link Selection#status}. It judges nothing: the race and {@link RaceDiagnostics} do that. */
final class SelectionStatus
        implements Guarantee.Visitor<String>, Remark.Visitor<String>, SelectionWarning.Visitor<String> {
    private static final int MOST_NAMES = 6;

    private final RecordedRace replay;
    private final Race race;
    private final String leaders;
    private final List<String> clauses = new ArrayList<>();

    SelectionStatus(RecordedRace replay) {
        this.replay = replay;
        this.race = replay.race;
        this.leaders = list(Arrays.copyOf(race.ranking(), 2));
    }

    String sentence(List<SelectionWarning> warnings) {
        if (race.left == 1) {
            describeSelection(warnings.stream().noneMatch(SelectionStatus::voidsPromise));
        } else {
            describeWait();
        }
        // A broken tie qualifies the selection itself, so it is said next to it.
        Predicate<SelectionWarning> isTie = SelectionWarning.TieBroken.class::isInstance;
        warnings.stream().filter(isTie).map(warning -> warning.accept(this)).forEach(clauses::add);
        race.remark().map(remark -> remark.accept(this)).ifPresent(clauses::add);
        warnings.stream()
                .filter(isTie.negate())
                .map(warning -> warning.accept(this))
                .forEach(clauses::add);
        return String.join("; ", clauses) + ".";
    }

    private static boolean voidsPromise(SelectionWarning warning) {
        return warning instanceof SelectionWarning.FewEvents
                || warning instanceof SelectionWarning.Autocorrelated
                || warning instanceof SelectionWarning.Understated;
    }

    private RowEvidence rows() {
        return new RowEvidence(replay, ((KimNelsonRace) race).procedure);
    }

    private void describeSelection(boolean promised) {
        clauses.add(Text.format(
                "Stop and select %s: after %s and %s, %s",
                replay.names.get(race.alive[0]),
                Text.count(race.stage, "stage"),
                Text.count(race.observations, "observation"),
                promised ? race.guarantee().accept(this) : "the chance that the choice is right is not known"));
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

    @Override
    public String visit(Guarantee.ByDifference promise) {
        return Text.format(
                "%sthe choice is right with a chance of %s %s if the best is ahead by %s or more",
                promise.proved() ? "for normal results " : "",
                promise.proved() ? "at least" : "about",
                Text.percent(promise.pStar()),
                promise.delta());
    }

    @Override
    public String visit(Guarantee.ByOddsRatio promise) {
        return Text.format(
                "the choice is right with a chance of at least %s if the best has %s times the odds of the next",
                Text.percent(promise.pStar()), Text.rounded(promise.oddsRatio(), 4));
    }

    @Override
    public String visit(Guarantee.BestOfSample sample) {
        return "no system did better in " + Text.count(sample.n(), "observation") + " each";
    }

    @Override
    public String visit(Guarantee.BestOfCurtailedSample sample) {
        return "no system can do better within " + Text.count(sample.n(), "observation") + " each";
    }

    @Override
    public String visit(Remark.FirstStage first) {
        return "no system can be eliminated before stage " + first.stage();
    }

    @Override
    public String visit(Remark.FixedLength fixed) {
        return "the selection is made at stage " + fixed.stage();
    }

    @Override
    public String visit(Remark.TiedTurns remark) {
        return "where systems tie for the next turn, a fixed pseudo-random choice decides";
    }

    @Override
    public String visit(Remark.Stalled stall) {
        return Text.format(
                "%s %s up to stage %s, so their variance is zero and nothing is eliminated until an update finds"
                        + " that this has changed, or until stage %s",
                list(stall.one(), stall.other()),
                stall.level() ? "were identical" : "kept the same difference",
                stall.lastUpdate(),
                stall.until());
    }

    @Override
    public String visit(Remark.FirstLeadDecides wait) {
        return Text.format(
                "the difference of %s showed no variance, so the first lead decides between them, or else the tie"
                        + " is broken at stage %s",
                leaders, wait.tieBreakAt());
    }

    @Override
    public String visit(Remark.RegionClosed remark) {
        return leaders + " are level and their region has closed, so the next lead decides between them";
    }

    @Override
    public String visit(SelectionWarning.FewEvents few) {
        return Text.format(
                "%s and %s differed in only %s of the %s behind their variance, and on so few events this"
                        + " procedure can be wrong far more often than asked, so %s",
                few.leader(),
                few.rival(),
                few.differing(),
                Text.count(few.rows(), "row"),
                rows().arePassFail()
                        ? "use Paulson's procedure, which holds for pass/fail results of independent systems"
                        : "raise n0 to "
                                + (long) RaceDiagnostics.ENOUGH_RARE_EVENTS
                                        * few.rows()
                                        / Math.max(1, few.differing()));
    }

    @Override
    public String visit(SelectionWarning.Understated pair) {
        return Text.format(
                "over all the rows the difference of %s and %s varies far more than in those behind their"
                        + " variance, so raise n0 to %s",
                pair.leader(), pair.rival(), pair.firstStage());
    }

    @Override
    public String visit(SelectionWarning.NoVariance warning) {
        return "the difference of " + leaders + " showed no variance, so a rare difference may have been missed";
    }

    @Override
    public String visit(SelectionWarning.Correlated pair) {
        return Text.format(
                "%s have a correlation of %s, and on pass/fail results so correlated the true chance of a"
                        + " correct selection can be several points lower (about 91% for a wanted 95% at 0.5)",
                leaders, Text.rounded(pair.correlation(), 2));
    }

    @Override
    public String visit(SelectionWarning.Autocorrelated pair) {
        RowEvidence rows = rows();
        return Text.format(
                "successive differences of %s and %s have an autocorrelation of %s, which can make a selection"
                        + " wrong far more often than asked, so raise batch_size to %s, with n0 at %s",
                pair.leader(),
                pair.rival(),
                Text.rounded(pair.autocorrelation(), 2),
                rows.batchSize(),
                rows.firstStage());
    }

    @Override
    public String visit(SelectionWarning.IdenticalLeaders warning) {
        return leaders + " have been identical in every row, and the procedure cannot separate them until they"
                + " differ, so drop one if they are the same system";
    }

    @Override
    public String visit(SelectionWarning.TieBroken warning) {
        return "there was a tie for first place, which a fixed pseudo-random choice broke";
    }

    private String list(int... systems) {
        List<String> names = new ArrayList<>();
        int named = systems.length > MOST_NAMES ? MOST_NAMES - 1 : systems.length;
        Arrays.stream(systems, 0, named).mapToObj(replay.names::get).forEach(names::add);
        if (named < systems.length) {
            names.add(Text.count(systems.length - named, "other"));
        }
        return Text.list(names, "and");
    }
}
