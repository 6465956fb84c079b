package org.verdict.tools.packaging;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.verdict.sheet.FunctionIndex;
import org.verdict.sheet.Version;
import org.verdict.uno.Registration;

/** Builds target/verdict.oxt from the compiled classes. It runs in the project's root folder. */
public final class ExtensionPackager {
    private static final Path TARGET = Path.of("target");
    private static final String TYPES_JAR = "verdict-types.jar";
    private static final Pattern NOTICE = Pattern.compile("META-INF/(LICENSE|NOTICE)[^/]*");

    /** What must load in a Java that is too old for the rest, so as to tell the user. */
    private static final List<String> OLD_JAVA_CLASSES =
            List.of("Registration", "OldJava", "FunctionService", "CellError");

    private ExtensionPackager() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        String classPath = Files.readString(TARGET.resolve("shipped.classpath")).strip();
        List<Path> libraries = Arrays.stream(classPath.split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
        String description = Files.readString(Path.of("extension", "description.xml"));
        Archive extension = new Archive()
                .addFolder("", Path.of("extension"), name -> true)
                .addFolder("samples/", Path.of("samples"), name -> name.endsWith(".ods"))
                .add("description.xml", description.replace("@version@", Version.number()))
                .add("CalcAddIns.xcu", AddInConfiguration.xml())
                .add("reference.fods", ReferenceSpreadsheet.xml())
                .add("XFunctions.idl", UnoInterface.idl())
                .add(TYPES_JAR, typesJar())
                .add("verdict.jar", componentJar(libraries));
        for (Path library : libraries) {
            extension.add("lib/" + library.getFileName(), Files.readAllBytes(library));
            addNotices(library, extension);
        }
        Files.write(TARGET.resolve("verdict.oxt"), extension.bytes());
    }

    /**
     * The interface has a jar of its own because LibreOffice loads it with a class loader that all extensions share.
     * Our libraries stay out of that loader, where another extension's versions could displace them.
     */
    private static byte[] typesJar() throws IOException {
        Path source = Files.writeString(TARGET.resolve("XFunctions.java"), UnoInterface.java());
        return Archive.jar(Map.of())
                .addFolder("", forOldJava("uno-types", Stream.of(source)), name -> name.endsWith(".class"))
                .bytes();
    }

    /** Compiles sources for Java 8, into a folder of the target folder. */
    private static Path forOldJava(String name, Stream<Path> sources) throws IOException {
        Path folder = Files.createDirectories(TARGET.resolve(name));
        Stream<String> options = Stream.of(
                "--release", "8", "-nowarn", "-Xlint:-options", "-proc:none", "-encoding", "UTF-8", "-d", "" + folder);
        String[] arguments = Stream.concat(options, sources.map(Path::toString)).toArray(String[]::new);
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
            throw new IllegalStateException(name + " does not compile for Java 8");
        }
        return folder;
    }

    private static byte[] componentJar(List<Path> libraries) throws IOException {
        String classPath =
                libraries.stream().map(jar -> "lib/" + jar.getFileName()).collect(Collectors.joining(" "));
        Map<String, String> manifest = Map.of(
                "RegistrationClassName", Registration.class.getName(),
                "UNO-Type-Path", TYPES_JAR,
                "Class-Path", classPath);
        Stream<Path> entry =
                OLD_JAVA_CLASSES.stream().map(name -> Path.of("src/main/java/org/verdict/uno", name + ".java"));
        return Archive.jar(manifest)
                .add(FunctionIndex.RESOURCE, FunctionIndex.text())
                .addFolder("", TARGET.resolve("classes"), name -> !name.startsWith("org/verdict/tools/"))
                .addFolder("", forOldJava("uno-entry", entry), name -> true)
                .bytes();
    }

    private static void addNotices(Path library, Archive extension) throws IOException {
        String folder = "licenses/" + library.getFileName().toString().replace(".jar", "/");
        try (ZipFile jar = new ZipFile(library.toFile())) {
            List<? extends ZipEntry> notices = jar.stream()
                    .filter(entry -> NOTICE.matcher(entry.getName()).matches())
                    .toList();
            if (notices.isEmpty()) {
                throw new IllegalStateException(library.getFileName() + " carries no licence to pass on");
            }
            for (ZipEntry notice : notices) {
                try (InputStream text = jar.getInputStream(notice)) {
                    extension.add(folder + notice.getName().replace("META-INF/", ""), text.readAllBytes());
                }
            }
        }
    }
}
