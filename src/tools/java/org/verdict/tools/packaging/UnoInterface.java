package org.verdict.tools.packaging;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.sheet.Family;
import org.verdict.sheet.declare.Argument;
import org.verdict.sheet.declare.Declaration;

/** Writes the add-in's interface, in IDL for LibreOffice and in Java for the bridge, with its implementation. */
final class UnoInterface {
    /** The types by which Calc decides what to pass. Only {@code any} may be omitted. */
    private enum UnoType {
        DOCUMENT("com::sun::star::beans::XPropertySet", "com.sun.star.beans.XPropertySet"),
        REFERENCE("com::sun::star::table::XCellRange", "com.sun.star.table.XCellRange"),
        NUMBER("double", "double"),
        TEXT("string", "String"),
        RANGE("sequence< sequence< any > >", "Object[][]"),
        ANY("any", "Object");

        private final String idl;
        private final String java;

        UnoType(String idl, String java) {
            this.idl = idl;
            this.java = java;
        }

        static UnoType of(Argument argument) {
            if (argument.optional()) {
                return ANY;
            }
            return switch (argument.kind()) {
                case NUMBER -> NUMBER;
                case WORD -> TEXT;
                case NUMBER_OR_WORD, TEXT -> ANY;
                case RANGE -> RANGE;
                case REFERENCE, TABLE -> REFERENCE;
            };
        }
    }

    private UnoInterface() {}

    static String idl() {
        return """
                module org { module verdict {
                  interface XFunctions {
                %s
                  };
                }; };
                """.formatted(methods("any", type -> "[in] " + type.idl));
    }

    static String java() {
        return """
                package org.verdict;

                public interface XFunctions extends com.sun.star.uno.XInterface {
                %s
                }
                """.formatted(methods("Object", type -> type.java));
    }

    static String implementation() {
        String methods = Family.allFunctions().stream()
                .map(function -> "    public Object %s%s { return call(\"%1$s\", %s); }"
                        .formatted(function.name(), parameters(function, type -> type.java), names(function)))
                .collect(Collectors.joining("\n"));
        return """
                package org.verdict.uno;

                final class GeneratedFunctions extends FunctionService implements org.verdict.XFunctions {
                %s
                }
                """.formatted(methods);
    }

    /** The name of a parameter in the interface. Position 0 is the document, which users do not see. */
    static String parameterName(int position) {
        return "p" + position;
    }

    private static String methods(String returned, Function<UnoType, String> spelling) {
        return Family.allFunctions().stream()
                .map(function -> "    " + returned + " " + function.name() + parameters(function, spelling) + ";")
                .collect(Collectors.joining("\n"));
    }

    private static String names(Declaration function) {
        return IntStream.rangeClosed(0, function.arguments().size())
                .mapToObj(UnoInterface::parameterName)
                .collect(Collectors.joining(", "));
    }

    private static String parameters(Declaration function, Function<UnoType, String> spelling) {
        List<UnoType> types = Stream.concat(
                        Stream.of(UnoType.DOCUMENT),
                        function.arguments().stream().map(UnoType::of))
                .toList();
        return IntStream.range(0, types.size())
                .mapToObj(i -> spelling.apply(types.get(i)) + " " + parameterName(i))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
