package org.verdict.tools.calc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A private, temporary LibreOffice profile. The user's own is never touched. */
public final class Profile {
    /** The extension that was last built. */
    public static final Path BUILT = Path.of("target", "verdict.oxt");

    private final Path folder;

    private Profile(Path folder) {
        this.folder = folder;
    }

    /** Creates one with an extension, and with {@code locale} (such as "de-DE") for numbers; "" is the system's. */
    public static Profile with(Path extension, String locale) throws IOException, InterruptedException {
        Profile profile = new Profile(Files.createTempDirectory("verdict-profile"));
        Path settings = Files.createDirectories(profile.folder.resolve("user")).resolve("registrymodifications.xcu");
        Files.writeString(
                settings,
                "<oor:items xmlns:oor=\"http://openoffice.org/2001/registry\">"
                        + setting("Setup/L10N", "ooSetupSystemLocale", locale)
                        + setting("Setup/Product", "ooSetupLastVersion", "99.9")
                        + setting("Office.Common/Misc", "FirstRun", "false")
                        + setting("Office.Common/Misc", "ShowTipOfTheDay", "false")
                        + setting("Office.UI.Infobar/Enabled", "WarnGenericVCL", "false")
                        + "</oor:items>");
        try {
            profile.install(extension);
        } catch (IllegalStateException e) {
            profile.delete();
            throw e;
        }
        return profile;
    }

    /** Installs an extension, or a later version of one. */
    public void install(Path extension) throws IOException, InterruptedException {
        unopkg("add", extension.toAbsolutePath().toString());
    }

    /** Removes the extension that has this identifier. */
    public void remove(String identifier) throws IOException, InterruptedException {
        unopkg("remove", identifier);
    }

    /** The command line that runs a LibreOffice program in this profile. */
    List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                program,
                "-env:UserInstallation=" + folder.toUri(),
                "-env:UNO_SHARED_PACKAGES=" + folder.resolve("shared").toUri(),
                "-env:UNO_SHARED_PACKAGES_CACHE="
                        + folder.resolve("shared-cache").toUri()));
        command.addAll(List.of(arguments));
        return command;
    }

    Path log() {
        return folder.resolve("soffice.log");
    }

    void delete() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** unopkg lets root install only shared extensions; the command line keeps those inside the profile. */
    private void unopkg(String action, String extension) throws IOException, InterruptedException {
        List<String> command = command("unopkg", action, extension);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--shared");
        }
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // unopkg's script looks for Java without the profile's options, and would note the result in the user's own.
        builder.environment().put("XDG_CONFIG_HOME", folder.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("unopkg could not " + action + " the extension: " + output);
        }
    }

    private static String setting(String path, String name, String value) {
        return "<item oor:path=\"/org.openoffice.%s\"><prop oor:name=\"%s\"><value>%s</value></prop></item>"
                .formatted(path, name, value);
    }
}
