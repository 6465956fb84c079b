package org.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code ./run install} on a made-up system, whose programs only print how they were called. */
@EnabledOnOs(OS.LINUX)
class RunScriptTest {
    private static final String INSTALLS_CALC = "--no-install-recommends libreoffice-calc";
    private static final String ADDS = "unopkg add --force target/verdict.oxt";

    private Path root;

    @BeforeEach
    void makeSystem(@TempDir Path folder) throws IOException {
        root = folder.toRealPath();
        for (String file : List.of("run", "src/tools/shell/office.sh")) {
            Files.copy(Path.of(file), inFolder("my project/" + file));
        }
        for (String tool : "bash env sh sed sort dirname readlink mkdir chmod script".split(" ", -1)) {
            program("bin/" + tool, "exec $(PATH=/usr/bin:/bin command -v " + tool + ") \"$@\"");
        }
        program("bin/javac", "echo javac 17.0.1");
        program("bin/id", "echo 1000");
        program("bin/sudo", "exec \"$@\"");
        for (String name : List.of("mvn", "apt-get", "apt-cache")) {
            echoing("bin/" + name);
        }
    }

    @Test
    void takesTheLatestOfTheVendorsOffices() throws Exception {
        office("opt/libreoffice7.6/program");
        office("opt/libreoffice25.8/program");
        assertThat(run("./run install")).contains("25.8/program/" + ADDS).doesNotContain("apt-get");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/program", "/program/soffice"})
    void takesTheOfficeThatIsNamed(String part) throws Exception {
        office("opt/libreoffice25.8/program");
        office("my office/program");
        assertThat(run("./run --office '../my office" + part + "' install")).contains("my office/program/" + ADDS);
    }

    @Test
    void aWrongPathInstallsNothing() throws Exception {
        assertThat(run("./run --office /nowhere install"))
                .contains("No LibreOffice was found at /nowhere")
                .doesNotContain("apt-get");
    }

    @Test
    void findsAFlatpakBesideADebianOfficeThatLacksCalc() throws Exception {
        debianOffice();
        echoing("bin/flatpak");
        assertThat(run("./run install"))
                .contains("/app/libreoffice/program/unopkg org.libreoffice.LibreOffice add --force")
                .doesNotContain("apt-get");
    }

    @Test
    void findsASnap() throws Exception {
        office("snap/lib/libreoffice/program");
        program("bin/snap", "[ $1 = list ] || { shift 3; SNAP='" + root + "/snap' exec bash \"$@\"; }");
        assertThat(run("./run install"))
                .contains("snap/lib/libreoffice/program/" + ADDS)
                .doesNotContain("apt-get");
    }

    @Test
    void addsJavaSupportToDebiansCalcWithoutAsking() throws Exception {
        debianOffice();
        Files.createFile(root.resolve("usr/lib/libreoffice/program/libsclo.so"));
        assertThat(atTerminal("n", "./run install"))
                .contains("--no-install-recommends libreoffice-java-common", ADDS)
                .doesNotContain("[y/N]", "libreoffice-calc");
    }

    @Test
    void asksBeforeInstallingAnOffice() throws Exception {
        assertThat(atTerminal("n", "./run install")).contains("[y/N]").doesNotContain("apt-get");
        assertThat(atTerminal("y", "./run install")).contains("[y/N]", INSTALLS_CALC);
    }

    @Test
    void doesNotAskWhenNobodyCanAnswer() throws Exception {
        assertThat(run("./run install")).contains(INSTALLS_CALC).doesNotContain("[y/N]");
        assertThat(atTerminal("n", "CI=true ./run install"))
                .contains(INSTALLS_CALC)
                .doesNotContain("[y/N]");
    }

    private String atTerminal(String answer, String command) throws Exception {
        return run("script -qc '" + command + "' /dev/null <<<" + answer);
    }

    private String run(String command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", "chmod +x run; " + command)
                .directory(root.resolve("my project").toFile())
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", root + "/bin");
        builder.environment().put("VERDICT_SYSTEM_ROOT", root.toString());
        Process process = builder.start();
        process.getOutputStream().close();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private void debianOffice() throws IOException {
        office("usr/lib/libreoffice/program");
        Files.createSymbolicLink(root.resolve("bin/soffice"), root.resolve("usr/lib/libreoffice/program/soffice"));
    }

    private void office(String folder) throws IOException {
        echoing(folder + "/soffice");
        echoing(folder + "/unopkg");
    }

    private void echoing(String path) throws IOException {
        program(path, "echo \"$0 $*\" >&2");
    }

    private void program(String path, String body) throws IOException {
        Files.writeString(inFolder(path), "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
    }

    private Path inFolder(String path) throws IOException {
        Path file = root.resolve(path);
        Files.createDirectories(file.getParent());
        return file;
    }
}
