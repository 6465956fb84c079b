package org.verdict.uno;

import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import org.verdict.internal.Progress;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.FaultLog;
import org.verdict.sheet.FunctionIndex;
import org.verdict.sheet.Refusal;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.CellReference;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.GridSource;
import org.verdict.sheet.declare.Notation;
import org.verdict.table.grid.Grid;
import org.verdict.uno.api.OfficeLocale;
import org.verdict.uno.range.RangeReader;
import org.verdict.uno.why.ErrorExplainer;
import org.verdict.uno.why.OwnAnswer;

/** Passes each call from Calc to the {@link Calculator}. */
final class FunctionBridge implements FunctionService.Handler {
    /** One for the whole office, so that there is one cache. */
    private static Calculator shared;

    private final XComponentContext context;
    private final Calculator calculator;
    private final FunctionIndex functions = new FunctionIndex();

    FunctionBridge(XComponentContext context) {
        this.context = context;
        this.calculator = calculator(context);
        // Calc inspects the service before its first call.
        Preloader.start(() -> {
            functions.get("VERDICT_WHY");
            Progress.part(0, 1, () -> calculator.call(functions.get("VERDICT_VERSION")));
        });
    }

    static synchronized Calculator calculator(XComponentContext context) {
        if (shared == null) {
            shared = new Calculator(new Notation(() -> OfficeLocale.hasDecimalComma(context)));
        }
        return shared;
    }

    @Override
    public Object call(String name, Object[] arguments) {
        return FaultLog.watch(name, () -> calculate(name, arguments));
    }

    private Object calculate(String name, Object[] arguments) {
        Declaration function = functions.get(name);
        Object document = arguments[0];
        List<Argument> declared = function.arguments();
        Object[] given = new Object[arguments.length - 1];
        for (int i = 0; i < given.length; i++) {
            Object argument = arguments[i + 1];
            given[i] = switch (declared.get(i).kind()) {
                case TABLE -> (GridSource) () -> table(document, argument);
                case REFERENCE -> (CellReference) () -> ErrorExplainer.explain(context, calculator, document, argument);
                default -> plain(argument);
            };
        }
        try (StatusBar statusBar = new StatusBar(context, document, function.name())) {
            Object result = Progress.observe(statusBar, () -> calculator.call(function, given));
            return result instanceof Refusal refusal ? errorFor(refusal) : result;
        }
    }

    private Grid table(Object document, Object range) {
        OwnAnswer.refuse(context, document, range);
        return RangeReader.read(context, document, range);
    }

    private static Double errorFor(Refusal refusal) {
        return (refusal.wrongKind() ? CellError.VALUE : CellError.NUM).asResult();
    }

    private static Object plain(Object argument) {
        return argument instanceof Any any ? any.getObject() : argument;
    }
}
