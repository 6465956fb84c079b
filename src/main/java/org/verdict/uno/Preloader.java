package org.verdict.uno;

import org.verdict.sheet.FaultLog;

/** Lets another core load the classes that will be needed in a moment, while Calc is busy with something else. */
final class Preloader {
    private Preloader() {}

    /** The work must not call LibreOffice, and nothing may depend on its being done. */
    static void start(Runnable work) {
        Thread loader = new Thread(() -> FaultLog.watch("Loading", work), "Verdict loader");
        loader.setDaemon(true);
        loader.start();
    }
}
