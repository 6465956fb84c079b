package org.verdict.sheet.formula;

import org.verdict.numerics.InputException;

/** A formula that cannot be parsed. */
public final class MalformedFormulaException extends InputException {
    private static final long serialVersionUID = 1L;

    MalformedFormulaException(String formula) {
        super("The formula %s cannot be read: check its brackets and quotes.", formula);
    }
}
