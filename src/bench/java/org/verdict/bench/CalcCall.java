package org.verdict.bench;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.verdict.tools.data.Csv;

/**
 * The formula that does a benchmark's work, so that a {@link Peer} can be set beside Calc as well as the library.
 *
 * @param goal how many times faster than the peer we aim to be in Calc
 * @param data the cells from A1
 * @param formula the formula for a call's number: the same work each time, on arguments that the cache has not seen
 */
record CalcCall(double goal, Object[][] data, IntFunction<String> formula) {
    private static final Object[][] NO_DATA = {{""}};

    private static final Map<String, CalcCall> BY_BENCHMARK = Map.of(
            "CusumBenchmark.slowestDesign",
            new CalcCall(6, NO_DATA, call -> "=CUSUM_ARL(" + (5 + call * 1e-9) + ";0.75;7;32;4;44)"),
            "CusumBenchmark.independentCounts",
            new CalcCall(0, NO_DATA, call -> "=CUSUM_ARL(" + (5 + call * 1e-9) + ";0;6;37)"),
            "LifeTestBenchmark.bcaInterval",
            new CalcCall(
                    50,
                    cracks(),
                    call -> "=GAMMA_GROUPED_CI(A1:A8;B1:B9;2;0.95;\"interval\";\"bca\";2000;" + (call + 1) + ")"));

    static Optional<CalcCall> of(String benchmark) {
        return Optional.ofNullable(BY_BENCHMARK.get(benchmark));
    }

    private static Object[][] cracks() {
        Csv cracks = Csv.series("nelson_cracks");
        double[] days = cracks.filled("end_day");
        double[] parts = cracks.column("parts");
        return IntStream.range(0, parts.length)
                .mapToObj(i -> new Object[] {i < days.length ? (Object) days[i] : "", parts[i]})
                .toArray(Object[][]::new);
    }
}
