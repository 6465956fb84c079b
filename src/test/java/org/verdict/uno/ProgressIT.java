package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.awt.XWindow2;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XStatusIndicator;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.verdict.uno.api.Uno;

class ProgressIT extends InCalc {
    private final List<Integer> values = new CopyOnWriteArrayList<>();
    private final List<Boolean> takesInput = new CopyOnWriteArrayList<>();

    /** The work doubles until it is long enough to show, so that the speed of the machine does not matter. */
    @Test
    void longWorkShowsProgressWithInputLocked() {
        XFrame frame =
                Uno.as(XModel.class, workbook.uno()).getCurrentController().getFrame();
        XWindow2 window = Uno.as(XWindow2.class, frame.getContainerWindow());
        Recorder recorder = new Recorder(window);
        Uno.set(frame, "IndicatorInterception", recorder);
        for (int replications = 50_000; values.size() < 2; replications *= 2) {
            assertThat(number("=CUSUM_SIM(2.5;0.25;3;19;2;15;0;0;1;\"arl\";" + replications + ")"))
                    .isPositive();
        }
        // The frame holds it only weakly.
        Reference.reachabilityFence(recorder);
        assertThat(values).allMatch(value -> value >= 0 && value <= 100);
        assertThat(takesInput).containsOnly(false);
        assertThat(window.isEnabled()).isTrue();
    }

    private final class Recorder extends WeakBase implements XStatusIndicator {
        private final XWindow2 window;
        private boolean ours;

        Recorder(XWindow2 window) {
            this.window = window;
        }

        @Override
        public void start(String text, int range) {
            ours = text.equals("Verdict: CUSUM_SIM");
        }

        @Override
        public void setValue(int value) {
            if (ours) {
                values.add(value);
                takesInput.add(window.isEnabled());
            }
        }

        @Override
        public void end() {
            ours = false;
        }

        @Override
        public void setText(String text) {}

        @Override
        public void reset() {}
    }
}
