package org.verdict.poll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.verdict.internal.Simulation;

class PollTest {
    private static final Poll ONCE = Poll.withDefaults();
    private static final Poll REPEATED = ONCE.withRepeatedLooks();

    @Test
    void matchesHungAndFithiansIowaPoll() {
        Standings standings = ONCE.judge(Votes.of(276, 214, 151, 71, 36, 36, 27));
        assertThat(standings.p()).isCloseTo(0.005801, within(5e-7));
        assertThat(standings.settledPlaces()).isEqualTo(4);
    }

    /** R: binom.test(115, 236)$conf.int and binom.test(0, 10)$conf.int. */
    @Test
    void sharesHaveClopperAndPearsonsLimits() {
        Standings standings = ONCE.judge(Votes.of(115, 98, 23));
        assertThat(standings.lower(0)).isCloseTo(0.4219120, within(5e-8));
        assertThat(standings.upper(0)).isCloseTo(0.5529875, within(5e-8));
        Standings unanimous = ONCE.judge(Votes.of(10, 0));
        assertThat(unanimous.upper(1)).isCloseTo(0.3084971, within(5e-8));
        assertThat(unanimous.lower(1)).isZero();
        assertThat(unanimous.upper(0)).isOne();
    }

    @Property(seed = "1")
    void pIsTheBinomialTailAndMoreIsWhereItFirstFalls(
            @ForAll @IntRange(min = 1, max = 60) int lead, @ForAll @IntRange(max = 200) int second) {
        int first = second + lead;
        Standings standings = ONCE.judge(Votes.of(second, first));
        assertThat(standings.p()).isCloseTo(twoSidedTail(first, second), within(1e-12));
        double times = 1 + standings.furtherRespondents() / (first + second);
        long enough = (long) Math.ceil(times);
        assertThat(ONCE.judge(Votes.of(enough * first, enough * second)).hasWinner())
                .isTrue();
        long tooFew = Math.max(1, enough - 2);
        assertThat(ONCE.judge(Votes.of(tooFew * first, tooFew * second)).hasWinner())
                .isEqualTo(times == 1);
    }

    /** The 50 who ticked both say nothing, which leaves 12 against 2. */
    @Test
    void ticksAreComparedAmongThoseWhoDiffer() {
        Votes votes = Votes.ofTicks(2, Map.of(List.of(0, 1), 50L, List.of(0), 12L, List.of(1), 2L));
        assertThat(ONCE.judge(votes).p()).isCloseTo(twoSidedTail(12, 2), within(1e-12));
        assertThat(ONCE.judge(votes).share(0)).isEqualTo(62.0 / 64);
    }

    @Test
    void aTiedPollIsRarelyCalled() {
        assertFalseCalls(400, 600);
    }

    @Test
    @Tag("exhaustive")
    void aTiedPollIsRarelyCalledInLongRuns() {
        assertFalseCalls(2000, 2000);
    }

    @Test
    void aSharesLimitsHoldAtEveryLook() {
        double missed = share(400, random -> {
            long[] totals = new long[2];
            for (int n = 1; n <= 300; n++) {
                totals[random.nextDouble() < 0.2 ? 0 : 1]++;
                Standings standings = REPEATED.judge(Votes.of(totals));
                if (n % 5 == 0 && (standings.lower(0) > 0.2 || standings.upper(0) < 0.2)) {
                    return true;
                }
            }
            return false;
        });
        assertThat(missed).isLessThanOrEqualTo(0.05);
    }

    private static void assertFalseCalls(int runs, int answers) {
        System.out.println("| Tied options | One look | A look at every answer | The same, with repeated looks |");
        for (int options : new int[] {2, 3, 10, -3}) {
            double last = share(10 * runs, random -> isCalled(ONCE, options, answers / 10, false, random));
            double naive = share(runs, random -> isCalled(ONCE, options, answers, true, random));
            double safe = share(runs, random -> isCalled(REPEATED, options, answers, true, random));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f%% | %.1f%% | %.1f%% |%n",
                    options > 0 ? options : -options + " boxes",
                    100 * last,
                    100 * naive,
                    100 * safe);
            assertThat(List.of(last, safe)).allMatch(share -> share <= 0.05);
        }
    }

    /** A negative number of options stands for boxes that are each ticked by half of the respondents. */
    private static boolean isCalled(
            Poll poll, int options, int answers, boolean watching, UniformRandomProvider random) {
        long[] totals = new long[Math.abs(options)];
        Map<List<Integer>, Long> ticks = new HashMap<>();
        for (int n = 1; n <= answers; n++) {
            if (options > 0) {
                totals[random.nextInt(options)]++;
            } else {
                List<Integer> ticked = new ArrayList<>();
                IntStream.range(0, -options).filter(box -> random.nextBoolean()).forEach(ticked::add);
                ticks.merge(ticked, 1L, Long::sum);
            }
            if ((watching || n == answers)
                    && poll.judge(options > 0 ? Votes.of(totals) : Votes.ofTicks(-options, ticks))
                            .hasWinner()) {
                return true;
            }
        }
        return false;
    }

    private static double share(int runs, Function<UniformRandomProvider, Boolean> event) {
        return Simulation.means(
                        runs, 1, 1, () -> (random, outcome) -> Arrays.fill(outcome, event.apply(random) ? 1 : 0))
                .get(0)
                .mean();
    }

    private static double twoSidedTail(int first, int second) {
        BigInteger ways = BigInteger.ONE;
        BigInteger tail = BigInteger.ZERO;
        for (int i = 0; i <= second; i++) {
            tail = tail.add(ways);
            ways = ways.multiply(BigInteger.valueOf(first + second - i)).divide(BigInteger.valueOf(i + 1));
        }
        return Math.min(1, 2 * tail.doubleValue() / Math.pow(2, first + second));
    }
}
