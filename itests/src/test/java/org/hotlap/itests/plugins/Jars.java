package org.hotlap.itests.plugins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Makes the jars that the tests put into plugins folders. */
public final class Jars {
    static final Path BUNDLES = Path.of(System.getProperty("hotlap.home"), "bundles");

    private static final String ROGUES = "org.hotlap.itests.plugins.rogue";

    private Jars() {}

    /** The bundle {@code rogues}, with a controller and a planner named {@code rogue}. */
    public static byte[] rogues() {
        return rogues("[1.0,2)", Map.of());
    }

    static byte[] needingNewerApi() {
        return rogues("[1.7,2)", Map.of());
    }

    static byte[] failingToStart() {
        return rogues("[1.0,2)", Map.of("Bundle-Activator", ROGUES + ".FailingActivator"));
    }

    /** One of the distribution's bundles as a new build: the same name, version and code, with another sum. */
    static byte[] rebuilt(String bundle, int build) {
        return rebuilt(bundle, build, manifest -> {});
    }

    /** The same with another version. */
    public static byte[] versioned(String bundle, String version) {
        return rebuilt(bundle, 0, manifest -> manifest.putValue("Bundle-Version", version));
    }

    private static byte[] rebuilt(String bundle, int build, Consumer<Attributes> change) {
        try (var jar = new JarFile(BUNDLES.resolve(bundle + ".jar").toFile())) {
            var files = new TreeMap<>(Map.of("build.txt", bytes("build " + build)));
            for (var entry : Collections.list(jar.entries())) {
                if (!entry.getName().equals(JarFile.MANIFEST_NAME)) {
                    files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
            var manifest = jar.getManifest();
            change.accept(manifest.getMainAttributes());
            return jar(manifest, files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a jar into a folder, and returns the folder. */
    public static Path put(Path folder, String name, byte[] jar) {
        try {
            Files.write(Files.createDirectories(folder).resolve(name), jar);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] rogues(String apiVersions, Map<String, String> headers) {
        var manifest = new Manifest();
        var main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.putValue("Bundle-ManifestVersion", "2");
        main.putValue("Bundle-SymbolicName", "rogues");
        main.putValue("Bundle-Version", "0.3.0");
        main.putValue(
                "Import-Package",
                Stream.of("", ".car", ".driving", ".geometry", ".sensing")
                        .map(part -> "org.hotlap.api" + part + ";version=\"" + apiVersions + "\",")
                        .collect(Collectors.joining("", "", "org.osgi.framework")));
        main.putValue("Service-Component", "OSGI-INF/*.xml");
        headers.forEach(main::putValue);
        var files = new TreeMap<String, byte[]>();
        for (String slot : List.of("Controller", "Planner")) {
            files.put("OSGI-INF/" + slot + ".xml", bytes("""
                    <component xmlns="http://www.osgi.org/xmlns/scr/v1.4.0" init="1">
                      <implementation xmlns="" class="%s.Rogue%s"/>
                      <service xmlns=""><provide interface="org.hotlap.api.Strategy"/></service>
                    </component>""".formatted(ROGUES, slot)));
        }
        try {
            for (String name : List.of("Rogue", "RogueController", "RoguePlanner", "FailingActivator")) {
                String file = ROGUES.replace('.', '/') + "/" + name + ".class";
                try (var code = Jars.class.getResourceAsStream("/" + file)) {
                    files.put(file, code.readAllBytes());
                }
            }
            return jar(manifest, files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] jar(Manifest manifest, Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes, manifest)) {
            for (var file : files.entrySet()) {
                jar.putNextEntry(new ZipEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
