package org.verdict.uno;

import com.sun.star.uno.XComponentContext;
import com.sun.star.util.PathSubstitution;
import java.net.URI;
import java.nio.file.Path;
import org.verdict.sheet.FaultLog;
import org.verdict.uno.api.Uno;

/** Creates the services that verdict.components lists. */
final class Services {
    private Services() {}

    static Object create(String service, XComponentContext context) {
        FaultLog.keepIn(() -> profileFolder(context));
        return switch (service) {
            case Registration.FUNCTIONS_SERVICE -> FunctionService.of(new FunctionBridge(context));
            case Registration.MENU_SERVICE -> new Menu(context);
            case Registration.REPAIR_SERVICE -> new LoadJob(context);
            default -> throw new IllegalArgumentException("Verdict has no service named " + service);
        };
    }

    private static Path profileFolder(XComponentContext context) {
        return Path.of(
                URI.create(Uno.get(() -> PathSubstitution.create(context).getSubstituteVariableValue("$(user)"))));
    }
}
