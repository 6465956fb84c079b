package org.verdict.uno.why;

import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.Optional;
import org.verdict.numerics.InputException;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.formula.MalformedFormulaException;
import org.verdict.sheet.formula.ParsedFormula;

/** Works out formulas as if they stood in a cell, without changing the document. */
public final class Trial {
    private final ErrorExplainer explainer;
    private final Area cell;

    /** Takes a UNO cell of the document {@code model}. */
    public Trial(XComponentContext context, Calculator calculator, Object model, Object cell) {
        this.explainer = new ErrorExplainer(new Document(context, model), calculator);
        this.cell = Area.of(cell);
    }

    /** What a formula depends on. */
    public Precedents precedents(String formula) {
        return new Precedents(explainer.document(), cell, formula);
    }

    /**
     * The formula's {@code Double} or {@code String}; empty if it uses something that only Calc can work out.
     *
     * @throws InputException with the reason, if its result is an error
     */
    public Optional<Object> value(String formula) {
        Replay replay = new Replay(explainer, cell, Map.of());
        try {
            return Optional.ofNullable(
                    replay.single(replay.evaluate(ParsedFormula.of(formula).root()), "The result"));
        } catch (Failure e) {
            throw new InputException("%s", e.reason());
        } catch (Untraceable | MalformedFormulaException | StackOverflowError e) {
            return Optional.empty();
        }
    }
}
