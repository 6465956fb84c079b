package org.verdict.lifetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.verdict.lifetest.IntervalMethod.BCA;
import static org.verdict.lifetest.IntervalMethod.CM;
import static org.verdict.lifetest.IntervalMethod.LR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Text;
import org.verdict.lifetest.CoverageStudy.Reading;
import org.verdict.tools.data.Csv;

class CoverageStudyTest {
    private static final Csv PRINTED = Csv.table("gamma-coverage");
    private static final int PRINTED_REPLICATIONS = 2000;

    private record Design(double shape, int k, double censored, int n) {
        static Design of(Csv.Row row) {
            return new Design(row.number("shape"), row.whole("k"), row.number("censored"), row.whole("n"));
        }

        CoverageStudy study() {
            return CoverageStudy.of(shape, k, censored, n);
        }
    }

    @Test
    void publishedReadingReproducesASampleOfTheTables() {
        agreement(simulate(sample(8), Reading.PUBLISHED, 1000))
                .forEach((method, share) -> assertThat(share).as(method.name()).isGreaterThanOrEqualTo(0.95));
    }

    @Test
    void likelihoodRatioHoldsItsLevelOnASampleOfTheGrid() {
        checkLikelihoodRatio(sample(8));
    }

    @Test
    @Tag("exhaustive")
    void publishedReadingReproducesTheTables() {
        Map<IntervalMethod, Double> shares = agreement(simulate(sample(180), Reading.PUBLISHED, PRINTED_REPLICATIONS));
        print(Reading.PUBLISHED, shares);
        assertThat(shares.values()).hasSize(7).allMatch(share -> share >= 0.95);
    }

    @Test
    @Tag("exhaustive")
    void correctMethodsDoNotReproduceTheTables() {
        Map<Design, Map<IntervalMethod, ErrorRates>> results =
                simulate(sample(180), Reading.CORRECT, PRINTED_REPLICATIONS);
        for (IntervalMethod method : IntervalMethod.values()) {
            print(method, coverage(results.values().stream().map(all -> all.get(method))));
        }
        Map<IntervalMethod, Double> shares = agreement(results);
        print(Reading.CORRECT, shares);
        assertThat(shares.values()).hasSize(7).allMatch(share -> share < 0.95);
    }

    @Test
    @Tag("exhaustive")
    void likelihoodRatioHoldsItsLevelOnTheGrid() {
        print(LR, checkLikelihoodRatio(sample(180)));
    }

    /**
     * With two inspections CM is the Wald interval for the chance of the first class, so its error rates are binomial
     * sums. For shape 1 that chance is 1 - sqrt(censored).
     */
    @Test
    void errorRatesEqualExactSums() {
        double chance = 1 - Math.sqrt(0.8);
        BinomialDistribution law = BinomialDistribution.of(20, chance);
        double below = 0;
        double above = 0;
        for (int failed = 0; failed <= 20; failed++) {
            double share = failed / 20.0;
            double halfWidth = 1.959963984540054 * Math.sqrt(share * (1 - share) / 20);
            below += share + halfWidth < chance ? law.probability(failed) : 0;
            above += share - halfWidth > chance ? law.probability(failed) : 0;
        }
        ErrorRates rates =
                CoverageStudy.of(1, 2, 0.8, 20).simulating(50_000, 2000, 1).run(CM);
        assertThat(rates.below()).isCloseTo(below, within(3.5 * Math.sqrt(below / 50_000)));
        assertThat(rates.above()).isCloseTo(above, within(3.5 * Math.sqrt(above / 50_000)));
        assertThat(rates.undefined()).isCloseTo(law.probability(0), within(3.5 * rates.standardError()));
    }

    /** One inspection of exponential lives at their median has the information n log(2)^2 for the log rate. */
    @Test
    void widthOfALargeTestFollowsFromTheInformation() {
        assertThat(CoverageStudy.of(1, 1, 0.5, 1_000_000).run(LR).medianWidth())
                .isCloseTo(2 * 1.959964 / (1000 * Math.log(2)), withinPercentage(0.05));
    }

