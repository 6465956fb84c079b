package org.verdict.bench;

import java.util.OptionalInt;
import org.openjdk.jmh.annotations.Benchmark;
import org.verdict.planning.BestSize;
import org.verdict.planning.ChangesSize;
import org.verdict.planning.LifeSize;
import org.verdict.planning.PollSize;

/** The planners, each of which must be quick enough to fill a grid. */
public class PlanningBenchmark {
    @Benchmark
    @Goal(work = "Size for three rates near 5%, a point apart", milliseconds = 50)
    public int rates() {
        return new BestSize(3, 0, 0.95).rates(0.01, 0.05, 0.8);
    }

    @Benchmark
    @Goal(work = "Size of a poll of 35% against three of 20%", milliseconds = 50)
    public int poll() {
        return new PollSize(0.35, 0.2, 3, 0.95).answers(0.8);
    }

    @Benchmark
    @Goal(work = "Size to find a step of half a standard deviation", milliseconds = 50)
    public int changes() {
        return ChangesSize.eachSide(0.5, 0.3, 0.8);
    }

    @Benchmark
    @Goal(work = "Size of a life test", milliseconds = 50)
    public int life() {
        return new LifeSize(2, 0.5, OptionalInt.empty()).units(2, 10, 0.95);
    }
}
