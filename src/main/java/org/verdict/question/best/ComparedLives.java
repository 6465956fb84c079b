package org.verdict.question.best;

import java.util.List;
import java.util.stream.Collectors;
import org.verdict.internal.Text;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.numerics.InputException;
import org.verdict.question.Answer.Wording;
import org.verdict.question.Check;
import org.verdict.question.Glance;
import org.verdict.question.Sketch;
import org.verdict.question.best.BestQuestion.Display;
import org.verdict.question.best.BestQuestion.Outputs;
import org.verdict.question.best.BestQuestion.State;
import org.verdict.question.life.LifeComparison;
import org.verdict.question.life.LifeComparison.Standing;
import org.verdict.sheet.declare.Block;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/** A comparison of lives, some of which have not ended. A group's life stands where its mean would. */
record ComparedLives(LifeComparison lives) implements Result {
    @Override
    public Outputs word(BestQuestion asked, Study study) {
        List<String> names = study.samples().names();
        List<Standing> standings = lives.standings();
        State verdict = State.valueOf(lives.verdict().name());
        String life = lives.percent() == 50 ? "median life" : Text.format("B%s life", lives.percent());
        return new Outputs(
                verdict,
                Names.asCell(names.get(standings.get(0).group())),
                lives.contenders().stream().map(one -> names.get(one.group())).collect(Collectors.joining(", ")),
                lives.contenders().size(),
                () -> {
                    throw new InputException("pcs_bound is not known for lives that have not all ended.");
                },
                () -> {
                    if (verdict == State.UNDECIDED) {
                        throw new InputException(
                                "more is not known for lives that have not all ended; VERDICT_LIFE_N plans such a"
                                        + " test.");
                    }
                    return 0;
                },
                Cell.limit(lives.shortfall()),
                () -> groups(names, verdict),
                () -> differences(names, study.control().orElse(standings.get(0).group())),
                new DataPoints(study, standings.stream().map(Standing::group).toList())::table,
                life,
                1,
                new Wording(lives::answer, lives.warnings(), lives.method()),
                new Display(
                        false,
                        false,
                        "Units",
                        Text.capitalised(life),
                        study.samples().subject(),
                        DataPoints.caption(study)));
    }

    @Override
    public List<Check> checks(Study study) {
        return List.of();
    }

    @Override
    public Glance glance(BestQuestion asked, Study study) {
        List<Standing> standings = lives.standings();
        return new Glance(
                lives.headline(),
                lives.contenders().size(),
                "a winner",
                1 - asked.confidence(),
                () -> Sketch.of(
                        standings.stream()
                                .mapToDouble(one -> one.life().value())
                                .toArray(),
                        place -> standings.get(place).contender()));
    }

    private Block groups(List<String> names, State verdict) {
        Block table = ComparisonTables.groupsHeader();
        for (Standing one : lives.standings()) {
            boolean contends = lives.contenders().contains(one);
            table.add(
                    Names.asCell(names.get(one.group())),
                    one.n(),
                    ComparisonTables.figure(one.life().value()),
                    ComparisonTables.limit(one.lower()),
                    ComparisonTables.limit(one.upper()),
                    contends ? 1 : 0,
                    contends && verdict == State.UNDECIDED ? "" : 0);
        }
        return table;
    }

    /** The limits of each ratio, at the life that is estimated for the group that the others are set against. */
    private Block differences(List<String> names, int base) {
        double life = lives.standings().stream()
                .filter(one -> one.group() == base)
                .findFirst()
                .orElseThrow()
                .life()
                .value();
        if (!Double.isFinite(life)) {
            throw new InputException(
                    "%s has too few failures to estimate its life: give another group as control.", names.get(base));
        }
        Block table = ComparisonTables.differencesHeader();
        lives.standings().stream().filter(one -> one.group() != base).forEach(one -> {
            LifeEstimate ratio = lives.ratio(one.group(), base);
            table.add(
                    Names.asCell(names.get(one.group())),
                    ComparisonTables.figure(life * (ratio.value() - 1)),
                    ComparisonTables.limit(life * (ratio.lower() - 1)),
                    ComparisonTables.limit(life * (ratio.upper() - 1)));
        });
        return table;
    }
}
