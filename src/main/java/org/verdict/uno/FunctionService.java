package org.verdict.uno;

import com.sun.star.lib.uno.helper.WeakBase;

/**
 * The service that Calc calls. The build generates its one subclass, with a method for each function that passes the
 * call on; a dynamic proxy would do the same, but takes longer to start. It is Java 8.
 */
abstract class FunctionService extends WeakBase {
    private static final String GENERATED = "org.verdict.uno.GeneratedFunctions";

    private Handler handler;

    /** What answers the calls. */
    interface Handler {
        /** The first argument is the calling document, which Calc adds unseen. */
        Object call(String function, Object[] arguments);
    }

    static Object of(Handler handler) {
        try {
            FunctionService service = Class.forName(GENERATED)
                    .asSubclass(FunctionService.class)
                    .getDeclaredConstructor()
                    .newInstance();
            service.handler = handler;
            return service;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The extension lacks its generated functions", e);
        }
    }

    final Object call(String function, Object... arguments) {
        return handler.call(function, arguments);
    }
}
