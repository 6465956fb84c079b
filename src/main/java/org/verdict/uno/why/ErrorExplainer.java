package org.verdict.uno.why;

import com.sun.star.uno.XComponentContext;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.verdict.sheet.Calculator;

/** Says in one sentence why a cell shows an error. */
public final class ErrorExplainer {
    private static final String INHERITED = "The error comes from ";
    private static final int LONGEST_TRAIL = 50;

    private final Document document;
    private final Calculator calculator;
    private final Set<String> trail = new HashSet<>();
    private String lastResort = "The error could not be traced to a Verdict function: put each part of the formula in"
            + " a cell of its own to find it.";

    private ErrorExplainer(Document document, Calculator calculator) {
        this.document = document;
        this.calculator = calculator;
    }

    /** The reason for the first error in a UNO cell range of the document {@code model}, or "" if it has none. */
    public static String explain(XComponentContext context, Calculator calculator, Object model, Object range) {
        return new ErrorExplainer(new Document(context, model), calculator).explain(Area.of(range));
    }

    String explain(Area area) {
        return area.firstError().map(this::reason).orElse("");
    }

    Document document() {
        return document;
    }

    Calculator calculator() {
        return calculator;
    }

    /** Notes a likely cause that a replay cannot confirm, to be given if it finds no other. */
    void suspect(String reason) {
        lastResort = reason;
    }

    /** The failure of a formula that reads a failing cell. It names the source, not the cells between. */
    Failure inherited(Area source) {
        String reason = reason(source);
        return reason.startsWith(INHERITED)
                ? Failure.because("%s", reason)
                : Failure.because(INHERITED + "%s: %s", source.address(), reason);
    }

    private String reason(Area cell) {
        String address = cell.address();
        if (trail.contains(address)) {
            return "The formula depends on its own result.";
        }
        if (trail.size() == LONGEST_TRAIL) {
            return "It has the error from further cells; ask for its reason in turn.";
        }
        trail.add(address);
        String reason = replay(cell);
        trail.remove(address);
        return reason.isEmpty() ? lastResort : reason;
    }

    private String replay(Area cell) {
        try {
            new Replay(this, cell, Map.of()).run();
            return "";
        } catch (Failure e) {
            return e.getMessage();
        } catch (ClassCastException | IndexOutOfBoundsException | NumberFormatException e) {
            // One of Calc's own functions or operators was given the wrong kind or number of arguments.
            return "";
        }
    }
}
