package org.verdict.uno;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.awt.XWindow2;
import com.sun.star.frame.DispatchDescriptor;
import com.sun.star.frame.FrameSearchFlag;
import com.sun.star.frame.XDispatch;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XDispatchProviderInterception;
import com.sun.star.frame.XDispatchProviderInterceptor;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.theDesktop;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.URL;
import java.util.ArrayList;
import java.util.List;

/** Keeps keys, clicks and menu commands from every document window until it is released. */
final class InputLock {
    private final List<Runnable> releases = new ArrayList<>();

    InputLock(XComponentContext context) {
        for (XFrame frame : theDesktop.get(context).getFrames().queryFrames(FrameSearchFlag.CHILDREN)) {
            XWindow2 window = queryInterface(XWindow2.class, frame.getContainerWindow());
            if (window.isEnabled()) {
                boolean focused = frame.isActive();
                window.setEnable(false);
                releases.add(() -> {
                    window.setEnable(true);
                    if (focused) {
                        frame.getComponentWindow().setFocus();
                    }
                });
            }
            // A native menu bar stays alive when its window is disabled.
            XDispatchProviderInterception commands = queryInterface(XDispatchProviderInterception.class, frame);
            NoCommands none = new NoCommands();
            commands.registerDispatchProviderInterceptor(none);
            releases.add(() -> commands.releaseDispatchProviderInterceptor(none));
        }
    }

    void release() {
        releases.forEach(Runnable::run);
    }

    /** Answers that no command is available. */
    private static final class NoCommands extends WeakBase implements XDispatchProviderInterceptor {
        private XDispatchProvider before;
        private XDispatchProvider after;

        @Override
        public XDispatch queryDispatch(URL url, String target, int flags) {
            return null;
        }

        @Override
        public XDispatch[] queryDispatches(DispatchDescriptor[] requests) {
            return new XDispatch[requests.length];
        }

        @Override
        public XDispatchProvider getSlaveDispatchProvider() {
            return after;
        }

        @Override
        public void setSlaveDispatchProvider(XDispatchProvider provider) {
            after = provider;
        }

        @Override
        public XDispatchProvider getMasterDispatchProvider() {
            return before;
        }

        @Override
        public void setMasterDispatchProvider(XDispatchProvider provider) {
            before = provider;
        }
    }
}
