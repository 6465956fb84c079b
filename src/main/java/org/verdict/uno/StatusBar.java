package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.frame.XController;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.task.StatusIndicatorFactory;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.uno.XComponentContext;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/**
 * Shows the progress of one call in its document's status bar, once the call has run long enough to be noticed.
 *
 * <p>A frame's own indicator handles waiting events in order to paint. Timers and scripts would then run in the middle
 * of a calculation, where they leave errors in dependent cells or crash Calc. This one handles none, at the price that
 * some desktops do not paint it.
 */
final class StatusBar implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(900);
    private static final long REFRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int STEPS = 100;
    private static final boolean WITHOUT_EVENTS = true;

    private final XComponentContext context;
    private final Object document;
    private final String function;
    private long nextRefresh = System.nanoTime() + QUIET_NANOS;
    private XStatusIndicator indicator;

    StatusBar(XComponentContext context, Object document, String function) {
        this.context = context;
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
        XModel model = queryInterface(XModel.class, document);
        XController controller = model == null ? null : model.getCurrentController();
        XFrame frame = controller == null ? null : controller.getFrame();
        if (frame != null) {
            indicator = StatusIndicatorFactory.createWithFrame(context, frame, WITHOUT_EVENTS, false)
                    .createStatusIndicator();
            indicator.start("Verdict: " + function, STEPS);
        }
    }
}
