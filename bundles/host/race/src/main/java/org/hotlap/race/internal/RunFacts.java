package org.hotlap.race.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.profile.ExpandedProfile;
import org.hotlap.profile.ProfileLoader;
import org.hotlap.profile.inputs.FileNames;
import org.hotlap.profile.inputs.FileStamp;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.profile.inputs.ProfileYaml;
import org.hotlap.race.ProfileOptions;

/** What can be compared of a profile, frozen event, result or recording: values by path, in sections. No plugin runs for it. */
final class RunFacts {
    /** These differ between two runs of the same race. */
    private static final Pattern CLOCK_READING = Pattern.compile("wall_s|recording|rerun|missed_ticks|.*_ms");

    private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

    RunFacts(Path file) {
        var result = ProfileSource.result(file);
        if (result.isEmpty() || result.get().has("inputs")) {
            var source = ProfileOptions.source(file);
            addInputs(source);
            result = source.result();
        }
        result.ifPresent(this::addResult);
    }

    /** By name, as far as the file has them. */
    Map<String, Map<String, String>> sections() {
        return sections;
    }

    private void addInputs(ProfileSource source) {
        var resolved = ProfileLoader.merged(source);
        var files = source.stored().map(ProfileSource.Stored::files).orElse(resolved.files());
        // A file counts by its name and content, wherever it lies.
        var names = new HashMap<String, String>();
        Stream.concat(files.stream(), resolved.files().stream()).forEach(file -> names.put(file.path(), nameOf(file)));
        var profile = section("profile");
        ProfileYaml.leaves(ExpandedProfile.of(FileNames.renamed(resolved.document(), names)))
                .forEach((path, value) -> {
                    if (!path.matches("format|plugins(\\[.*)?")) {
                        profile.put(path, value.isScalar() ? value.text() : ProfileYaml.flow(value));
                    }
                });
        addSums("files", files.stream().map(file -> Map.entry(nameOf(file), file.sha256())));
        if (source.stored().isEmpty()
                || (source.frozen().isPresent() && source.result().isEmpty())) {
            addSums(
                    "plugins",
                    resolved.plugins().stream()
                            .flatMap(folder -> PluginFiles.in(folder).stream())
                            .map(FileStamp::ofPlugin)
                            .map(jar -> Map.entry(nameOf(jar), jar.sha256())));
        }
        source.stored()
                .ifPresent(stored -> addSums(
                        "bundles",
                        stored.bundles().stream()
                                .map(bundle -> Map.entry(bundle.name() + "@" + bundle.version(), bundle.sha256()))));
    }

    private void addSums(String name, Stream<Map.Entry<String, String>> sums) {
        var section = section(name);
        sums.sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .forEach(sum -> section.merge(sum.getKey(), sum.getValue(), (one, other) -> one + ", " + other));
    }

    private void addResult(JsonNode result) {
        var section = section("result");
        result.properties().forEach(entry -> {
            switch (entry.getKey()) {
                case "inputs", "bundles" -> {}
                case "cars" ->
                    entry.getValue()
                            .forEach(car -> flatten("cars." + car.path("name").asText(), "", car, section));
                case "events" ->
                    entry.getValue()
                            .valueStream()
                            .collect(Collectors.groupingBy(
                                    event -> event.path("kind").asText(), TreeMap::new, Collectors.counting()))
                            .forEach((kind, count) -> section.put("events." + kind, count.toString()));
                default -> flatten(entry.getKey(), entry.getKey(), entry.getValue(), section);
            }
        });
        if (!sections.containsKey("bundles")) {
            addSums(
                    "bundles",
                    result.path("bundles")
                            .valueStream()
                            .map(bundle -> Map.entry(
                                    bundle.path("name").asText() + "@"
                                            + bundle.path("version").asText(),
                                    bundle.path("sha256").asText())));
        }
    }

    private static void flatten(String path, String key, JsonNode value, Map<String, String> section) {
        if (CLOCK_READING.matcher(key).matches()) {
            return;
        }
        if (value.isObject()) {
            value.properties()
                    .forEach(entry -> flatten(path + "." + entry.getKey(), entry.getKey(), entry.getValue(), section));
        } else if (value.isArray()) {
            IntStream.range(0, value.size()).forEach(i -> flatten(path + "[" + i + "]", key, value.get(i), section));
        } else {
            section.put(path, value.asText());
        }
    }

    private Map<String, String> section(String name) {
        return sections.computeIfAbsent(name, same -> new LinkedHashMap<>());
    }

    private static String nameOf(FileStamp file) {
        return String.valueOf(Path.of(file.path()).getFileName());
    }
}
