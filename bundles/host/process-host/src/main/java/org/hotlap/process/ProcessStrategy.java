package org.hotlap.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.Strategy;
import org.hotlap.catalogue.FolderPlugin;
import org.hotlap.catalogue.PluginManifest;
import org.hotlap.process.internal.RemoteStage;
import org.osgi.framework.BundleContext;

/** The strategy of a {@link FolderPlugin}, whose bundle names this class as its component. Each instance is a process. */
public final class ProcessStrategy implements Strategy<Stage> {
    private final Path folder;
    private final PluginManifest manifest;

    /** Runs a copy of the bundle's files, which goes with the bundle. */
    public ProcessStrategy(BundleContext context) throws IOException {
        this(unpack(context));
    }

    private ProcessStrategy(Path folder) {
        this.folder = folder;
        manifest = PluginManifest.read(folder.resolve(PluginManifest.FILE_NAME));
    }

    /** Runs a plugin where it lies, without a framework. */
    public static ProcessStrategy in(Path folder) {
        return new ProcessStrategy(folder);
    }

    @Override
    public String name() {
        return manifest.name();
    }

    @Override
    @SuppressWarnings("unchecked") // create makes an instance of this type
    public Class<Stage> slot() {
        return (Class<Stage>) manifest.slot().type();
    }

    @Override
    public String summary() {
        return manifest.summary();
    }

    @Override
    public List<Setting<?>> settings() {
        return manifest.settings();
    }

    @Override
    public boolean usesPlannedInputs() {
        return manifest.usesPlannedInputs();
    }

    @Override
    public Stage create(Setup setup, Settings settings) {
        return RemoteStage.start(manifest, folder, setup, settings);
    }

    private static Path unpack(BundleContext context) throws IOException {
        var data = context.getDataFile("").toPath().toRealPath();
        var folder = data.resolve(FolderPlugin.CONTENT);
        for (var entry : Collections.list(context.getBundle().findEntries(FolderPlugin.CONTENT, "*", true))) {
            var file = Path.of(data + entry.getFile()).normalize();
            if (!entry.getFile().endsWith("/") && file.startsWith(folder)) {
                Files.createDirectories(file.resolveSibling(""));
                try (var bytes = entry.openStream()) {
                    Files.copy(bytes, file);
                }
                // A jar keeps no modes, and any file may be a program.
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
            }
        }
        return folder;
    }
}
