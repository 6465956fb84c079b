package org.verdict.uno;

import com.sun.star.lang.XTypeProvider;
import com.sun.star.uno.Type;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Implements the generated UNO interface, by passing on each call with its function's name. It is Java 8. */
final class FunctionService implements InvocationHandler {
    /** What answers the calls. */
    interface Handler {
        /** The first argument is the calling document, which Calc adds unseen. */
        Object call(String function, Object[] arguments);
    }

    private final Class<?> generated;
    private final Handler handler;

    private FunctionService(Class<?> generated, Handler handler) {
        this.generated = generated;
        this.handler = handler;
    }

    static Object of(Handler handler) {
        try {
            Class<?> generated = Class.forName(Registration.FUNCTIONS_INTERFACE);
            return Proxy.newProxyInstance(
                    FunctionService.class.getClassLoader(),
                    new Class<?>[] {generated, XTypeProvider.class},
                    new FunctionService(generated, handler));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The extension lacks its generated interface", e);
        }
    }

    @Override
    @SuppressWarnings({"ReferenceEquality", "StatementSwitchToExpressionSwitch"}) // It is equal to itself alone.
    public Object invoke(Object proxy, Method method, Object[] arguments) {
        switch (method.getName()) {
            case "getTypes":
                return new Type[] {new Type(generated), new Type(XTypeProvider.class)};
            case "getImplementationId":
                return new byte[0];
            case "equals":
                return proxy == arguments[0];
            case "hashCode":
                return System.identityHashCode(proxy);
            case "toString":
                return Registration.FUNCTIONS_SERVICE;
            default:
                return handler.call(method.getName(), arguments);
        }
    }
}
