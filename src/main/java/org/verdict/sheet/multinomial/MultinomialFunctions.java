package org.verdict.sheet.multinomial;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verdict.internal.Checks;
import org.verdict.internal.Text;
import org.verdict.multinomial.Factor;
import org.verdict.multinomial.FixedSample;
import org.verdict.multinomial.SequentialDesign;
import org.verdict.multinomial.SequentialDesign.Performance;
import org.verdict.multinomial.SequentialDesign.Truncation;
import org.verdict.multinomial.Stopping;
import org.verdict.numerics.InputException;
import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.declare.Output;
import org.verdict.sheet.declare.Seed;
import org.verdict.sheet.declare.SheetFunction;

/** Choosing the most popular option: how many people to ask. */
public final class MultinomialFunctions {
    private static final String FIXED_LIMITS =
            "n may be up to 1,000,000, and n times the levels of all different " + "factors up to 20,000,000.";

    private MultinomialFunctions() {}

    /** The {@code levels} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg("The number of possible answers, from 2 to 200: one number, or one per factor (question).")
    @interface Levels {}

    /** The {@code stop} argument. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.PARAMETER)
    @Arg(value = "Whether each factor is dropped once decided, or all are asked to the end.", otherwise = "separately")
    @interface Stop {}

    /** The arguments that describe the factors. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Questions(
            @Levels double[] levels,

            @Arg("How many times as popular as the next the best answer must be to matter: one, or one per factor.")
            double[] ratio) {
        List<Factor> factors() {
            int count = Math.max(levels.length, ratio.length);
            if (levels.length > 1 && ratio.length > 1 && levels.length != ratio.length) {
                throw new InputException(
                        "ratio has %s entries, but it must have 1, or one for each of the %s entries of levels.",
                        ratio.length, levels.length);
            }
            int[] whole = levelsOf(levels, count);
            return IntStream.range(0, count)
                    .mapToObj(i -> new Factor(whole[i], ratio[ratio.length == 1 ? 0 : i]))
                    .toList();
        }
    }

    /** The outputs of MULTINOMIAL_BG. */
    record Sequential(
            @Output("The truncation number: the most respondents that can be needed.")
            Supplier<Number> n,

            @Output("The chance of selecting the best level of every factor.")
            Supplier<Number> pcs,

            @Output("The mean number of respondents.") Supplier<Number> expectedN,

            @Output("The mean number of answers over all factors.")
            Supplier<Number> expectedAnswers,

            @Output("The standard error of n; 0 when it is exact or given.")
            Supplier<Number> nSe,

            @Output("The standard error of pcs; 0 when it is exact.")
            Supplier<Number> pcsSe,

            @Output("The standard error of expected_n; 0 when it is exact.")
            Supplier<Number> expectedNSe,

            @Output("The standard error of expected_answers; 0 when it is exact.")
            Supplier<Number> expectedAnswersSe,

            @Output("The design in a sentence, and whether it is exact or simulated.")
            Supplier<String> status) {}

    @SheetFunction(
            name = "MULTINOMIAL_PCS",
            help = "The exact chance that a survey of n people selects the most popular answer to every question.",
            notes = "It holds when each best answer is ratio times as likely as every other, which is the least "
                    + "favourable case, with or without curtailment. Ties are broken at random. " + FIXED_LIMITS,
            example = "=MULTINOMIAL_PCS(4;1.6;138)",
            gives = "0.9506")
    static double pcs(Questions questions, @Arg("The most people to ask.") int n) {
        return FixedSample.pcs(questions.factors(), n);
    }

    @SheetFunction(
            name = "MULTINOMIAL_PCS_AT",
            help = "The exact chance that a survey of n people selects the most popular answer, for given shares.",
            notes = "Where several answers share the largest probability, it is the chance of selecting a given one "
                    + "of them. It takes up to 200 probabilities; n may be 1,000,000 for a few, and 100,000 for 50.",
            example = "=MULTINOMIAL_PCS_AT({0.5;0.3;0.2};25)",
            gives = "0.8576")
    static double pcsAt(
            @Arg("The probability of each answer: a row or a column that sums to 1.") double[] probabilities,
            @Arg("The most people to ask.") int n) {
        return FixedSample.pcs(probabilities, n);
    }

    @SheetFunction(
            name = "MULTINOMIAL_N",
            help = "The smallest survey that selects the most popular answer to every question with a wanted chance.",
            notes = "The result is exact, and serves the procedures \"BEM\" and \"BK\" of MULTINOMIAL_SELECT. "
                    + FIXED_LIMITS,
            example = "=MULTINOMIAL_N(4;2;0.95)",
            gives = "61")
    static int sampleSize(
            Questions questions,
            @Arg("The wanted chance that all selections are correct, such as 0.95.") double pStar) {
        return FixedSample.smallestN(questions.factors(), pStar);
    }

    @SheetFunction(
            name = "MULTINOMIAL_EXPECTED_N",
            help = "The exact mean number of people asked, if a survey of n stops once no leader can be overtaken.",
            notes = "It holds in the least favourable case, whether the factors stop separately or together. "
                    + FIXED_LIMITS,
            example = "=MULTINOMIAL_EXPECTED_N(2;2;3)",
            gives = "2.4444")
    static double expectedN(Questions questions, @Arg("The most people to ask.") int n) {
        return FixedSample.expectedN(questions.factors(), n);
    }

