package org.verdict.bench;

import com.sun.star.sheet.XCalculatable;
import com.sun.star.table.XCell;
import com.sun.star.task.XJobExecutor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.verdict.table.grid.Address;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** Times work in a real Calc, in milliseconds. Each measure restarts Calc, so that none warms Java up for the next. */
final class CalcTimes implements AutoCloseable {
    private static final int STARTS = 3;
    private static final int ROUNDS = 5;
    private static final int CALLS = 20;
    private static final int SIDE = 20;
    private static final int FIRST_H = 11;

    private final Office office = Office.headless();
    private Workbook workbook = office.newWorkbook();

    /** The first time that some work is done, and the median of later times. */
    record Times(double first, double later) {}

    /** For many series: the first table after Calc starts, a second with other counts, and the median of its edits. */
    record GroupTimes(double first, double second, double edit) {}

    /** The medians of a measure over several starts. */
    static Times overStarts(Supplier<Times> measure) {
        List<Times> all = Stream.generate(measure).limit(STARTS).toList();
        return new Times(
                median(0, STARTS, start -> all.get(start).first()),
                median(0, STARTS, start -> all.get(start).later()));
    }

    /** The first Verdict formula, which starts Java: the median of several starts. */
    double firstFormula(String formula) {
        return median(0, STARTS, start -> enter(freshSheet().cell("A1"), formula));
    }

    /**
     * The median of the 21st to 40th calls, less that for a formula that does nothing, and of that the median of
     * several starts. The data are put at A1, and the formula must differ with the call's number to escape the cache.
     */
    double call(Object[][] data, IntFunction<String> formula) {
        return median(0, STARTS, start -> {
            XCell cell = freshSheet().put("A1", data).cell("Z1");
            return settled(call -> enter(cell, formula.apply(call))) - settled(call -> enter(cell, "=" + call));
        });
    }

    /** A 20 by 20 what-if grid of two-sided ARLs. A mean that differs in the ninth decimal escapes the cache. */
    Times grid() {
        Worksheet sheet = freshSheet().enter("A1", "5");
        enter(sheet.cell("B1"), "=CUSUM_ARL(5;0.25;6;21)");
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            String formula = "=IF($A$1=5;0;CUSUM_ARL($A$1;0.5;6;%d;4;%d))"
                    .formatted(FIRST_H + cell / SIDE, FIRST_H + cell % SIDE);
            sheet.enter(Address.letters(cell % SIDE) + (2 + cell / SIDE), formula);
        }
        IntConsumer edit = round -> sheet.cell("A1").setValue(5 + round * 1e-9);
        return new Times(calculated(() -> edit.accept(1)), edits(round -> edit.accept(2 + round)));
    }

    /** A formula on a whole table: the first after Calc starts, and after edits of the table. */
    Times formula(SampleTable sample) {
        Worksheet sheet = freshSheet().put("A1", sample.table());
        return new Times(enter(sheet.cell("Z1"), sample.formula()), edits(round -> sample.edit(sheet, round)));
    }

    /** Reading whole columns: the poll, whose own work is slight, on six columns of text and numbers. */
    Times wholeColumns(int rows) {
        Object[][] table = new Object[rows + 1][];
        Arrays.setAll(
                table,
                i -> i == 0
                        ? new Object[] {"id", "answer", "site", "age", "height", "weight"}
                        : new Object[] {
                            i + 0.0, "Option " + i % 7, "Site " + i % 3, 20.0 + i * 7 % 50, Math.sin(i), Math.cos(i)
                        });
        Worksheet sheet = freshSheet().put("A1", table);
        double first = enter(sheet.cell("Z1"), "=VERDICT_POLL(A:F;;\"answer\")");
        return new Times(first, edits(round -> sheet.cell("E2").setValue(round)));
    }

    /** Formulas on a long table of so many wards: the medians of several starts. */
    GroupTimes groups(int wards, Function<Wards, List<String>> formulas) {
        List<GroupTimes> all = Stream.generate(() -> groupsOnce(new Wards(wards, 1), new Wards(wards, 2), formulas))
                .limit(STARTS)
                .toList();
        return new GroupTimes(
                median(0, STARTS, start -> all.get(start).first()),
                median(0, STARTS, start -> all.get(start).second()),
                median(0, STARTS, start -> all.get(start).edit()));
    }

    /** A report on a table: adding it as the first thing after Calc starts, and following edits of the table. */
    Times report(SampleTable sample) {
        Worksheet sheet = freshSheet().put("A1", sample.table());
        double appears = calculated(() ->
                Uno.as(XJobExecutor.class, office.service("org.verdict.Menu")).trigger("report=" + sample.report()));
        if (workbook.sheets().size() < 2) {
            throw new IllegalStateException("No report appeared for " + sample.report());
        }
        return new Times(appears, edits(round -> sample.edit(sheet, round)));
    }

    @Override
    public void close() {
        office.close();
    }

    private Worksheet freshSheet() {
        workbook.close();
        office.restart();
        workbook = office.newWorkbook();
        return workbook.firstSheet();
    }

    private GroupTimes groupsOnce(Wards first, Wards second, Function<Wards, List<String>> formulas) {
        double firstTime = enterAll(freshSheet().put("A1", first.table()), formulas.apply(first));
        Worksheet sheet = workbook.addSheet("Second").put("A1", second.table());
        return new GroupTimes(
                firstTime, enterAll(sheet, formulas.apply(second)), edits(round -> second.edit(sheet, round)));
    }

    private static double enterAll(Worksheet sheet, List<String> formulas) {
        return IntStream.range(0, formulas.size())
                .mapToDouble(i -> enter(sheet.cell("Z" + (i + 1)), formulas.get(i)))
                .sum();
    }

    private double edits(IntConsumer edit) {
        return median(0, ROUNDS, round -> calculated(() -> edit.accept(round)));
    }

    /** The time until a change has reached every formula. */
    private double calculated(Runnable change) {
        XCalculatable document = Uno.as(XCalculatable.class, workbook.uno());
        return time(() -> {
            change.run();
            document.calculate();
        });
    }

    private static double enter(XCell cell, String formula) {
        return time(() -> {
            cell.setFormula(formula);
            if (cell.getError() != 0) {
                throw new IllegalStateException(formula + " gives an error");
            }
        });
    }

    private static double settled(IntToDoubleFunction call) {
        median(0, CALLS, call);
        return median(CALLS, 2 * CALLS, call);
    }

    private static double median(int from, int to, IntToDoubleFunction measure) {
        return new Median()
                .evaluate(IntStream.range(from, to).mapToDouble(measure).toArray());
    }

    private static double time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
