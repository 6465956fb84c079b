package org.verdict.bench;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks whose names match a pattern, and gives the median milliseconds per call by full name. */
final class Timings {
    private static final int WARM_UPS = 4;
    private static final int ITERATIONS = 3;
    private static final TimeValue ITERATION = TimeValue.milliseconds(300);

    private Timings() {}

    /** After warming up. The options of the forked JVM follow, and so override, a 512 MB heap. */
    static Map<String, Double> warm(String pattern, String... jvmOptions) throws RunnerException {
        return run(options(pattern)
                .mode(Mode.AverageTime)
                .warmupIterations(WARM_UPS)
                .warmupTime(ITERATION)
                .measurementIterations(ITERATIONS)
                .measurementTime(ITERATION)
                .jvmArgsAppend(jvmOptions));
    }

    /** The first call in a new JVM. */
    static Map<String, Double> cold(String pattern) throws RunnerException {
        return run(
                options(pattern).mode(Mode.SingleShotTime).warmupIterations(0).measurementIterations(1));
    }

    private static ChainedOptionsBuilder options(String pattern) {
        return new OptionsBuilder()
                .include(pattern)
                .forks(1)
                .jvmArgs("-Xmx512m")
                .timeUnit(TimeUnit.MILLISECONDS)
                .shouldFailOnError(true)
                .output("target/jmh.log");
    }

    private static Map<String, Double> run(ChainedOptionsBuilder options) throws RunnerException {
        Map<String, Double> times = new TreeMap<>();
        for (RunResult result : results(options)) {
            times.put(
                    result.getParams().getBenchmark(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return times;
    }

    private static Collection<RunResult> results(ChainedOptionsBuilder options) throws RunnerException {
        try {
            return new Runner(options.build()).run();
        } catch (NoBenchmarksException e) {
            return List.of();
        }
    }
}