    @Test
    void aMethodGetsTheSameResultAloneAndInCompany() {
        CoverageStudy study = CoverageStudy.of(2, 4, 0.4, 30).simulating(300, 200, 7);
        Map<IntervalMethod, ErrorRates> all = study.run(study.methods());
        assertThat(all).hasSize(8);
        all.forEach((method, rates) -> assertThat(study.run(method)).isEqualTo(rates));
        assertThat(study.simulating(300, 200, 8).run(BCA)).isNotEqualTo(all.get(BCA));
    }

    @Test
    void impossibleStudiesGetAReason() {
        CoverageStudy study = CoverageStudy.of(2, 4, 0.4, 30);
        assertThatThrownBy(() -> study.reading(Reading.PUBLISHED).run(LR))
                .hasMessageContaining("published study lacks");
        assertThatThrownBy(() -> CoverageStudy.of(2, 1, 0.4, 30).run(CM)).hasMessageStartingWith("k is 1");
        assertThatThrownBy(() -> study.simulating(1_000_000, 2000, 1).run(BCA))
                .hasMessageEndingWith("use fewer replications or resamples.");
    }

    private static List<Design> sample(int size) {
        List<Design> designs = new ArrayList<>(
                PRINTED.rows().stream().map(Design::of).distinct().toList());
        Collections.shuffle(designs, new Random(1));
        assertThat(designs).hasSize(180);
        return designs.subList(0, size);
    }

    private static DoubleSummaryStatistics checkLikelihoodRatio(List<Design> designs) {
        DoubleSummaryStatistics coverage = coverage(designs.stream()
                .map(design -> design.study().simulating(20_000, 2000, 1).run(LR)));
        assertThat(coverage.getMin()).isGreaterThanOrEqualTo(0.93);
        assertThat(coverage.getMax()).isLessThanOrEqualTo(0.97);
        return coverage;
    }

    private static DoubleSummaryStatistics coverage(Stream<ErrorRates> results) {
        return results.mapToDouble(rates -> 1 - rates.total()).summaryStatistics();
    }

    private static Map<Design, Map<IntervalMethod, ErrorRates>> simulate(
            List<Design> designs, Reading reading, int replications) {
        return designs.stream().collect(Collectors.toMap(design -> design, design -> {
            CoverageStudy study = design.study().reading(reading).simulating(replications, 2000, 1);
            return study.run(study.methods());
        }));
    }

    /** For each of the paper's methods, the share of its printed rates that the simulation agrees with. */
    private static Map<IntervalMethod, Double> agreement(Map<Design, Map<IntervalMethod, ErrorRates>> results) {
        Map<IntervalMethod, Integer> agreeing = new EnumMap<>(IntervalMethod.class);
        for (Csv.Row row :
                PRINTED.where(line -> results.containsKey(Design.of(line))).rows()) {
            IntervalMethod method = IntervalMethod.valueOf(row.text("method").toUpperCase(Locale.ROOT));
            ErrorRates rates = results.get(Design.of(row)).get(method);
            int count = agrees(row.number("lower"), rates.below(), rates.replications())
                    + agrees(row.number("upper"), rates.above(), rates.replications())
                    + agrees(row.number("total"), rates.total(), rates.replications());
            agreeing.merge(method, count, Integer::sum);
        }
        Map<IntervalMethod, Double> shares = new EnumMap<>(IntervalMethod.class);
        agreeing.forEach((method, count) -> shares.put(method, count / (3.0 * results.size())));
        return shares;
    }

    /** 1 if two simulated rates are within 3.5 standard errors of their difference, else 0. */
    private static int agrees(double printed, double simulated, int replications) {
        double pooled =
                (PRINTED_REPLICATIONS * printed + replications * simulated) / (PRINTED_REPLICATIONS + replications);
        double variance = pooled * (1 - pooled) * (1.0 / PRINTED_REPLICATIONS + 1.0 / replications);
        return Math.abs(printed - simulated) <= 3.5 * Math.sqrt(variance) ? 1 : 0;
    }

    private static void print(IntervalMethod method, DoubleSummaryStatistics coverage) {
        System.out.println(Text.format(
                "Coverage of %s: %s to %s", method, Text.percent(coverage.getMin()), Text.percent(coverage.getMax())));
    }

    private static void print(Reading reading, Map<IntervalMethod, Double> shares) {
        shares.forEach((method, share) -> System.out.println(
                Text.format("%s, %s: %s of the printed rates agree", reading, method, Text.percent(share))));
    }
}
