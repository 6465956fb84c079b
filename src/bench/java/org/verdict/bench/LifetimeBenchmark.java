package org.verdict.bench;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.verdict.internal.Simulation;
import org.verdict.lifetime.LifeAnalysis;
import org.verdict.lifetime.LifeData;
import org.verdict.lifetime.LifeDistribution;
import org.verdict.lifetime.LifeEstimate;
import org.verdict.lifetime.LifeFit;
import org.verdict.lifetime.LifeResult;

/** Life data from the field: Weibull lives, of which about half are cut short, each at its own age. */
@State(Scope.Benchmark)
public class LifetimeBenchmark {
    /** The units of {@link #weibullOfHundred}. */
    static final Units HUNDRED = Units.of(100);

    /** The units of {@link #weibullOfHundredThousand}. */
    static final Units HUNDRED_THOUSAND = Units.of(100_000);

    /** The units of {@link #answerForTwoHundredThousand}. */
    static final Units TWO_HUNDRED_THOUSAND = Units.of(200_000);

    private final Units twoHundred = Units.of(200);
    private final Units twoThousand = Units.of(2000);

    /** Raw rows, so that checking and sorting them is timed too. */
    record Units(double[] times, boolean[] failed) {
        static Units of(int count) {
            UniformRandomProvider random = Simulation.random(1, count);
            Units units = new Units(new double[count], new boolean[count]);
            for (int i = 0; i < count; i++) {
                double life = 1000 * Math.pow(-Math.log(1 - random.nextDouble()), 1 / 1.5);
                double age = 1800 * (1 - random.nextDouble());
                units.times[i] = Math.min(life, age);
                units.failed[i] = life <= age;
            }
            return units;
        }

        /** Each time, followed by 1 if the unit failed and 0 if not. */
        DoubleStream pairs() {
            return IntStream.range(0, 2 * times.length)
                    .mapToDouble(i -> i % 2 == 0 ? times[i / 2] : failed[i / 2] ? 1 : 0);
        }

        double[] weibull() {
            LifeFit fit = LifeFit.of(LifeData.ofUnits(times, failed), LifeDistribution.WEIBULL)
                    .orElseThrow();
            return new double[] {fit.shape(), fit.scale(), fit.logLikelihood()};
        }

        List<LifeEstimate> answer() {
            LifeResult result = LifeAnalysis.withDefaults().withTime(500).run(LifeData.ofUnits(times, failed));
            return List.of(result.bLife(), result.failedBy(), result.mean());
        }
    }

    @Benchmark
    @Goal(work = "Weibull fit to 100 censored lives")
    public double[] weibullOfHundred() {
        return HUNDRED.weibull();
    }

    @Benchmark
    @Goal(work = "Weibull fit to 100,000 censored lives")
    public double[] weibullOfHundredThousand() {
        return HUNDRED_THOUSAND.weibull();
    }

    @Benchmark
    @Goal(work = "Five fits, B10, share failed and mean with limits, 200 lives", milliseconds = 50)
    public List<LifeEstimate> answerForTwoHundred() {
        return twoHundred.answer();
    }

    @Benchmark
    @Goal(work = "Five fits, B10, share failed and mean with limits, 2,000 lives", milliseconds = 500)
    public List<LifeEstimate> answerForTwoThousand() {
        return twoThousand.answer();
    }

    @Benchmark
    @Goal(work = "Five fits, B10, share failed and mean with limits, 200,000 lives", milliseconds = 1400)
    public List<LifeEstimate> answerForTwoHundredThousand() {
        return TWO_HUNDRED_THOUSAND.answer();
    }
}
