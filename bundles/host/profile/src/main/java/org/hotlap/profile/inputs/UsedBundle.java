package org.hotlap.profile.inputs;

import java.util.Optional;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.files.Node;

/**
 * A build that a profile puts into a slot, in charge, as a fallback or shadow, or by a swap.
 *
 * @param preferred whether a strategy's name stood for this build without {@code @version}
 */
public record UsedBundle(String name, String version, String sha256, boolean preferred) {
    static UsedBundle read(Node node) {
        return new UsedBundle(
                node.get("name").text(),
                node.get("version").text(),
                node.find("sha256").map(Node::word).orElse(""),
                node.get("preferred").flag());
    }

    /** What has become of it, unless it is installed. */
    public Optional<String> change(Catalogue catalogue) {
        var installed = catalogue.builds().stream()
                .map(StrategyDescriptor::bundle)
                .filter(bundle -> bundle.isNamed(name + "@" + version))
                .toList();
        return installed.stream().anyMatch(bundle -> bundle.sha256().equals(sha256))
                ? Optional.empty()
                : Optional.of(
                        "the bundle " + name + " " + version + (installed.isEmpty() ? " is missing" : " has changed"));
    }
}
