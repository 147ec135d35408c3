package org.hotlap.recorder.internal.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.cli.Json;
import org.hotlap.driver.Driver;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.PortableProfile;
import org.hotlap.profile.Profile;
import org.hotlap.profile.inputs.FileNames;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.profile.inputs.ResolvedProfile;
import org.hotlap.profile.inputs.UnpackedFiles;
import org.hotlap.replay.Recording;

/** The metadata that opens a recording: all that it takes to configure the same drivers again. */
public final class RecordingMetadata {
    private static final String PROFILE = "profile";
    private static final String PIPELINE = "pipeline";
    private static final String FILES = "files";
    private static final String BUNDLES = "bundles";
    private static final String AS_WRITTEN = "profile_as_written";
    private static final String INPUTS = "inputs";
    private static final String COPIES = "copies";

    /** The key of the race's result in the metadata at the end. */
    public static final String RESULT = "result";

    /** A larger file is left where it is, unless it is the track's. */
    private static final long LARGEST_COPY_BYTES = 4 << 20;

    private RecordingMetadata() {}

    public static Map<String, String> write(Profile profile, Catalogue catalogue) {
        var portable = PortableProfile.of(profile);
        var metadata = new HashMap<String, String>();
        metadata.put("format", Recording.FORMAT);
        metadata.put(PIPELINE, Driver.PIPELINE_VERSION);
        metadata.put("run", UUID.randomUUID().toString());
        metadata.put("cars", profile.cars().stream().map(CarEntry::name).collect(Collectors.joining("\n")));

        metadata.put(AS_WRITTEN, Json.write(profile.source().plain()));
        metadata.put(
                BUNDLES,
                Json.write(catalogue.builds().stream()
                        .map(StrategyDescriptor::bundle)
                        .distinct()
                        .toList()));
        metadata.put(INPUTS, Json.write(profile.inputs(catalogue)));
        addFiles(profile.resolved(), portable, metadata);
        return metadata;
    }

    /** Adds a copy of each file, and the portable profile, which names the copies. */
    private static void addFiles(ResolvedProfile resolved, PortableProfile portable, Map<String, String> metadata) {
        var copies = resolved.namesOfCopies();
        var names = new HashMap<String, String>();
        var course = new HashSet<Path>();
        portable.files().forEach((name, path) -> {
            var file = FileNames.resolve(path.toString(), Path.of("")).orElse(path);
            course.add(file);
            names.put(name, copies.computeIfAbsent(file, unlisted -> name));
        });
        copies.keySet().removeIf(file -> !course.contains(file) && file.toFile().length() > LARGEST_COPY_BYTES);
        var byInput = new TreeMap<String, String>();
        copies.forEach((file, name) -> {
            names.put(file.toString(), name);
            byInput.put(resolved.lastingName(file), name);
            metadata.put(FILES + "/" + name, encoded(file));
        });
        metadata.put(
                PROFILE,
                Json.write(FileNames.renamed(Node.parse(Json.write(portable.document()), "profile.json"), names)
                        .plain()));
        metadata.put(FILES, Json.write(copies.values()));
        metadata.put(
                COPIES,
                Json.write(byInput.entrySet().stream()
                        .map(copy -> List.of(copy.getKey(), copy.getValue()))
                        .toList()));
    }

    /** The recorded race with its events. It reads the recording's copies if one of its files has changed or gone, but runs no code from it. */
    public static ProfileSource source(Recording recording, Path file) {
        var result = recording.findEnding(RESULT).map(json -> parse(recording, json));
        if (recording.findAbout(INPUTS).isEmpty()) {
            var document = FileNames.absolute(node(recording, PROFILE), "", unpack(recording));
            for (String key : List.of("rules", "events", "expect")) {
                var value = node(recording, AS_WRITTEN).find(key);
                document = value.isPresent() ? document.with(key, value.get()) : document;
            }
            return new ProfileSource(document, file.resolveSibling(""), Optional.of(file), Optional.empty(), result);
        }
        var source = ProfileSource.ofInputs(file, recording.about(INPUTS), result);
        var stored = source.stored().orElseThrow();
        var folder = unpack(recording);
        var copies = new HashMap<String, String>();
        for (var pair : node(recording, COPIES).items()) {
            copies.put(
                    pair.items().get(0).text(),
                    folder.resolve(pair.items().get(pair.items().size() - 1).text())
                            .toString());
        }
        if (stored.changes().isEmpty()
                || !stored.files().stream().allMatch(one -> copies.containsKey(one.path()) && !one.holdsCode())) {
            return source;
        }
        System.err.println(
                file + ": " + String.join("; ", stored.changes()) + ". The recording's own copies are used.");
        return new ProfileSource(
                FileNames.renamed(node(recording, INPUTS).get(PROFILE), copies),
                source.folder(),
                source.file(),
                Optional.of(new ProfileSource.Stored(stored.files(), stored.bundles(), Optional.empty(), List.of())),
                result);
    }

    /** The recorded profile without its events, with some values replaced. */
    public static Profile profile(Recording recording, Overrides overrides, PluginService plugins) {
        return unpacked(recording, (document, folder) -> Profile.read(document, folder, overrides, plugins));
    }

    /** Reads something from the recorded profile and the folder that holds its files. */
    public static <T> T unpacked(Recording recording, BiFunction<Node, Path, T> reader) {
        return reader.apply(node(recording, PROFILE), unpack(recording));
    }

    /** Has names stand for the builds that the profile pinned, as far as those are installed. */
    public static void pin(Recording recording, PluginService plugins) {
        for (var pin :
                node(recording, AS_WRITTEN).find(BUNDLES).map(Node::items).orElse(List.of())) {
            try {
                plugins.pin(pin);
            } catch (BadInputException notInstalled) {
                // The report lists it among the bundles that have changed.
            }
        }
    }

    /** Whether the recording was made by this version of the driver's pipeline, so that its schedule can be followed. */
    public static boolean samePipeline(Recording recording) {
        return recording.findAbout(PIPELINE).equals(Optional.of(Driver.PIPELINE_VERSION));
    }

    /** The bundles that were installed then and are different now. */
    public static List<String> changedBundles(Recording recording, Catalogue catalogue) {
        var now = catalogue.builds().stream()
                .map(descriptor -> descriptor.bundle().sha256())
                .collect(Collectors.toSet());
        return node(recording, BUNDLES).items().stream()
                .filter(bundle -> !now.contains(bundle.get("sha256").text()))
                .map(bundle -> bundle.get("name").text())
                .toList();
    }

    private static Node node(Recording recording, String key) {
        return Node.parse(recording.about(key), recording + " (recorded " + key + ")");
    }

    private static JsonNode parse(Recording recording, String json) {
        try {
            return Json.MAPPER.readTree(json);
        } catch (IOException e) {
            throw new BadInputException(recording + ": its result is damaged. Fetch the recording again.", e);
        }
    }

    private static Path unpack(Recording recording) {
        var unpacked = UnpackedFiles.create();
        for (var name : node(recording, FILES).items()) {
            try {
                unpacked.put(name, Base64.getDecoder().decode(recording.about(FILES + "/" + name.text())));
            } catch (IllegalArgumentException e) {
                throw name.error("the recorded file is damaged. Fetch the recording again.");
            }
        }
        return unpacked.folder();
    }

    private static String encoded(Path file) {
        try {
            return Base64.getEncoder().encodeToString(Files.readAllBytes(file));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
