package org.verdict.uno.dialog;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XFixedText;
import com.sun.star.uno.XComponentContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.verdict.numerics.InputException;
import org.verdict.sheet.FaultLog;

/** The part of a dialog that shows the answer for the present choices, or the reason why there is none. */
final class Preview {
    /** Long enough to type the next digit. */
    private static final long PAUSE_MILLIS = 350;

    private final XComponentContext context;
    private final Supplier<String> answer;
    private final XFixedText text;
    private int changes;

    /** The supplier may throw an {@link InputException}. */
    Preview(XComponentContext context, Form form, Rectangle place, Supplier<String> answer) {
        this.context = context;
        this.answer = answer;
        this.text = form.paragraph(place);
    }

    /** Shows the answer at once, and says whether there is one. */
    boolean refresh() {
        return attempt(() -> text.setText(answer.get()));
    }

    /** Shows the answer once the user pauses, since it may take a while. */
    void refreshSoon() {
        int change = ++changes;
        text.setText("Working…");
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS)
                .execute(() -> MainThread.later(context, () -> {
                    if (change == changes) {
                        refresh();
                    }
                }));
    }

    /** Runs a step, and says whether it succeeded. If not, the reason is shown, as Calc would hide it. */
    boolean attempt(Runnable step) {
        cancel();
        try {
            step.run();
            return true;
        } catch (InputException e) {
            text.setText("No answer: " + e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            text.setText(FaultLog.report("The dialog", e));
        }
        return false;
    }

    /** Drops a refresh that is still to come. */
    void cancel() {
        changes++;
    }
}
