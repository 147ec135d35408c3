package org.hotlap.catalogue.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.files.Node;
import org.osgi.framework.Version;

/** The builds of bundles that a profile pins. */
final class Pins {
    private final Map<String, List<Pin>> byName = new ConcurrentHashMap<>();

    private record Pin(Optional<Version> version, Optional<String> sha256) {
        Optional<String> difference(BundleStamp bundle) {
            return version.filter(pinned -> !pinned.equals(Version.parseVersion(bundle.version())))
                    .map(pinned -> "has version " + bundle.version() + ", and " + pinned + " is pinned")
                    .or(() -> sha256.filter(pinned -> !pinned.equals(bundle.sha256()))
                            .map(pinned -> "has SHA-256 " + bundle.sha256() + ", and " + pinned + " is pinned"));
        }
    }

    /** Adds a profile's pins, each of which must match an installed build. A bundle may have several. */
    void add(Node pins, Collection<String> names, Function<String, List<BundleStamp>> installed) {
        for (var node : pins.items()) {
            node.allowOnly("name", "version", "sha256");
            String name = node.get("name").oneOf(names, known -> known.toLowerCase(Locale.ROOT));
            var pin = new Pin(
                    node.find("version").map(Pins::version), node.find("sha256").map(Pins::sha256));
            if (pin.version().isEmpty() && pin.sha256().isEmpty()) {
                throw node.error("this pins nothing. Add \"version\", \"sha256\" or both.");
            }
            var differences =
                    installed.apply(name).stream().map(pin::difference).toList();
            if (differences.stream().allMatch(Optional::isPresent)) {
                throw node.error(
                        "the installed " + name + " "
                                + differences.stream()
                                        .map(Optional::orElseThrow)
                                        .collect(Collectors.joining("; another build "))
                                + ". Put the pinned build in a folder and name that under plugins or with --plugins, or change the pin.");
            }
            byName.merge(
                    name,
                    List.of(pin),
                    (earlier, more) ->
                            Stream.concat(earlier.stream(), more.stream()).toList());
        }
    }

    void clear() {
        byName.clear();
    }

    boolean selects(BundleStamp bundle) {
        return byName.getOrDefault(bundle.name(), List.of()).stream()
                .anyMatch(pin -> pin.difference(bundle).isEmpty());
    }

    /** Why a bundle may not come in and take the place of those named. */
    Optional<String> conflict(BundleStamp bundle, Collection<String> displaced) {
        return Optional.ofNullable(byName.get(bundle.name()))
                .filter(pins -> !selects(bundle))
                .flatMap(pins -> pins.get(0).difference(bundle))
                .or(() -> displaced.stream()
                        .filter(name -> !name.equals(bundle.name()) && byName.containsKey(name))
                        .findFirst()
                        .map(name -> "would replace a strategy of " + name + ", which is pinned"));
    }

    private static Version version(Node node) {
        try {
            return Version.parseVersion(node.text());
        } catch (IllegalArgumentException e) {
            throw node.error("\"" + node.text() + "\" is not a version. Write it as in 1.2.0.");
        }
    }

    private static String sha256(Node node) {
        if (!node.word().matches("[0-9a-f]{64}")) {
            throw node.error("a SHA-256 sum is 64 hexadecimal digits. Copy it from \"hotlap strategies --json\".");
        }
        return node.word();
    }
}
