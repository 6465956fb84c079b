package org.verdict.uno;

import com.sun.star.accessibility.XAccessible;
import com.sun.star.awt.Point;
import com.sun.star.awt.Size;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XVclWindowPeer;
import com.sun.star.lang.XSingleServiceFactory;
import com.sun.star.script.XInvocation;
import com.sun.star.uno.UnoRuntime;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verdict.tools.calc.Office;
import org.verdict.uno.api.Uno;

/**
 * A window or a control, as a screen reader finds it. The signatures of the accessibility interfaces differ between
 * versions of LibreOffice, and a call by the wrong one ends the connection, so the office calls them for us by name.
 */
final class Widget {
    private final XSingleServiceFactory invocations;
    private final XInvocation context;

    private Widget(XSingleServiceFactory invocations, Object accessible) {
        this.invocations = invocations;
        Object found = Uno.as(XAccessible.class, accessible).getAccessibleContext();
        context =
                Uno.as(XInvocation.class, Uno.get(() -> invocations.createInstanceWithArguments(new Object[] {found})));
    }

    /** The office's windows and dialogs. */
    static Stream<Widget> windows(Office office) {
        XSingleServiceFactory invocations =
                Uno.as(XSingleServiceFactory.class, office.service("com.sun.star.script.Invocation"));
        XExtendedToolkit toolkit = Uno.as(XExtendedToolkit.class, office.service("com.sun.star.awt.Toolkit"));
        return IntStream.range(0, toolkit.getTopWindowCount())
                .mapToObj(i -> Uno.get(() -> toolkit.getTopWindow(i)))
                .filter(Objects::nonNull)
                .map(Widget::accessible)
                .filter(Objects::nonNull)
                .map(window -> new Widget(invocations, window));
    }

    /** The title of a window, or the label of a control. */
    String name() {
        return (String) call("getAccessibleName");
    }

    /** What a label or a field holds; for other controls, the name. */
    String text() {
        return context.hasMethod("getText") ? (String) call("getText") : name();
    }

    /** The middle, in screen pixels. */
    Point centre() {
        Point corner = (Point) call("getLocationOnScreen");
        Size size = (Size) call("getSize");
        return new Point(corner.X + size.Width / 2, corner.Y + size.Height / 2);
    }

    /** This and all within it. It is for dialogs: a document's window holds every cell. */
    Stream<Widget> all() {
        int children = ((Number) call("getAccessibleChildCount")).intValue();
        return Stream.concat(
                Stream.of(this),
                IntStream.range(0, children)
                        .mapToObj(i -> new Widget(invocations, call("getAccessibleChild", i)))
                        .flatMap(Widget::all));
    }

    /** In 7.4 a window is accessible itself, and in 26.8 it has a property that is. */
    private static XAccessible accessible(Object window) {
        XAccessible itself = UnoRuntime.queryInterface(XAccessible.class, window);
        return itself != null
                ? itself
                : UnoRuntime.queryInterface(
                        XAccessible.class, Uno.as(XVclWindowPeer.class, window).getProperty("XAccessible"));
    }

    private Object call(String method, Object... arguments) {
        return Uno.get(() -> context.invoke(method, arguments, new short[1][], new Object[1][]));
    }
}
