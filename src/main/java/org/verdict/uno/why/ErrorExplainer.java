package org.verdict.uno.why;

import com.sun.star.uno.XComponentContext;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.formula.MalformedFormulaException;
import org.verdict.sheet.formula.ParsedFormula;

/** Says in one sentence why a cell shows an error. */
public final class ErrorExplainer {
    private static final String INHERITED = "The error comes from ";
    private static final String UNTRACED = "The error could not be traced to a Verdict function: put each part of the"
            + " formula in a cell of its own to find it.";
    private static final int LONGEST_TRAIL = 50;

    /** Calc's codes for a formula that it cannot parse. */
    private static final Set<Integer> MALFORMED = Set.of(501, 507, 508, 509, 510);

    private final Document document;
    private final Calculator calculator;
    private final Set<String> trail = new HashSet<>();
    private String suspicion = "";

    ErrorExplainer(Document document, Calculator calculator) {
        this.document = document;
        this.calculator = calculator;
    }

    /** The reason for the first error in a UNO cell range of the document {@code model}, or "" if it has none. */
    public static String explain(XComponentContext context, Calculator calculator, Object model, Object range) {
        return new ErrorExplainer(new Document(context, model), calculator).explain(Area.of(range));
    }

    String explain(Area area) {
        return area.firstError()
                .map(this::reason)
                .map(reason -> reason.isEmpty() ? UNTRACED : reason)
                .orElse("");
    }

    Document document() {
        return document;
    }

    Calculator calculator() {
        return calculator;
    }

    /** Notes a likely cause that a replay cannot confirm, to be given if it finds no other. */
    void suspect(String reason) {
        suspicion = reason;
    }

    /** The failure of a formula that reads a failing cell. It names the source, not the cells between. */
    Failure inherited(Area source) {
        return new Failure(() -> blame(source), () -> source.error().equals("#N/A"));
    }

    private String blame(Area source) {
        String reason = reason(source);
        if (reason.isEmpty()) {
            return INHERITED + source.address() + ", which is " + source.error() + ": mend that cell, or leave it out.";
        }
        return reason.startsWith(INHERITED) ? reason : INHERITED + source.address() + ": " + reason;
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
        return reason.isEmpty() ? suspicion : reason;
    }

    private String replay(Area cell) {
        // Later versions of Calc take a word in curly quotes for an unknown name.
        boolean curlyQuotes =
                cell.error().equals("#NAME?") && cell.cell().getFormula().matches("(?s).*[“”„].*");
        if ((curlyQuotes || MALFORMED.contains(cell.cell().getError())) && !parses(cell)) {
            return "Calc cannot read the formula: check its brackets, and that each word is in straight quotes, as in"
                    + " \"status\".";
        }
        try {
            new Replay(this, cell, Map.of()).run();
            return "";
        } catch (Failure e) {
            return e.reason();
        } catch (Untraceable | MalformedFormulaException e) {

            return "";
        }
    }

    private static boolean parses(Area cell) {
        try {
            ParsedFormula.of(cell.cell().getFormula());
            return true;
        } catch (MalformedFormulaException e) {
            return false;
        }
    }
}
