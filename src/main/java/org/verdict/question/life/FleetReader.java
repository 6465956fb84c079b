package org.verdict.question.life;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.verdict.internal.Option;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.question.life.Fleet.Lot;
import org.verdict.question.life.LifeLayout.Group;
import org.verdict.table.Categories;
import org.verdict.table.Column;
import org.verdict.table.Reading;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.Listing;
import org.verdict.table.words.Names;

/** Joins to each life what the other columns of its row say: its age at entry, stress, cause of failure and group. */
final class FleetReader {
    private static final int MOST_NAMES = 50;

    /** A unit that failed at the age at which it entered was watched for this share of that age. */
    private static final double MOMENT = 1e-9;

    private final LifeQuestion asked;
    private final LifeLayout layout;
    private final Optional<Column> entered;
    private final Optional<Column> stress;
    private final Optional<Column> modes;
    private final Optional<Column> groups;

    FleetReader(Reading reading, LifeQuestion asked, LifeLayout layout) {
        this.asked = asked;
        this.layout = layout;
        entered = reading.named(asked.entered());
        stress = reading.named(asked.stress());
        modes = reading.named(asked.modes());
        groups = reading.named(asked.groups());
        modes.ifPresent(reading::keepBlanks);
        entered.ifPresent(reading::keepBlanks);
        if (groups.isPresent() && (modes.isPresent() || stress.isPresent())) {
            throw new WrongKindException(
                    "groups cannot go with modes or stress: give %s instead.",
                    groups.get().as("by"));
        }
        Stream.of(entered, stress, groups).flatMap(Optional::stream).forEach(this::checkListed);
    }

    Fleet fleet() {
        Optional<double[]> entries = entered.map(this::entries);
        Optional<double[]> stresses = stress.map(Column::numbers);
        Optional<Categories> causes = modes.map(Column::names);
        Optional<Categories> names = groups.map(Column::groups);
        Map<String, Integer> modeCodes = new LinkedHashMap<>();
        Map<String, Integer> groupCodes = new LinkedHashMap<>();
        List<Lot> lots = new ArrayList<>();
        for (Group group : layout.groups()) {
            int row = group.row();
            double level = stresses.map(all -> all[row]).orElse(0.0);
            if (Double.isNaN(level)) {
                throw stress.orElseThrow().refusal(row, "a stress for every unit");
            }
            lots.add(new Lot(
                    group.start(),
                    group.end(),
                    group.count(),
                    entries.map(all -> entry(all[row], group)).orElse(0.0),
                    level + 0.0,
                    causes.filter(any -> group.failed())
                            .map(all -> code(modeCodes, all, row, "an unknown mode"))
                            .orElse(-1),
                    names.map(all -> code(groupCodes, all, row, "(blank)")).orElse(-1)));
        }
        List<String> modeNames = few(modeCodes, modes);
        Optional<String> studied = studied();
        return new Fleet(
                List.copyOf(lots),
                Stream.concat(modeNames.stream(), studied.stream()).distinct().toList(),
                studied,
                few(groupCodes, groups));
    }

    /** A mode that the table has is one to study even where no row that is kept has it. */
    private Optional<String> studied() {
        if (Cell.isBlank(asked.mode())) {
            return Optional.empty();
        }
        Column column = modes.orElseThrow(() -> new WrongKindException("mode needs modes, the column of causes."));
        List<String> known = column.unfiltered().names().labels().stream()
                .filter(name -> !FailureModes.isNoCause(name))
                .toList();
        return Optional.of(Stream.concat(column.names().labels().stream().filter(known::contains), known.stream())
                .filter(name -> Names.key(name).equals(Names.key(asked.mode())))
                .findFirst()
                .orElseThrow(() -> new WrongKindException(
                        "mode is %s, but the causes in %s are %s.",
                        Cell.describe(asked.mode()), column.quoted(), known.isEmpty() ? "none" : Listing.of(known))));
    }

    private double[] entries(Column column) {
        if (LifeColumns.isCalendar(column)) {
            throw new WrongKindException(
                    "%s holds dates, but entered must hold ages: subtract the date on which each unit started.",
                    column.quoted());
        }
        return column.numbers();
    }

    private double entry(double age, Group group) {
        Column column = entered.orElseThrow();
        if (!(age > 0)) {
            if (age < 0) {
                throw new InputException(
                        "%s is %s, but an age at entry must be 0 or more.", column.address(group.row()), age);
            }
            return 0;
        }
        if (group.failed() && group.start() < group.end()) {
            throw new WrongKindException(
                    "entered needs exact times of failure: give %s, or leave it out.", new Option("timing", "exact"));
        }
        if (age > group.start()) {
            throw new InputException(
                    "%s is %s, but a unit cannot enter after its last age, which is %s.",
                    column.address(group.row()), age, group.start());
        }
        return Math.min(age, group.start() * (1 - MOMENT));
    }

    private void checkListed(Column column) {
        if (layout.groups().stream().anyMatch(group -> group.row() == Group.UNLISTED)) {
            throw new WrongKindException(
                    "%s says nothing of the survivors that have no row: list them with their time.", column.quoted());
        }
    }

    private static int code(Map<String, Integer> codes, Categories names, int row, String blank) {
        int code = names.codes()[row];
        return codes.computeIfAbsent(
                code == Categories.MISSING ? blank : names.labels().get(code), any -> codes.size());
    }

    private static List<String> few(Map<String, Integer> codes, Optional<Column> column) {
        if (codes.size() > MOST_NAMES) {
            throw new InputException(
                    "%s has %s different names, but at most %s can be fitted: merge the rare ones.",
                    column.orElseThrow().quoted(), codes.size(), MOST_NAMES);
        }
        return List.copyOf(codes.keySet());
    }
}
