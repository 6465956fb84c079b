package org.verdict.uno;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.frame.XInfobarProvider;
import com.sun.star.frame.XModel;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verdict.sheet.Version;
import org.verdict.tools.calc.Office;
import org.verdict.tools.calc.Profile;
import org.verdict.tools.calc.Workbook;
import org.verdict.tools.calc.Worksheet;
import org.verdict.uno.api.Uno;

/** Installing over a release, removing, and what a user is told whose LibreOffice or Java is too old. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class InstallationIT {
    /** It holds the extension of each release, less its libraries and workbooks. */
    private static final Path RELEASES = Path.of("src", "test", "resources", "released");

    private static final int CLASS_VERSION_OFFSET = 6;
    private static final short JAVA_8 = 52;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void installsOverAReleaseInARunningOfficeAndCanBeRemoved(String version) throws Exception {
        Profile profile = Profile.with(release(version), "en-US");
        Path saved = folder.resolve("saved.ods");
        // With windows, so that an unexpected dialog stops the test.
        try (User user = new User(display -> Office.in(profile, display))) {
            Office office = user.office();
            try (Workbook workbook = office.newWorkbook()) {
                Worksheet sheet = workbook.firstSheet().enter("A1", "=VERDICT_VERSION()");
                assertThat(sheet.enter("A2", "=CUSUM_ARL(5;0.25;6;21)").shown("A1"))
                        .isEqualTo(version);
                workbook.save(saved);
            }
            profile.install(Profile.BUILT);
            office.restart();
            try (Workbook workbook = office.open(saved)) {
                workbook.recalculate();
                Worksheet sheet =
                        workbook.firstSheet().put("C1", new Object[][] {{"Drink"}, {"Tea"}, {"Tea"}, {"Cola"}});
                assertThat(sheet.shown("A1")).isEqualTo(Version.number()).isNotEqualTo(version);
                assertThat(sheet.number("A2")).isCloseTo(1051.6, within(0.05));
                assertThat(sheet.enter("A3", "=VERDICT_POLL(C1:C4)").shown("A3"))
                        .contains("Tea");
            }
            profile.remove(Registration.EXTENSION_ID);
            office.restart();
            try (Workbook workbook = office.open(saved)) {
                workbook.recalculate();
                assertThat(workbook.firstSheet().shown("A2")).isEqualTo("#NAME?");
            }
        }
    }

    @Test
    void aLibreOfficeBelowTheLeastVersionRefusesIt() throws Exception {
        Path demanding = Files.copy(Profile.BUILT, folder.resolve("verdict.oxt"));
        try (FileSystem extension = FileSystems.newFileSystem(demanding)) {
            Path description = extension.getPath("description.xml");
            Files.writeString(
                    description,
                    Files.readString(description).replaceFirst("(minimal-version .*value=\")[\\d.]+", "$1" + "99.9"));
        }
        assertThatThrownBy(() -> Profile.with(demanding, "en-US")).hasMessageContaining("unsatisfied dependencies");
    }

    @Test
    void aJavaThatIsTooOldIsExplained() throws Exception {
        Profile profile = Profile.with(forAFutureJava(), "en-US");
        try (User user = new User(display -> Office.in(profile, display))) {
            Workbook workbook = user.office().newWorkbook();
            Worksheet sheet = workbook.firstSheet();
            assertThat(sheet.enter("A1", "=CUSUM_ARL(5;0.25;6;21)").shown("A1")).isEqualTo("#VALUE!");
            XInfobarProvider bars = Uno.as(
                    XInfobarProvider.class, Uno.as(XModel.class, workbook.uno()).getCurrentController());
            user.await(() -> Optional.of(Registration.EXTENSION_ID).filter(bars::hasInfobar));
            String advice = sheet.enter("A2", "=VERDICT_VERSION()").shown("A2");
            assertThat(advice).startsWith("Verdict needs Java 17").contains("Temurin");
            assertThat(sheet.enter("A3", "=VERDICT_WHY(A1)").shown("A3")).isEqualTo(advice);
            user.choose(workbook, "Function Reference");
            assertThat(user.read("Verdict")).contains(advice);
            user.screen().screenshot("old-java");
        }
    }

    /** Every class that Java 8 could not load is marked so that this Java cannot either. */
    private Path forAFutureJava() throws IOException {
        Path copy = Files.copy(Profile.BUILT, folder.resolve("verdict.oxt"));
        try (FileSystem extension = FileSystems.newFileSystem(copy)) {
            for (String name : new String[] {"verdict.jar", "verdict-types.jar"}) {
                try (FileSystem jar = FileSystems.newFileSystem(extension.getPath(name));
                        Stream<Path> files = Files.walk(jar.getPath("/"))) {
                    for (Path file : files.filter(each -> each.toString().endsWith(".class"))
                            .toList()) {
                        ByteBuffer code = ByteBuffer.wrap(Files.readAllBytes(file));
                        if (code.getShort(CLASS_VERSION_OFFSET) > JAVA_8) {
                            Files.write(
                                    file,
                                    code.putShort(CLASS_VERSION_OFFSET, Short.MAX_VALUE)
                                            .array());
                        }
                    }
                }
            }
        }
        return copy;
    }

    /** The release, with the libraries that its manifest names taken from the tests' class path. */
    private Path release(String version) throws IOException {
        Path copy = Files.copy(RELEASES.resolve("verdict-" + version + "-core.oxt"), folder.resolve("verdict.oxt"));
        String[] jars =
                Files.readString(Path.of("target", "tools.classpath")).strip().split(File.pathSeparator, -1);
        try (FileSystem extension = FileSystems.newFileSystem(copy)) {
            Files.createDirectory(extension.getPath("lib"));
            for (String library : librariesOf(extension.getPath("verdict.jar"))) {
                String artifact = library.substring("lib/".length(), library.lastIndexOf('-'));
                Path jar = Arrays.stream(jars)
                        .map(Path::of)
                        .filter(each -> each.getParent().getParent().endsWith(artifact))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("The release needs " + artifact));
                Files.copy(jar, extension.getPath(library));
            }
        }
        return copy;
    }

    private static String[] librariesOf(Path component) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(component);
                InputStream manifest = Files.newInputStream(jar.getPath("META-INF/MANIFEST.MF"))) {
            return new Manifest(manifest)
                    .getMainAttributes()
                    .getValue("Class-Path")
                    .split(" ", -1);
        }
    }
}
