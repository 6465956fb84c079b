package org.verdict.tools.calc;

import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.DisposedException;
import com.sun.star.uno.XComponentContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.verdict.uno.api.OfficeVersion;
import org.verdict.uno.api.Uno;

/** A real LibreOffice, started in a private profile with Verdict installed, and driven over loopback. */
public final class Office implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(3);
    private static final long RETRY_MILLIS = 100;

    private final Profile profile;
    private final String display;
    private Process process;
    private XComponentContext context;

    private Office(Profile profile, String display) throws Exception {
        this.profile = profile;
        this.display = display;
        start();
    }

    private void start() throws Exception {
        String connection = "socket,host=127.0.0.1,port=" + freePort() + ",tcpNoDelay=1;urp;";
        List<String> command = profile.command("soffice", "--nologo", "--nodefault", "--accept=" + connection);
        if (display.isEmpty()) {
            command.addAll(List.of("--headless", "--norestore"));
        }
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display);
        // The plain X11 toolkit, which every installation has.
        builder.environment().put("SAL_USE_VCLPLUGIN", display.isEmpty() ? "svp" : "gen");
        builder.environment().put("TMPDIR", profile.log().getParent().toString());
        // The heap that the manual promises to be enough.
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx512m");
        process = builder.redirectOutput(profile.log().toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        context = connect("uno:" + connection + "StarOffice.ComponentContext");
    }

    /** Starts one without a window. */
    public static Office headless() {
        return headless("en-US");
    }

    /** Starts one without a window, that reads and shows numbers as a locale such as "de-DE" does. */
    public static Office headless(String locale) {
        return Uno.get(() -> new Office(Profile.with(Profile.BUILT, locale), ""));
    }

    /** Starts one with windows on an X display such as ":1". */
    public static Office onDisplay(String display) {
        return Uno.get(() -> new Office(Profile.with(Profile.BUILT, "en-US"), display));
    }

    /** Starts one in a given profile, which it removes at the end. The display is "" for no windows. */
    public static Office in(Profile profile, String display) {
        return Uno.get(() -> new Office(profile, display));
    }

    /** Opens a file as a new document on the user's own display, with no connection, and waits until they quit. */
    public static void showToUser(Path file) throws IOException, InterruptedException {
        Profile profile = Profile.with(Profile.BUILT, "");
        new ProcessBuilder(profile.command("soffice", "--norestore", "-n", file.toString()))
                .inheritIO()
                .start()
                .waitFor();
        profile.delete();
    }

    /** A new, empty workbook. */
    public Workbook newWorkbook() {
        return load("private:factory/scalc", Map.of());
    }

    /** Opens a file. */
    public Workbook open(Path file) {
        return open(file, Map.of());
    }

    /** Opens a copy of a file as a new document, so that the file is neither locked nor changed. */
    public Workbook openAsNew(Path file) {
        return open(file, Map.of("AsTemplate", true));
    }

    /** Opens a file with load options such as {@code FilterName}. */
    public Workbook open(Path file, Map<String, ?> options) {
        return load(file.toUri().toString(), options);
    }

    /** The office's own context, in which its services are made. */
    public XComponentContext context() {
        return context;
    }

    /** An instance of a UNO service. */
    public Object service(String name) {
        return Uno.service(context, name);
    }

    /** The first number of LibreOffice's version, such as 7 or 26. */
    public int majorVersion() {
        return OfficeVersion.major(context);
    }

    /** Quits as a user would, and starts again in the same profile. No workbook may have unsaved changes. */
    public synchronized void restart() {
        try {
            Uno.as(XDesktop.class, service("com.sun.star.frame.Desktop")).terminate();
        } catch (DisposedException e) {
            // The office may be gone before it has answered.
        }
        process.onExit().orTimeout(START_LIMIT.toSeconds(), TimeUnit.SECONDS).join();
        Uno.run(this::start);
    }

    /** Ends the office, whatever it is doing, and removes its profile. */
    @Override
    public synchronized void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        if (Files.exists(profile.log())) {
            Uno.run(profile::delete);
        }
    }

    private Workbook load(String url, Map<String, ?> options) {
        XComponentLoader desktop = Uno.as(XComponentLoader.class, service("com.sun.star.frame.Desktop"));
        return new Workbook(Uno.get(() -> desktop.loadComponentFromURL(url, "_blank", 0, Uno.options(options))));
    }

    private XComponentContext connect(String url) throws Exception {
        XUnoUrlResolver resolver = UnoUrlResolver.create(Bootstrap.createInitialComponentContext(new HashMap<>()));
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (true) {
            try {
                return Uno.as(XComponentContext.class, resolver.resolve(url));
            } catch (NoConnectException e) {
                if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                    throw new IllegalStateException("LibreOffice did not start: " + Files.readString(profile.log()), e);
                }
                Thread.sleep(RETRY_MILLIS);
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
