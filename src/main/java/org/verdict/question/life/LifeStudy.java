package org.verdict.question.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.verdict.lifetime.AcceleratedLife;
import org.verdict.lifetime.CompetingModes;
import org.verdict.lifetime.FailureForecast;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifePoint;
import org.verdict.lifetime.LifeResult;
import org.verdict.numerics.InputException;
import org.verdict.question.life.Fleet.Lot;

/**
 * All that the methods find for one question.
 *
 * @param pooled the analysis of one sample, which is the result unless that combines modes
 * @param parts the modes, or else the groups or the levels of stress
 * @param expected the failures within the horizon
 */
record LifeStudy(
        LifeResult result,
        LifeResult pooled,
        List<Part> parts,
        Optional<AcceleratedLife> accelerated,
        Optional<FailureForecast> forecast,
        Optional<LifeEstimate> expected) {
    /** The level of each test of an accelerated model. There are two, beside that of the fit. */
    private static final double STRESS_LEVEL = 0.025;

    /**
     * A mode, a group or a level of stress.
     *
     * @param result the analysis of its own units
     * @param fit its curve, once ages are divided by {@code factor}
     * @param bLifeWithout for a mode, the B-life of the units if it were removed; else NaN
     */
    record Part(
            String name,
            LifeResult result,
            Optional<LifeFit> fit,
            double factor,
            LifeEstimate bLife,
            double bLifeWithout,
            Optional<AcceleratedLife> accelerated) {
        static Part of(String name, LifeResult result) {
            return new Part(name, result, result.fit(), 1, result.bLife(), Double.NaN, Optional.empty());
        }

        List<LifePoint> points() {
            return result.points();
        }
    }

    static LifeStudy of(LifeAnalysis method, LifeTerms terms) {
        Optional<AcceleratedLife> accelerated = terms.stress()
                .map(stress -> AcceleratedLife.of(method, terms.data(), stress.use(), stress.laws())
                        .orElseThrow(() -> new InputException(
                                "To show how life depends on %s takes at least %s failures at different ages, at"
                                        + " two of its levels or"
                                        + " more: test for longer, or leave stress out and ask about each level"
                                        + " with by.",
                                stress.name(), LifeAnalysis.FEWEST_FAILURES + 1)));
        LifeResult pooled = accelerated.map(AcceleratedLife::result).orElseGet(() -> method.run(terms.data()));
        Fleet fleet = terms.fleet();
        LifeResult result = pooled;
        List<Part> parts = fleet.modes().isEmpty()
                ? accelerated.map(found -> levels(method, terms, found)).orElseGet(() -> groups(method, fleet))
                : modes(method, terms);
        if (fleet.studied().isEmpty()
                && fleet.modes().size() > 1
                && pooled.fit().isPresent()
                && parts.stream().anyMatch(mode -> mode.fit().isPresent())) {
            CompetingModes modes =
                    CompetingModes.of(pooled, parts.stream().map(Part::result).toList(), terms.confidence());
            result = modes.together();
            parts = withGains(parts, modes);
        }
        Fleet running = fleet.where(lot -> !lot.failed());
        Optional<FailureForecast> forecast = terms.asked().horizon().isPresent()
                        && pooled.fit().isPresent()
                        && !running.lots().isEmpty()
                ? Optional.of(new FailureForecast(pooled, running.data(), terms.confidence()))
                : Optional.empty();
        return new LifeStudy(
                result,
                pooled,
                parts,
                accelerated,
                forecast,
                forecast.map(next -> next.between(0, terms.asked().horizon().orElseThrow())));
    }

    /** Whether the answers add up several modes, each with a fit of its own. */
    boolean combinesModes() {
        return result != pooled;
    }

    boolean fitsPoorly() {
        return result.fitsPoorly() || !sharesShape() || !followsLaw();
    }

    boolean sharesShape() {
        return models().stream().allMatch(found -> found.shapeP().orElse(1) >= STRESS_LEVEL);
    }

    boolean followsLaw() {
        return models().stream().allMatch(found -> found.lawP().orElse(1) >= STRESS_LEVEL);
    }

    /** The accelerated models on which the answers rest. */
    List<AcceleratedLife> models() {
        return combinesModes()
                ? parts.stream().flatMap(mode -> mode.accelerated().stream()).toList()
                : accelerated.stream().toList();
    }

    /** The failure rate of the units that reach an age, or NaN. */
    double hazard(double time) {
        double all = pooled.fit().map(fit -> fit.hazard(time)).orElse(Double.NaN);
        return combinesModes()
                ? parts.stream()
                        .mapToDouble(mode -> mode.fit()
                                .map(fit -> fit.hazard(time))
                                .orElse(all
                                        * mode.result().data().failures()
                                        / pooled.data().failures()))
                        .sum()
                : all;
    }

    /**
     * The commonest come first. Under stress, a mode that failed at one level says nothing by itself of life in use.
     */
    private static List<Part> modes(LifeAnalysis method, LifeTerms terms) {
        List<Part> modes = new ArrayList<>();
        for (String name : terms.fleet().modes()) {
            Fleet own = terms.fleet().studying(name);
            Optional<AcceleratedLife> found = terms.stress()
                    .flatMap(stress -> AcceleratedLife.of(method, own.data(), stress.use(), stress.laws()));
            LifeResult result = found.map(AcceleratedLife::result)
                    .orElseGet(() ->
                            terms.stress().isEmpty() ? method.run(own.data()) : method.withoutFit(own.plainData()));
            LifeEstimate life = terms.stress().isPresent() && found.isEmpty()
                    ? new LifeEstimate(Double.NaN, Double.NaN, Double.NaN)
                    : result.bLife();
            modes.add(new Part(name, result, result.fit(), 1, life, Double.NaN, found));
        }
        modes.sort(Comparator.comparingInt(mode -> -mode.result().data().failures()));
        return List.copyOf(modes);
    }

    private static List<Part> withGains(List<Part> parts, CompetingModes modes) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    Part mode = parts.get(i);
                    return new Part(
                            mode.name, mode.result, mode.fit, 1, mode.bLife, modes.bLifeWithout(i), mode.accelerated);
                })
                .toList();
    }

    private static List<Part> groups(LifeAnalysis method, Fleet fleet) {
        List<Part> groups = new ArrayList<>();
        for (int i = 0; i < fleet.groups().size(); i++) {
            int group = i;
            Fleet own = fleet.where(lot -> lot.group() == group);
            if (own.hasAges()) {
                groups.add(Part.of(fleet.groups().get(i), method.run(own.data())));
            }
        }
        return List.copyOf(groups);
    }

    /** Each level's curve is that in use, moved by the law. */
    private static List<Part> levels(LifeAnalysis method, LifeTerms terms, AcceleratedLife found) {
        double[] levels = terms.fleet().lots().stream()
                .mapToDouble(Lot::stress)
                .distinct()
                .sorted()
                .toArray();
        double life = found.result().bLife().value();
        List<Part> parts = new ArrayList<>();
        for (double level : levels.length > AcceleratedLife.MOST_LEVELS ? new double[0] : levels) {
            double factor = found.factorAt(level);
            parts.add(new Part(
                    terms.stress().orElseThrow().spell(level),
                    method.withoutFit(
                            terms.fleet().where(lot -> lot.stress() == level).plainData()),
                    found.result().fit(),
                    factor,
                    new LifeEstimate(life * factor, Double.NaN, Double.NaN),
                    Double.NaN,
                    Optional.empty()));
        }
        return List.copyOf(parts);
    }
}
