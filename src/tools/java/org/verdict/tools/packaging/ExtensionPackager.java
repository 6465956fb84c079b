package org.verdict.tools.packaging;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final String INTERFACE = "org/verdict/XFunctions.class";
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
        Path entry = compileEntry();
        Archive extension = new Archive()
                .addFolder("", Path.of("extension"), name -> true)
                .addFolder("samples/", Path.of("samples"), name -> name.endsWith(".ods"))
                .add("description.xml", description.replace("@version@", Version.number()))
                .add("CalcAddIns.xcu", AddInConfiguration.xml())
                .add("reference.fods", ReferenceSpreadsheet.xml())
                .add("XFunctions.idl", UnoInterface.idl())
                .add(TYPES_JAR, typesJar(entry))
                .add("verdict.jar", componentJar(entry, libraries));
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
    private static byte[] typesJar(Path entry) throws IOException {
        return Archive.jar(Map.of()).addFolder("", entry, INTERFACE::equals).bytes();
    }

    /** Compiles the generated code and the classes that LibreOffice loads first for Java 8, and gives their folder. */
    private static Path compileEntry() throws IOException {
        Path folder = Files.createDirectories(TARGET.resolve("uno-entry"));
        List<String> arguments = new ArrayList<>(List.of(
                "--release", "8", "-nowarn", "-Xlint:-options", "-proc:none", "-encoding", "UTF-8", "-d", "" + folder));
        arguments.add("" + Files.writeString(TARGET.resolve("XFunctions.java"), UnoInterface.java()));
        arguments.add("" + Files.writeString(TARGET.resolve("GeneratedFunctions.java"), UnoInterface.implementation()));
        OLD_JAVA_CLASSES.forEach(name -> arguments.add("src/main/java/org/verdict/uno/" + name + ".java"));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The extension's entry does not compile for Java 8");
        }
        return folder;
    }

    private static byte[] componentJar(Path entry, List<Path> libraries) throws IOException {
        String classPath =
                libraries.stream().map(jar -> "lib/" + jar.getFileName()).collect(Collectors.joining(" "));
        Map<String, String> manifest = Map.of(
                "RegistrationClassName", Registration.class.getName(),
                "UNO-Type-Path", TYPES_JAR,
                "Class-Path", classPath);
        return Archive.jar(manifest)
                .add(FunctionIndex.RESOURCE, FunctionIndex.text())
                .addFolder("", TARGET.resolve("classes"), name -> !name.startsWith("org/verdict/tools/"))
                .addFolder("", entry, name -> !name.equals(INTERFACE))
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
