package org.hotlap.perceptiontools.internal;

import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.perceptiontools.internal.score.DetectionScores;
import org.hotlap.perceptiontools.internal.source.SceneOptions;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hotlap evaluate}. */
@Component(service = Action.class)
@Verb("evaluate")
@Command(name = "evaluate", description = "Score a detector on staged scenes, by range.")
public final class EvaluateCommand implements Action {
    private static final int FORMAT = 1;

    @Reference
    private PluginService plugins;

    @Mixin
    private DetectorOptions detector;

    @Mixin
    private SceneOptions scenes;

    /** The tables of the sensors, by their group: {@code lidar}, {@code front-cameras} or {@code wide-cameras} */
    public record Result(int format, Map<String, DetectionScores.Table> sensors) {}

    @Override
    public CommandResult run() {
        var scores = new TreeMap<String, DetectionScores>();
        try (var inspector = detector.open(plugins)) {
            scenes.stage(
                    inspector.staged(sensor -> true, truth -> true),
                    sample -> scores.computeIfAbsent(group(sample.scan().sensor()), group -> new DetectionScores())
                            .add(sample, inspector.detect(sample)));
        }
        var tables = new TreeMap<String, DetectionScores.Table>();
        var text = new StringBuilder();
        scores.forEach((group, kept) -> tables.put(group, kept.table()));
        tables.forEach((group, table) -> text.append(group + ", " + table.text() + "\n"));
        return new CommandResult(new Result(FORMAT, tables), text.toString());
    }

    private static String group(Sensor sensor) {
        if (sensor.kind() == Sensor.Kind.LIDAR) {
            return "lidar";
        }
        return sensor.name().contains("front") ? "front-cameras" : "wide-cameras";
    }
}
