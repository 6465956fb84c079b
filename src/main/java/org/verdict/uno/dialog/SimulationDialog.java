package org.verdict.uno.dialog;

import static org.verdict.uno.dialog.Form.LINE;
import static org.verdict.uno.dialog.Form.MARGIN;
import static org.verdict.uno.dialog.Form.PITCH;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.verdict.internal.Text;
import org.verdict.report.page.Page;
import org.verdict.report.simulation.Request;
import org.verdict.report.simulation.SimulationReport;
import org.verdict.sheet.MenuAddress;
import org.verdict.sheet.declare.Words;
import org.verdict.simulation.MonteCarlo;
import org.verdict.uno.report.Addition;
import org.verdict.uno.report.Reports;
import org.verdict.uno.simulation.Session;
import org.verdict.uno.simulation.Suggestion;

/** Asks for the cells of a model, shows a short pilot of it, and on OK simulates it. */
public final class SimulationDialog {
    private static final int LABEL = 84;
    private static final int FIELD = 140;
    private static final int BUTTON = 46;
    private static final int INNER = LABEL + FIELD + 4 + BUTTON;
    private static final int PREVIEW = 44;
    private static final Duration LONGEST_PILOT = Duration.ofMillis(700);
    private static final List<String> CELLS = List.of("decision", "alternatives", "result");
    private static final Map<String, String> HELP = Map.of(
            "decision",
                    "The input that you can choose, or several with ; between them. Leave it empty for one"
                            + " result, or for a result cell for each alternative.",
            "alternatives", "The range of values to try, with a row for each alternative, or a list such as 50;55;60.",
            "result", "The cell whose mean matters. It may be TRUE or FALSE.",
            "goal", "Whether a large or a small result is better.",
            "delta",
                    "Alternatives that are closer than this are equally good for you. Half of it takes four times"
                            + " the runs.",
            "confidence", "The chance that the choice is the best, or within that difference of it.",
            "seed", "The same seed gives the same runs.",
            "most",
                    "The limit on the runs of all alternatives together. Empty means 200,000, or 10,000 for one"
                            + " result.");

    private final Reports reports;
    private final Map<String, String> arguments;
    private final Consumer<Runnable> guard;
    private final Map<String, XTextComponent> fields = new HashMap<>();
    private Form form;
    private Preview preview;
    private Runnable afterwards;
    private String suggestedDelta = "";

    private SimulationDialog(Reports reports, Map<String, String> arguments, Consumer<Runnable> guard) {
        this.reports = reports;
        this.arguments = arguments;
        this.guard = guard;
    }

    /**
     * Simulates at once if the address names the result, and otherwise opens the dialog.
     *
     * @param guard runs a step that comes after this call has returned, and tells the user if it fails
     */
    public static void carryOut(Reports reports, MenuAddress address, Consumer<Runnable> guard) {
        Map<String, String> given = address.argumentsAmong(List.copyOf(Request.LABELS.keySet()));
        if (given.containsKey("result")) {
            simulate(reports, given);
            return;
        }
        Map<String, String> arguments = new HashMap<>(Map.of("confidence", "95%", "seed", "1"));
        arguments.putAll(Suggestion.at(reports.document()));
        arguments.putAll(given);
        new SimulationDialog(reports, arguments, guard).show();
    }

    private static void simulate(Reports reports, Map<String, String> arguments) {
        List<Page> pages;
        try (Session session = open(reports, arguments)) {
            SimulationProgress.run(reports, session);
            pages = SimulationReport.pages(session.study(), "Simulation");
        }
        Addition.add(reports.context(), reports.document(), pages);
    }

    private static Session open(Reports reports, Map<String, String> arguments) {
        return new Session(
                reports.context(),
                reports.document(),
                arguments,
                reports.calculator().notation());
    }

    private void show() {
        afterwards = () -> {};
        form = new Form(reports.context(), reports.document(), "Simulate My Model", INNER + 2 * MARGIN);
        int y = MARGIN;
        for (String name : Request.LABELS.keySet()) {
            addRow(name, y);
            y += PITCH;
        }
        preview = new Preview(reports.context(), form, new Rectangle(MARGIN, y + 2, INNER, PREVIEW), this::pilot);
        form.finish(y + PREVIEW + MARGIN, () -> {
            if (preview.refresh()) {
                arguments.putIfAbsent("delta", suggestedDelta);
                close(() -> simulate(reports, arguments));
            }
        });
        preview.refreshSoon();
        form.show(fields.get(CELLS.get(0)));
        preview.cancel();
        afterwards.run();
    }

    private void addRow(String name, int y) {
        form.label(Request.LABELS.get(name), MARGIN, y, LABEL);
        Rectangle place = new Rectangle(MARGIN + LABEL, y, CELLS.contains(name) ? FIELD : FIELD / 2, LINE);
        if (name.equals("goal")) {
            XListBox list = form.list(
                    place, Request.GOALS, HELP.get(name), position -> change(name, Request.GOALS.get(position)));
            form.choose(list, Math.max(0, Words.indexOf(arguments.getOrDefault(name, ""), Request.GOALS)));
            return;
        }
        fields.put(name, form.field(place, HELP.get(name), text -> change(name, text)));
        form.set(fields.get(name), arguments.getOrDefault(name, ""));
        if (CELLS.contains(name)) {
            form.button("Select…", new Rectangle(place.X + FIELD + 4, y, BUTTON, LINE), () -> close(() -> pick(name)));
        }
    }

    private void pick(String name) {
        new RangePicker(reports.context(), reports.document())
                .pick(
                        Request.LABELS.get(name),
                        arguments.getOrDefault(name, ""),
                        picked -> guard.accept(() -> {
                            arguments.put(name, picked);
                            show();
                        }));
    }

    private void change(String name, String value) {
        arguments.put(name, value);
        preview.refreshSoon();
    }

    private void close(Runnable then) {
        afterwards = then;
        form.close();
    }

    /** Until the user types a difference, its field shows the one that the pilot suggests. */
    private String pilot() {
        try (Session session = open(reports, arguments)) {
            MonteCarlo experiment = session.study().experiment();
            long end = System.nanoTime() + LONGEST_PILOT.toNanos();
            session.runWhile(() -> experiment.state() == MonteCarlo.State.PILOT
                    && (experiment.pilotRuns() < 2 || System.nanoTime() - end < 0));
            if (!arguments.containsKey("delta")) {
                OptionalDouble delta =
                        session.study().names().size() > 1 ? experiment.suggestedDelta() : OptionalDouble.empty();
                suggestedDelta = delta.isEmpty() ? "" : Text.number(delta.getAsDouble());
                form.set(
                        fields.get("delta"),
                        delta.isEmpty()
                                ? ""
                                : new Numbers(reports.context(), reports.document()).shown(delta.getAsDouble()));
            }
            return session.study().pilot();
        }
    }
}