    @SheetFunction(
            name = "MULTINOMIAL_BG",
            help = "Plans a survey that stops as soon as the leaders are clear: the most people needed, and the mean.",
            notes = "This is the Bechhofer-Goldsman procedure in its least favourable case. Results are exact where a "
                    + "recursion takes a few seconds at most, and simulated otherwise; status says which. The computed "
                    + "n is the smallest that reaches p_star when factors stop separately, and is also used when they "
                    + "stop together. n = 1000000 gives the untruncated rule of Bechhofer, Kiefer and Sobel. n is "
                    + "computed only where MULTINOMIAL_N is at most about 100,000.",
            outputAfter = "p_star",
            example = "=MULTINOMIAL_BG(3;1.6;0.95)",
            gives = "125")
    static Sequential sequential(
            Questions questions,
            @Arg("The wanted chance that all selections are correct, such as 0.95.") double pStar,
            @Arg("The most people to ask; if omitted, the fewest that reach p_star.") OptionalInt n,
            @Stop Stopping stop,
            @Arg(value = "The number of runs, from 1000, if a simulation is needed.", otherwise = "100000")
                    int replications,
            @Seed long seed) {
        SequentialDesign design = new SequentialDesign(questions.factors(), pStar, stop);
        Plan plan = new Plan(design, pStar, n, replications, seed);
        return new Sequential(
                () -> plan.truncation().n(),
                plan.figure(result -> result.pcs().mean()),
                plan.figure(result -> result.expectedN().mean()),
                plan.figure(result -> result.expectedAnswers().mean()),
                () -> plan.truncation().standardError(),
                plan.figure(result -> result.pcs().standardError()),
                plan.figure(result -> result.expectedN().standardError()),
                plan.figure(result -> result.expectedAnswers().standardError()),
                plan::status);
    }

    /** The levels of each of so many factors, from one number for all or one for each. */
    static int[] levelsOf(double[] levels, int factors) {
        return IntStream.range(0, factors)
                .map(i -> levels.length == 1
                        ? Checks.whole("levels", levels[0], 2, Factor.MOST_LEVELS)
                        : Checks.whole(Checks.element("levels", i), levels[i], 2, Factor.MOST_LEVELS))
                .toArray();
    }

    /** A sequential design with its truncation number. Its performance is worked out once, when first wanted. */
    private static final class Plan {
        /** Beyond the error of the recursion. */
        private static final double SHORTFALL = 1e-7;

        private final double pStar;
        private final Optional<Truncation> truncation;
        private final Supplier<Performance> evaluation;
        private Performance performance;

        Plan(SequentialDesign design, double pStar, OptionalInt given, int replications, long seed) {
            this.pStar = pStar;
            truncation = given.isPresent()
                    ? Optional.of(new Truncation(given.getAsInt(), 0, true))
                    : design.truncation(replications, seed);
            int n = truncation.map(Truncation::n).orElse(SequentialDesign.UNTRUNCATED);
            evaluation = () -> design.performance(n, replications, seed);
            performance = given.isPresent() ? evaluation.get() : null;
        }

        Truncation truncation() {
            return truncation.orElseThrow(() -> new InputException(
                    "p_star is %s, which no finite n reaches, because every run stops exactly at the limit of its "
                            + "rule: raise p_star a little, or give n as 1000000 for no truncation.",
                    pStar));
        }

        Supplier<Number> figure(ToDoubleFunction<Performance> part) {
            return () -> part.applyAsDouble(performance());
        }

        String status() {
            Performance result = performance();
            String limit = truncation
                    .map(found -> "Ask at most " + Text.count(found.n(), "respondent") + ",")
                    .orElse("No finite n reaches p_star, so set no limit and ask");
            boolean fallsShort = result.pcs().mean() + 3 * result.pcs().standardError() + SHORTFALL < pStar;
            return Text.format(
                    "%s %s on average, and the chance of a correct selection is %s%s; %s.",
                    limit,
                    Text.rounded(result.expectedN().mean(), 4),
                    Text.percent(result.pcs().mean()),
                    fallsShort ? ", which is below p_star because n is too small" : "",
                    accuracy(result));
        }

        private String accuracy(Performance result) {
            String ofN = truncation
                    .filter(found -> !found.exact())
                    .map(found -> "n is simulated, with a standard error of " + Text.rounded(found.standardError(), 2))
                    .orElse("");
            if (result.exact()) {
                return ofN.isEmpty() ? "the figures are exact" : ofN;
            }
            return Text.format(
                    "%sthe mean and the chance are simulated, with standard errors of %s and %s%",
                    ofN.isEmpty() ? "" : ofN + ", and ",
                    Text.rounded(result.expectedN().standardError(), 2),
                    Text.rounded(100 * result.pcs().standardError(), 2));
        }

        private Performance performance() {
            if (performance == null) {
                performance = evaluation.get();
            }
            return performance;
        }
    }
}
