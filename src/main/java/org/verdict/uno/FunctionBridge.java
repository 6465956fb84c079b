package org.verdict.uno;

import com.sun.star.lang.XTypeProvider;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.XComponentContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.verdict.internal.Progress;
import org.verdict.sheet.Calculator;
import org.verdict.sheet.Family;
import org.verdict.sheet.Refusal;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.CellReference;
import org.verdict.sheet.declare.Declaration;
import org.verdict.sheet.declare.GridSource;
import org.verdict.uno.range.RangeReader;
import org.verdict.uno.why.ErrorExplainer;

/** Implements the generated UNO interface by passing each call to the {@link Calculator}. */
final class FunctionBridge implements InvocationHandler {
    /** One for the whole office, so that there is one cache. */
    static final Calculator CALCULATOR = new Calculator();

    private final XComponentContext context;
    private final Class<?> functionsInterface;
    private final Map<String, Declaration> functions =
            Family.allFunctions().stream().collect(Collectors.toMap(Declaration::name, Function.identity()));

    private FunctionBridge(XComponentContext context, Class<?> functionsInterface) {
        this.context = context;
        this.functionsInterface = functionsInterface;
    }

    static Object create(XComponentContext context) {
        try {
            Class<?> generated = Class.forName(Registration.FUNCTIONS_INTERFACE);
            return Proxy.newProxyInstance(
                    FunctionBridge.class.getClassLoader(),
                    new Class<?>[] {generated, XTypeProvider.class},
                    new FunctionBridge(context, generated));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The extension lacks its generated interface", e);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A service is equal to itself alone.
    public Object invoke(Object proxy, Method method, Object[] arguments) {
        return switch (method.getName()) {
            case "getTypes" -> new Type[] {new Type(functionsInterface), new Type(XTypeProvider.class)};
            case "getImplementationId" -> new byte[0];
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> Registration.FUNCTIONS_SERVICE;
            default -> call(functions.get(method.getName()), arguments);
        };
    }

    /** The first argument is the calling document, which Calc adds unseen. */
    private Object call(Declaration function, Object[] arguments) {
        Object document = arguments[0];
        List<Argument> declared = function.arguments();
        Object[] given = new Object[arguments.length - 1];
        for (int i = 0; i < given.length; i++) {
            Object argument = arguments[i + 1];
            given[i] = switch (declared.get(i).kind()) {
                case TABLE -> (GridSource) () -> RangeReader.read(context, document, argument);
                case REFERENCE -> (CellReference) () -> ErrorExplainer.explain(context, CALCULATOR, document, argument);
                default -> plain(argument);
            };
        }
        try (StatusBar statusBar = new StatusBar(context, document, function.name())) {
            Object result = Progress.observe(statusBar, () -> CALCULATOR.call(function, given));
            return result instanceof Refusal refusal ? CellError.of(refusal).asResult() : result;
        }
    }

    private static Object plain(Object argument) {
        return argument instanceof Any any ? any.getObject() : argument;
    }
}
