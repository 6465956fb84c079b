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
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.verdict.sheet.Version;
import org.verdict.uno.Registration;

/** Builds target/verdict.oxt from the compiled classes. It runs in the project's root folder. */
public final class ExtensionPackager {
    private static final Path TARGET = Path.of("target");
    private static final String TYPES_JAR = "verdict-types.jar";
    private static final Pattern NOTICE = Pattern.compile("META-INF/(LICENSE|NOTICE)[^/]*");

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
        Path folder = Files.createDirectories(TARGET.resolve("uno-types"));
        Path source = Files.writeString(folder.resolve("XFunctions.java"), UnoInterface.java());
        String[] options = {"--release", "17", "-proc:none", "-d", folder.toString(), source.toString()};
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
            throw new IllegalStateException("The generated interface does not compile");
        }
        return Archive.jar(Map.of())
                .addFolder("", folder, name -> name.endsWith(".class"))
                .bytes();
    }

    private static byte[] componentJar(List<Path> libraries) throws IOException {
        String classPath =
                libraries.stream().map(jar -> "lib/" + jar.getFileName()).collect(Collectors.joining(" "));
        Map<String, String> manifest = Map.of(
                "RegistrationClassName", Registration.class.getName(),
                "UNO-Type-Path", TYPES_JAR,
                "Class-Path", classPath);
        return Archive.jar(manifest)
                .addFolder("", TARGET.resolve("classes"), name -> !name.startsWith("org/verdict/tools/"))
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
