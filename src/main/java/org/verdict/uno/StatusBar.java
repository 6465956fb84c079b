package org.verdict.uno;

import com.sun.star.frame.XController;
import com.sun.star.frame.XModel;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.task.XStatusIndicatorFactory;
import com.sun.star.uno.UnoRuntime;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Shows the progress of one call in its document's status bar, once the call has run long enough to be noticed. */
final class StatusBar implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long REFRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int STEPS = 100;

    private final Object document;
    private final String function;
    private long nextRefresh = System.nanoTime() + QUIET_NANOS;
    private XStatusIndicator indicator;

    StatusBar(Object document, String function) {
        this.document = document;
        this.function = function;
    }

    @Override
    public void accept(double fraction) {
        long now = System.nanoTime();
        if (now - nextRefresh < 0) {
            return;
        }
        nextRefresh = now + REFRESH_NANOS;
        if (indicator == null) {
            start();
        }
        if (indicator != null) {
            indicator.setValue((int) (STEPS * Math.min(1, fraction)));
        }
    }

    @Override
    public void close() {
        if (indicator != null) {
            indicator.end();
        }
    }

    /** A document has no window, and so no status bar, while it loads. */
    private void start() {
        XModel model = UnoRuntime.queryInterface(XModel.class, document);
        XController controller = model == null ? null : model.getCurrentController();
        XStatusIndicatorFactory factory = controller == null
                ? null
                : UnoRuntime.queryInterface(XStatusIndicatorFactory.class, controller.getFrame());
        if (factory != null) {
            indicator = factory.createStatusIndicator();
            indicator.start("Verdict: " + function, STEPS);
        }
    }
}
