package org.verdict.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.verdict.tools.data.Csv;

/**
 * Another program that does the work of one of our benchmarks. Its script prints its seconds, then its answer.
 *
 * @param goal how many times faster we aim to be
 * @param tolerance the relative difference up to which the answers agree
 */
record Peer(
        String name,
        String script,
        String benchmark,
        double goal,
        double tolerance,
        Supplier<DoubleStream> input,
        Supplier<DoubleStream> ours) {
    /** The scatter of two independent BCa limits from 2,000 resamples is about 0.6%. */
    private static final double RESAMPLING = 0.02;

    /** multcomp finds its critical value by random integration, to two or three digits. */
    private static final double RANDOMISED_QUANTILE = 0.002;

    /** glrnb always fits a yearly wave and keeps outbreaks in, so its expected counts are only near ours. */
    private static final double OTHER_MODEL = 0.01;

    static final Peer GLRNB = new Peer(
            "R surveillance, `glrnb`",
            "monitor_glrnb.R",
            "MonitoringBenchmark.hundredSeries",
            1,
            OTHER_MODEL,
            () -> Wards.hundred().counts(),
            () -> DoubleStream.of(Wards.hundred().monitor()));

    static final List<Peer> ALL = List.of(
            new Peer(
                    "SciPy GMRES, matrix ready-built",
                    "cusum_gmres.py",
                    "CusumBenchmark.slowestDesign",
                    5,
                    1e-6,
                    DoubleStream::empty,
                    () -> DoubleStream.of(new CusumBenchmark().slowestDesign())),
            new Peer(
                    "R spc, `pois.cusum.arl`",
                    "cusum_spc.R",
                    "CusumBenchmark.independentCounts",
                    1,
                    1e-6,
                    DoubleStream::empty,
                    () -> DoubleStream.of(new CusumBenchmark().independentCounts())),
            new Peer(
                    "R boot, with `boot.ci`",
                    "bca_boot.R",
                    "LifeTestBenchmark.bcaInterval",
                    30,
                    RESAMPLING,
                    Peer::cracks,
                    () -> Arrays.stream(new LifeTestBenchmark().bcaInterval())),
            new Peer(
                    "R multcomp, `glht` with `confint`",
                    "dunnett_multcomp.R",
                    "ComparisonBenchmark.hsusLimits",
                    10,
                    RANDOMISED_QUANTILE,
                    ComparisonBenchmark::peerInput,
                    ComparisonBenchmark::peerAnswer),
            spc("xcusum.arl", "normal_cusum_spc.R", "cusumRunLength", new ChartsBenchmark()::cusumRunLength),
            spc("xewma.arl", "ewma_spc.R", "ewmaRunLength", new ChartsBenchmark()::ewmaRunLength),
            GLRNB,
            survreg("weibullOfHundred", LifetimeBenchmark.HUNDRED),
            survreg("weibullOfHundredThousand", LifetimeBenchmark.HUNDRED_THOUSAND),
            new Peer(
                    "R survival, four fits by `survreg`",
                    "four_fits_survreg.R",
                    "LifetimeBenchmark.answerForTwoHundredThousand",
                    1.5,
                    1e-6,
                    LifetimeBenchmark.TWO_HUNDRED_THOUSAND::pairs,
                    () -> Arrays.stream(LifetimeBenchmark.TWO_HUNDRED_THOUSAND.weibull())));

    private static Peer spc(String function, String script, String benchmark, DoubleSupplier ours) {
        return new Peer(
                "R spc, `" + function + "`",
                script,
                "ChartsBenchmark." + benchmark,
                2,
                1e-8,
                DoubleStream::empty,
                () -> DoubleStream.of(ours.getAsDouble()));
    }

    private static Peer survreg(String benchmark, LifetimeBenchmark.Units units) {
        return new Peer(
                "R survival, `survreg`",
                "weibull_survreg.R",
                "LifetimeBenchmark." + benchmark,
                1,
                1e-6,
                units::pairs,
                () -> Arrays.stream(units.weibull()));
    }

    /** Runs the peer, and returns its milliseconds. It fails if the answers differ. */
    double milliseconds() throws IOException, InterruptedException {
        String program = script.endsWith(".R") ? "Rscript" : System.getProperty("python", "python3");
        Process process = new ProcessBuilder(
                        program, Path.of("src", "bench", "peers", script).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream stream = process.getOutputStream()) {
            stream.write(input.get()
                    .mapToObj(value -> value + "\n")
                    .collect(Collectors.joining())
                    .getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(script + " failed");
        }
        double[] printed = Arrays.stream(output.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        checkAgreement(
                Arrays.copyOfRange(printed, 1, printed.length), ours.get().toArray());
        return 1000 * printed[0];
    }

    private void checkAgreement(double[] theirs, double[] mine) {
        boolean agree = theirs.length == mine.length;
        for (int i = 0; agree && i < mine.length; i++) {
            agree = Math.abs(mine[i] - theirs[i]) <= tolerance * Math.abs(theirs[i]);
        }
        if (!agree) {
            throw new IllegalStateException(
                    name + " gives " + Arrays.toString(theirs) + ", and we " + Arrays.toString(mine));
        }
    }

    private static DoubleStream cracks() {
        Csv cracks = Csv.series("nelson_cracks");
        return DoubleStream.concat(Arrays.stream(cracks.filled("end_day")), Arrays.stream(cracks.column("parts")));
    }
}
