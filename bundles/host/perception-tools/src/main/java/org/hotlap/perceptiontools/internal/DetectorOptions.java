package org.hotlap.perceptiontools.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a detector and its settings. */
final class DetectorOptions {
    @Option(names = "--detector", paramLabel = "NAME", description = "pointpillars, yolo, clusters or a plugin's.")
    private String name = "";

    @Option(names = "--model", paramLabel = "F.onnx", description = "Your model, instead of the shipped one.")
    private String model = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the detector, as \"hotlap strategies\" lists them; may be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of strategy bundles to add.")
    private @Nullable Path plugins;

    boolean given() {
        return !name.isEmpty() || !model.isEmpty() || !settings.isEmpty();
    }

    /** The chosen detector. Its settings are checked as a profile's are. */
    DetectorRunner open(PluginService installation) {
        if (name.isEmpty()) {
            throw new BadInputException(
                    "Name a detector: --detector pointpillars or clusters for clouds, yolo for images.");
        }
        if (plugins != null) {
            installation.addPlugins(plugins);
        }
        var keys = new LinkedHashMap<>(settings);
        keys.put("use", name);
        if (!model.isEmpty()) {
            keys.put("model", model);
        }
        try {
            var choice = new StrategyChoiceReader(installation, Path.of(""))
                    .read(Slot.DETECTOR, Node.parse(Json.write(keys), "options"));
            return new DetectorRunner(installation.require(Slot.DETECTOR, choice.name()), choice.settings());
        } catch (BadInputException e) {
            // The line of a document that the user never wrote would only confuse.
            throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("^options:\\d+: (use: )?", ""), e);
        }
    }
}
