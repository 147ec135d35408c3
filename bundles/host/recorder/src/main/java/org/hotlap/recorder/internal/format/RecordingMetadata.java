package org.hotlap.recorder.internal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.cli.Json;
import org.hotlap.driver.Driver;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Folders;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.PortableProfile;
import org.hotlap.profile.Profile;
import org.hotlap.replay.Recording;

/** The metadata that opens a recording: all that it takes to configure the same drivers again. */
public final class RecordingMetadata {
    private static final String PROFILE = "profile";
    private static final String PIPELINE = "pipeline";
    private static final String FILES = "files";
    private static final String BUNDLES = "bundles";

    private RecordingMetadata() {}

    public static Map<String, String> write(Profile profile, Catalogue catalogue) {
        var portable = PortableProfile.of(profile);
        var recordingMetadata = new HashMap<String, String>();
        recordingMetadata.put("format", Recording.FORMAT);
        recordingMetadata.put(PIPELINE, Driver.PIPELINE_VERSION);
        recordingMetadata.put("run", UUID.randomUUID().toString());
        recordingMetadata.put(
                "cars", profile.cars().stream().map(CarEntry::name).collect(Collectors.joining("\n")));
        recordingMetadata.put(PROFILE, Json.write(portable.document()));
        recordingMetadata.put("profile_as_written", Json.write(profile.source().plain()));
        recordingMetadata.put(
                BUNDLES,
                Json.write(catalogue.descriptors().stream()
                        .map(StrategyDescriptor::bundle)
                        .distinct()
                        .toList()));
        recordingMetadata.put(FILES, Json.write(List.copyOf(portable.files().keySet())));
        portable.files().forEach((name, file) -> recordingMetadata.put(FILES + "/" + name, encoded(file)));
        return recordingMetadata;
    }

    /** The recorded profile, with some values replaced. Its files exist only while it is read. */
    public static Profile profile(Recording recording, Overrides overrides, PluginService plugins) {
        return unpacked(recording, (document, folder) -> Profile.read(document, folder, overrides, plugins));
    }

    /** Reads something from the recorded profile and the folder that holds its files for that long. */
    public static <T> T unpacked(Recording recording, BiFunction<Node, Path, T> reader) {
        try {
            var folder = Files.createTempDirectory("hotlap-replay");
            try {
                for (var name : node(recording, FILES).items()) {
                    unpack(recording, name, folder);
                }
                return reader.apply(node(recording, PROFILE), folder);
            } finally {
                Folders.remove(folder);
            }
        } catch (IOException e) {
            throw new BadInputException(recording + ": its track cannot be unpacked: " + TextFile.cause(e) + ".", e);
        }
    }

    /** Whether the recording was made by this version of the driver's pipeline, so that its schedule can be followed. */
    public static boolean samePipeline(Recording recording) {
        return recording.findAbout(PIPELINE).equals(Optional.of(Driver.PIPELINE_VERSION));
    }

    /** The bundles that were installed then and are different now. */
    public static List<String> changedBundles(Recording recording, Catalogue catalogue) {
        var now = catalogue.descriptors().stream()
                .map(offer -> offer.bundle().sha256())
                .collect(Collectors.toSet());
        return node(recording, BUNDLES).items().stream()
                .filter(bundle -> !now.contains(bundle.get("sha256").text()))
                .map(bundle -> bundle.get("name").text())
                .toList();
    }

    private static Node node(Recording recording, String key) {
        return Node.parse(recording.about(key), recording + " (recorded " + key + ")");
    }

    private static void unpack(Recording recording, Node name, Path folder) throws IOException {
        try {
            var file = folder.resolve(name.text()).normalize();
            if (!file.startsWith(folder)) {
                throw name.error("a recorded file must stay within the recording.");
            }
            AtomicFile.write(file, Base64.getDecoder().decode(recording.about(FILES + "/" + name.text())));
        } catch (IllegalArgumentException e) {
            throw name.error("the recorded file is damaged. Fetch the recording again.");
        }
    }

    private static String encoded(Path file) {
        try {
            return Base64.getEncoder().encodeToString(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + TextFile.cause(e) + ".", e);
        }
    }
}
