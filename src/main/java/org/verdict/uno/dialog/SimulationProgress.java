package org.verdict.uno.dialog;

import static org.verdict.uno.dialog.Form.MARGIN;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.WindowEvent;
import com.sun.star.awt.XFixedText;
import com.sun.star.awt.XProgressBar;
import com.sun.star.awt.XWindowListener;
import com.sun.star.frame.XModel;
import com.sun.star.lang.EventObject;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.XComponentContext;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.verdict.uno.api.Uno;
import org.verdict.uno.report.Reports;
import org.verdict.uno.simulation.Session;

/**
 * Runs a simulation behind a dialog that shows how far it is, and can cancel it. The work is done in short slices on
 * the thread of the user interface, which handles the user's clicks between them.
 */
final class SimulationProgress extends WeakBase implements XWindowListener {
    private static final int WIDTH = 250;
    private static final Duration BEFORE_SHOWING = Duration.ofMillis(300);
    private static final Duration SLICE = Duration.ofMillis(150);

    /** Calc takes callbacks before clicks, so without a pause it would never see one. */
    private static final long PAUSE_MILLIS = 5;

    private final XComponentContext context;
    private final Session session;
    private final Form form;
    private final XFixedText text;
    private final XProgressBar bar;
    private volatile boolean shown;
    private volatile boolean closed;
    private volatile Throwable failure;

    private SimulationProgress(Reports reports, Session session) {
        this.context = reports.context();
        this.session = session;
        this.form = new Form(context, reports.document(), "Simulating", WIDTH);
        this.text = form.paragraph(new Rectangle(MARGIN, MARGIN, WIDTH - 2 * MARGIN, 40));
        this.bar = form.progress(new Rectangle(MARGIN, 54, WIDTH - 2 * MARGIN, 8));
    }

    /** Returns when the simulation has ended, or the user has cancelled it. */
    static void run(Reports reports, Session session) {
        if (!session.runFor(BEFORE_SHOWING)) {
            return;
        }
        boolean hasWindow = Uno.as(XModel.class, reports.document()).getCurrentController() != null;
        if (!hasWindow || !new SimulationProgress(reports, session).show()) {
            session.runWhile(() -> true);
        }
    }

    @Override
    public void windowShown(EventObject event) {
        if (!shown) {
            shown = true;
            workSoon();
        }
    }

    @Override
    public void windowHidden(EventObject event) {
        closed = shown;
    }

    @Override
    public void windowResized(WindowEvent event) {
        // It changes nothing for the work.
    }

    @Override
    public void windowMoved(WindowEvent event) {
        // Nor does this.
    }

    @Override
    public void disposing(EventObject event) {
        closed = true;
    }

    /** Says whether the dialog appeared, which it does not in a headless office. */
    private boolean show() {
        Object cancel = form.finishWithCancel(70);
        form.watch(this);
        update();
        form.show(cancel);
        closed = true;
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
        return shown;
    }

    private void workSoon() {
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS)
                .execute(() -> MainThread.later(context, this::work));
    }

    private void work() {
        if (closed) {
            return;
        }
        try {
            if (session.runFor(SLICE)) {
                update();
                workSoon();
                return;
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            failure = e;
        }
        form.close();
    }

    private void update() {
        text.setText(session.study().progress());
        bar.setValue((int) (100 * session.study().experiment().shareDone()));
    }
}
