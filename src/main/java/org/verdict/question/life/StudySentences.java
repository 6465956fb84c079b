package org.verdict.question.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verdict.internal.Digits;
import org.verdict.internal.Message;
import org.verdict.internal.Option;
import org.verdict.internal.Text;
import org.verdict.lifetime.AcceleratedLife;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeResult;
import org.verdict.lifetime.LifeWarning;
import org.verdict.lifetime.StressLaw;
import org.verdict.question.Check;
import org.verdict.question.life.Fleet.Lot;
import org.verdict.question.life.LifeStudy.Part;
import org.verdict.sheet.declare.Words;
import org.verdict.table.words.Listing;

/** What {@code VERDICT_LIFE} says of modes, groups, stress and the failures to come. */
record StudySentences(LifeTerms question, LifeStudy study) {
    /** The prediction limits were measured from so many failures up. */
    private static final int FEWEST_TO_FORECAST = 10;

    /** A forecast is doubted if it takes the oldest units past this multiple of any age that was seen. */
    private static final double LONGEST_FORECAST = 3;

    /** Such as "10% fail by 120 hours for A and 300 hours for B". */
    static String each(LifeTerms question, List<Part> parts) {
        Map<Boolean, List<Part>> known = parts.stream()
                .collect(Collectors.partitioningBy(
                        part -> part.bLife().value() > 0 || part.bLife().lower() > 0));
        List<String> clauses = new ArrayList<>();
        if (!known.get(true).isEmpty()) {
            clauses.add(Text.format(
                    "%s% fail by %s",
                    question.percent(),
                    Listing.of(known.get(true).stream()
                            .map(part -> age(question, part.bLife()) + " for " + part.name())
                            .toList())));
        }
        if (!known.get(false).isEmpty()) {
            clauses.add("too few failed to say for "
                    + Listing.of(known.get(false).stream().map(Part::name).toList()));
        }
        return String.join("; ", clauses);
    }

    /** The sentence on the failures to come, with a space after it; or "". */
    String forecast() {
        return study.expected()
                .map(next -> Text.format(
                        "Of the %s still running, expect %s to fail in the next %s (%s prediction limits: %s to %s). ",
                        running(),
                        Text.rounded(next.value(), Digits.whole(next.value(), 2)),
                        question.time(question.asked().horizon().orElseThrow()),
                        Text.percent(question.confidence()),
                        next.lower(),
                        next.upper()))
                .orElse("");
    }

    String whyNoForecast() {
        if (question.asked().horizon().isEmpty()) {
            return "A forecast needs horizon, the further time.";
        }
        return running() == 0
                ? "No unit is still running, so there is nothing to forecast."
                : "A forecast needs a life curve, and none could be fitted.";
    }

    /** The sentences that follow the answer, with a space before each; or "". */
    String findings() {
        if (study.combinesModes()) {
            Part worst = study.parts().stream()
                    .max(Comparator.comparingDouble(Part::bLifeWithout))
                    .orElseThrow();
            return Text.format(
                    " By mode, %s. Removing %s would gain most: %s% would then fail by %s%s.",
                    Listing.of(study.parts().stream()
                            .map(mode -> mode.result().data().failures() + " failed by " + mode.name())
                            .toList()),
                    worst.name(),
                    question.percent(),
                    age(question, new LifeEstimate(worst.bLifeWithout(), 0, 0)),
                    worst.bLifeWithout() > study.result().data().lastTime() ? " (an extrapolation)" : "");
        }
        if (question.fleet().hasGroups()) {
            return " Taken apart, " + each(question, study.parts()) + ".";
        }
        return study.accelerated().map(StudySentences::law).orElse("");
    }

