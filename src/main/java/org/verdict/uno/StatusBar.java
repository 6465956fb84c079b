package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.frame.FeatureStateEvent;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDispatch;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStatusListener;
import com.sun.star.lang.EventObject;
import com.sun.star.task.StatusIndicatorFactory;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.task.XStatusIndicatorFactory;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.URL;
import com.sun.star.util.URLTransformer;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/**
 * Shows the progress of one call in its document's status bar, once the call has run long enough to be noticed.
 *
 * <p>To paint, the usual indicator handles waiting events, and Calc crashes if one of them deletes the cell being
 * calculated. So input is locked while it shows. A dialog such as the Function Wizard cannot be locked; while one is
 * open, an indicator that handles no events is used, which some desktops do not paint.
 */
final class StatusBar implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(900);
    private static final long REFRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int STEPS = 100;

    private final XComponentContext context;
    private final Object document;
    private final String function;
    private long nextRefresh = System.nanoTime() + QUIET_NANOS;
    private XStatusIndicator indicator;
    private InputLock lock;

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
        try {
            if (indicator != null) {
                indicator.end();
            }
        } finally {
            if (lock != null) {
                lock.release();
            }
        }
    }

    /** A document has no window, and so no status bar, while it loads. */
    private void start() {
        XModel model = queryInterface(XModel.class, document);
        XController controller = model == null ? null : model.getCurrentController();
        XFrame frame = controller == null ? null : controller.getFrame();
        if (frame == null) {
            return;
        }
        XStatusIndicatorFactory factory;
        if (takesCommands(frame)) {
            lock = new InputLock(context);
            factory = queryInterface(XStatusIndicatorFactory.class, frame);
        } else {
            factory = StatusIndicatorFactory.createWithFrame(context, frame, true, false);
        }
        indicator = factory.createStatusIndicator();
        indicator.start("Verdict: " + function, STEPS);
    }

    /** Calc disables its commands while one of its dialogs is open. */
    private boolean takesCommands(XFrame frame) {
        URL[] command = {new URL()};
        command[0].Complete = ".uno:SelectAll";
        URLTransformer.create(context).parseStrict(command);
        XDispatch dispatch = queryInterface(XDispatchProvider.class, frame).queryDispatch(command[0], "", 0);
        CommandState state = new CommandState();
        if (dispatch != null) {
            dispatch.addStatusListener(state, command[0]);
            dispatch.removeStatusListener(state, command[0]);
        }
        return state.enabled;
    }

    /** A listener is told a command's state as soon as it is added. */
    private static final class CommandState implements XStatusListener {
        private boolean enabled;

        @Override
        public void statusChanged(FeatureStateEvent event) {
            enabled = event.IsEnabled;
        }

        @Override
        public void disposing(EventObject event) {
            enabled = false;
        }
    }
}
