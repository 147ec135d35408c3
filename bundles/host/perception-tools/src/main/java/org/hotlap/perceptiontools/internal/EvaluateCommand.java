package org.hotlap.perceptiontools.internal;

import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Installation;
import org.hotlap.cli.Action;
import org.hotlap.cli.Outcome;
import org.hotlap.cli.Verb;
import org.hotlap.perceptiontools.internal.score.Marks;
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
    private Installation installation;

    @Mixin
    private DetectorOptions detector;

    @Mixin
    private SceneOptions scenes;

    /** The tables of the sensors, by their group: {@code lidar}, {@code front-cameras} or {@code wide-cameras} */
    public record Result(int format, Map<String, Marks.Table> sensors) {}

    @Override
    public Outcome run() {
        var marks = new TreeMap<String, Marks>();
        try (var inspector = detector.open(installation)) {
            scenes.stage(
                    inspector.staged(sensor -> true, truth -> true),
                    sample -> marks.computeIfAbsent(group(sample.scan().sensor()), group -> new Marks())
                            .add(sample, inspector.detect(sample)));
        }
        var tables = new TreeMap<String, Marks.Table>();
        var text = new StringBuilder();
        marks.forEach((group, kept) -> tables.put(group, kept.table()));
        tables.forEach((group, table) -> text.append(group + ", " + table.text() + "\n"));
        return new Outcome(new Result(FORMAT, tables), text.toString());
    }

    private static String group(Sensor sensor) {
        if (sensor.kind() == Sensor.Kind.LIDAR) {
            return "lidar";
        }
        return sensor.name().contains("front") ? "front-cameras" : "wide-cameras";
    }
}
