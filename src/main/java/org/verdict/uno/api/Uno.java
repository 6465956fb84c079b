package org.verdict.uno.api;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Takes the ceremony out of UNO calls. Their checked exceptions mean a fault, so they are made unchecked. */
public final class Uno {
    private Uno() {}

    /** Work that may throw anything. */
    @FunctionalInterface
    public interface Action {
        /** Does it. */
        void run() throws Exception;
    }

    /** The object as one of its interfaces. */
    public static <T> T as(Class<T> type, Object object) {
        return Objects.requireNonNull(UnoRuntime.queryInterface(type, object), type.getName());
    }

    /** The result of a call. */
    public static <T> T get(Callable<T> call) {
        try {
            return call.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** Makes a call that has no result. */
    public static void run(Action action) {
        get(() -> {
            action.run();
            return null;
        });
    }

    /** A new instance of a service. */
    public static Object service(XComponentContext context, String name) {
        return get(() -> context.getServiceManager().createInstanceWithContext(name, context));
    }

    /** A property of an object. */
    public static Object property(Object object, String name) {
        return get(() -> as(XPropertySet.class, object).getPropertyValue(name));
    }

    /** Sets a property of an object. */
    public static void set(Object object, String name, Object value) {
        run(() -> as(XPropertySet.class, object).setPropertyValue(name, value));
    }

    /** Named values, as UNO takes options. */
    public static PropertyValue[] options(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(entry -> {
                    PropertyValue option = new PropertyValue();
                    option.Name = entry.getKey();
                    option.Value = entry.getValue();
                    return option;
                })
                .toArray(PropertyValue[]::new);
    }
}
