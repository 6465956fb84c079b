package org.verdict.question.best;

import java.util.List;
import org.verdict.comparison.Comparison;
import org.verdict.comparison.Comparison.Difference;
import org.verdict.comparison.Comparison.Standing;
import org.verdict.sheet.declare.Block;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Names;

/** The outputs that are tables of groups. */
record ComparisonTables(Study study, Comparison result) {
    static Block groupsHeader() {
        return Block.row("name", "n", "mean", "lower", "upper", "contender", "more");
    }

    static Block differencesHeader() {
        return Block.row("name", "difference", "lower", "upper");
    }

    /** A limit that may be infinite either way. */
    static Object limit(double value) {
        return value == Double.NEGATIVE_INFINITY ? "-∞" : Cell.limit(value);
    }

    /** A figure that may be unknown. */
    static Object figure(double value) {
        return Double.isFinite(value) ? value : "";
    }

    Block groups() {
        Block table = groupsHeader();
        double[] further = result.further();
        for (Standing standing : result.standings()) {
            table.add(
                    name(standing.group()),
                    study.size(standing),
                    figure(standing.mean()),
                    limit(standing.lower()),
                    limit(standing.upper()),
                    standing.contender() ? 1 : 0,
                    figure(further[standing.group()]));
        }
        return table;
    }

    Block differences() {
        Block table = differencesHeader();
        List<Difference> all = study.control().isPresent()
                ? result.differencesFrom(study.control().getAsInt())
                : result.differencesFromLeader(result.standings().size());
        all.forEach(
                one -> table.add(name(one.group()), figure(one.estimate()), limit(one.lower()), limit(one.upper())));
        return table;
    }

    private Object name(int group) {
        return Names.asCell(study.samples().names().get(group));
    }
}