    /** All warnings, the gravest first. */
    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        question.stress().ifPresent(stress -> addStressWarnings(warnings, stress));
        if (question.asked().horizon().isPresent()) {
            forecastWarning().ifPresent(warnings::add);
        }
        LifeResult result = study.result();
        if (result.fit().isPresent() && result.bLife().value() < result.data().firstEntry()) {
            warnings.add(Message.of(
                    "No unit was watched before %s, so the time by which %s% fail is an extrapolation, which"
                            + " misses early failures.",
                    question.withUnit(Text.rounded(result.data().firstEntry(), 3)), question.percent()));
        }
        if (study.combinesModes()) {
            study.parts().stream()
                    .filter(mode -> mode.result().fitsPoorly())
                    .forEach(mode -> warnings.add(Message.of(
                            "The fit is poor for %s; give %s to see where.",
                            mode.name(), new Option("mode", mode.name()))));
        }
        warnings.addAll(LifeWarnings.of(question, result, !study.combinesModes()));
        return warnings;
    }

    List<Check> checks() {
        LifeResult result = study.result();
        if (result.fit().isEmpty()) {
            return List.of(new Check("Enough failures to fit a curve", false));
        }
        List<Check> checks = new ArrayList<>(List.of(
                Check.unless("Enough failures to fit a curve", result.warnings(), LifeWarning.FewFailures.class),
                new Check("The curve fits the failures", !result.fitsPoorly()),
                Check.unless(
                        "The answer lies among the ages seen",
                        result.warnings(),
                        LifeWarning.LifeExtrapolated.class,
                        LifeWarning.TimeExtrapolated.class,
                        LifeWarning.LifeBeforeData.class)));
        if (study.models().stream().anyMatch(found -> found.shapeP().isPresent())) {
            checks.add(new Check("The levels of stress share a shape", study.sharesShape()));
        }
        if (study.models().stream().anyMatch(found -> found.lawP().isPresent())) {
            checks.add(new Check("The levels follow the law", study.followsLaw()));
        }
        question.stress().ifPresent(any -> checks.add(new Check("The stress in use is near those tested", !isFar())));
        return checks;
    }

    /** What is added to the account of the method. */
    String method() {
        StringBuilder text = new StringBuilder();
        if (study.combinesModes()) {
            text.append("Each mode is fitted by maximum likelihood, with the units that failed otherwise as running."
                    + " The modes are"
                    + " taken to be independent, so their hazards add up; the limits combine each mode's"
                    + " likelihood-ratio limits.");
        } else {
            question.fleet()
                    .studied()
                    .ifPresent(any -> text.append(" Units that failed by another mode count as running until then."));
        }
        study.models().stream()
                .findFirst()
                .ifPresent(found -> text.append(Text.format(
                        " All levels of stress share a shape, and the scale follows the %s law%s.",
                        name(found.law()),
                        found.otherLaws().isEmpty()
                                ? ""
                                : "; the limits take in the "
                                        + name(found.otherLaws().get(0)) + " law's too")));
        if (question.asked().entered().isNamed()) {
            text.append(" Each unit counts only from its age at entry (left truncation).");
        }
        study.forecast()
                .ifPresent(
                        any -> text.append(" The prediction limits allow both for chance and for the error of one curve"
                                + " fitted to all the failures studied."));
        return text.toString();
    }

    private void addStressWarnings(List<Message> warnings, Stress stress) {
        if (!study.sharesShape()) {
            warnings.add(Message.of(
                    "The levels of %s do not share a shape, as if units failed in another way at some; leave"
                            + " those out with where, and do not rely on the limits.",
                    stress.name()));
        }
        if (!study.followsLaw()) {
            warnings.add(Message.of(
                    "The lives at the levels of %s do not follow the law; try another law, or leave the harshest"
                            + " level out with where.",
                    stress.name()));
        }
        if (isFar()) {
            warnings.add(Message.of(
                    "%s is a long extrapolation: it lies further from the levels at which units failed than they"
                            + " lie apart," + " so the answer rests on the law; test nearer to it to be sure.",
                    Text.capitalised(stress.spell(stress.use()))));
        }
    }

    private boolean isFar() {
        return study.models().stream().anyMatch(found -> found.reach() > 1);
    }

    private Optional<Message> forecastWarning() {
        if (study.forecast().isEmpty()) {
            return Optional.of(Message.of("%s", whyNoForecast()));
        }
        if (study.combinesModes() && study.pooled().fitsPoorly()) {
            return Optional.of(Message.of(
                    "The forecast rests on one curve for all modes, which fits poorly; give mode, and forecast each."));
        }
        if (question.data().failures() < FEWEST_TO_FORECAST) {
            return Optional.of(Message.of(
                    "With only %s the prediction limits are rough; plan by the upper one.",
                    Text.count(question.data().failures(), "failure")));
        }
        double last = question.data().lastTime();
        return Optional.of(Message.of(
                        "The forecast runs far past the oldest age seen, %s, and misses any new way of failing.",
                        question.time(last)))
                .filter(any -> last + question.asked().horizon().orElseThrow() > LONGEST_FORECAST * last);
    }

    private long running() {
        return question.fleet().lots().stream()
                .filter(lot -> !lot.failed())
                .mapToLong(Lot::count)
                .sum();
    }

    private static String law(AcceleratedLife found) {
        LifeEstimate slope = found.slope();
        boolean energy = found.law() == StressLaw.ARRHENIUS;
        return Text.format(
                " By the %s law, %s is %s%s (%s to %s).",
                name(found.law()),
                energy
                        ? "the activation energy"
                        : found.law() == StressLaw.POWER ? "the exponent" : "the slope of the log life",
                Text.rounded(slope.value(), 3),
                energy ? " eV" : "",
                Text.rounded(slope.lower(), 3),
                Text.rounded(slope.upper(), 3));
    }

    private static String name(StressLaw law) {
        return law == StressLaw.ARRHENIUS ? "Arrhenius" : Words.of(law);
    }

    private static String age(LifeTerms question, LifeEstimate life) {
        if (Double.isFinite(life.value())) {
            return question.withUnit(Text.rounded(life.value(), 3));
        }
        return life.lower() > 0 ? "at least " + question.time(life.lower()) : "an unknown age";
    }
}
