package org.verdict.uno.simulation;

import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.XComponentContext;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.verdict.report.simulation.Request;
import org.verdict.report.simulation.Study;
import org.verdict.sheet.declare.Notation;
import org.verdict.simulation.MonteCarlo;
import org.verdict.simulation.Rules;

/** One simulation of a user's model, from its arguments to its pages. Closing it drops the hidden copy. */
public final class Session implements AutoCloseable {
    private final SheetModel model;
    private final Study study;
    private boolean wanted = true;

    /**
     * Runs nothing yet.
     *
     * @throws InputException with the reason, if the arguments describe no model that can be run
     */
    public Session(
            XComponentContext context,
            XSpreadsheetDocument document,
            Map<String, String> arguments,
            Notation notation) {
        Rules rules = Request.rules(arguments, notation);
        Setup setup = new Setup(document, arguments, notation);
        rules.check(setup.names().size());
        model = SheetModel.open(context, setup);
        study = new Study(
                new MonteCarlo(model, rules),
                setup.names(),
                setup.resultLabel(),
                setup.decisionLabel(),
                setup.isPercentage(),
                setup.spelled(),
                model.uncontrolled());
    }

    /** What is known so far. */
    public Study study() {
        return study;
    }

    /**
     * Runs the model while a condition holds, and says whether more runs are wanted.
     *
     * @throws InputException with the reason, if the results are of no use
     */
    public boolean runWhile(BooleanSupplier condition) {
        while (wanted && condition.getAsBoolean()) {
            wanted = study.experiment().step();
        }
        return wanted;
    }

    /** The same for a time, which one slow recalculation may overrun. */
    public boolean runFor(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        return runWhile(() -> System.nanoTime() - end < 0);
    }

    @Override
    public void close() {
        model.close();
    }
}
