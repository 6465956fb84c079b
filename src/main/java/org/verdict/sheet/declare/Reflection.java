package org.verdict.sheet.declare;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** Calls declarations by reflection, letting what they throw pass unchanged. */
public final class Reflection {
    private Reflection() {}

    /** Makes a method or a constructor callable whatever its visibility. Once is enough, and quicker than each time. */
    static <T extends Executable> T opened(T executable) {
        executable.setAccessible(true);
        return executable;
    }

    /** Calls an opened method on the target, which is null for a static method or a constructor. */
    static Object call(Executable executable, Object target, Object... arguments) {
        try {
            return executable instanceof Method method
                    ? method.invoke(target, arguments)
                    : ((Constructor<?>) executable).newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A record's canonical constructor. */
    static Constructor<?> constructorOf(Class<?> record) {
        if (!record.isRecord()) {
            throw new IllegalStateException("A parameter of " + record + " needs @Arg");
        }
        try {
            return record.getDeclaredConstructor(Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
