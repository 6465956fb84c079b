package org.verdict.tools.packaging;

import java.util.List;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;
import org.verdict.uno.Registration;

/** Writes CalcAddIns.xcu, from which Calc takes the functions' names and help without starting Java. */
final class AddInConfiguration {
    private AddInConfiguration() {}

    static String xml() {
        StringBuilder functions = new StringBuilder();
        Family.allFunctions().forEach(function -> functions.append(function(function)));
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                    oor:name="CalcAddIns" oor:package="org.openoffice.Office">
                <node oor:name="AddInInfo"><node oor:name="%s" oor:op="replace"><node oor:name="AddInFunctions">
                %s</node></node></node>
                </oor:component-data>
                """.formatted(Registration.FUNCTIONS_SERVICE, functions);
    }

    private static String function(Declaration function) {
        StringBuilder parameters = new StringBuilder();
        List<Argument> arguments = function.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            // Under GTK the Function Wizard takes an underscore for a keyboard shortcut, and hides it.
            String label = argument.name().replace('_', ' ');
            String byName = argument.optional() ? " By name: \"" + label + "=…\"." : "";
            parameters.append(node(UnoInterface.parameterName(i + 1), label, argument.help() + byName, ""));
        }
        String rest = "<prop oor:name=\"Category\"><value>Add-In</value></prop>\n"
                + text("CompatibilityName", function.name())
                + "<node oor:name=\"Parameters\">\n" + parameters + "</node>\n";
        return node(function.name(), function.name(), function.help(), rest);
    }

    private static String node(String key, String name, String help, String rest) {
        return "<node oor:name=\"" + key + "\" oor:op=\"replace\">\n" + text("DisplayName", name)
                + text("Description", help) + rest + "</node>\n";
    }

    private static String text(String property, String value) {
        return "<prop oor:name=\"" + property + "\"><value xml:lang=\"en-US\">" + Markup.escape(value)
                + "</value></prop>\n";
    }
}
