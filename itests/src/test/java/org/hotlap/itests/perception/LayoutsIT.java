package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Strategy;
import org.hotlap.api.perception.Detection;
import org.hotlap.cli.Json;
import org.hotlap.itests.Hotlap;
import org.hotlap.perception.pointpillars.internal.PointPillarsStrategy;
import org.hotlap.perception.yolo.internal.YoloStrategy;
import org.hotlap.perceptiontools.internal.ReportedDetection;
import org.hotlap.perceptiontools.internal.source.FileOptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Users' models in each export layout, against what itests/src/test/python computes for them by other means. */
class LayoutsIT {
    @TestFactory
    Stream<DynamicTest> eachLayoutIsDecodedAsItsFrameworkDoesOrIsRefusedWithTheReason(@TempDir Path folder) {
        String python = System.getenv().getOrDefault("HOTLAP_PYTHON", "python3");
        var script = Hotlap.CHECKOUT.resolve("itests/src/test/python/layouts.py");
        var export = Hotlap.run(new ProcessBuilder(python, "-B", script.toString(), folder.toString()));
        assertThat(export.status()).as(export.err()).isZero();
        var cases = Stream.of(folder.toFile().list()).sorted().toList();
        assertThat(cases).isNotEmpty();
        return cases.stream().map(name -> DynamicTest.dynamicTest(name, () -> check(folder.resolve(name))));
    }

    private static void check(Path folder) throws IOException {
        var wanted = Json.MAPPER.readTree(folder.resolve("case.json").toFile());
        if (wanted.has("refusal")) {
            assertThatThrownBy(() -> detect(folder, wanted))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("model.onnx", wanted.get("refusal").asText());
            return;
        }
        var expected = wanted.get("expected");
        var found = detect(folder, wanted);
        assertThat(expected.size())
                .as("%s keeps several boxes and suppresses some", folder)
                .isBetween(5, wanted.get("proposals").asInt() - 1);
        assertThat(found).as("%s", folder).hasSize(expected.size());
        double tolerance = wanted.get("tolerance").asDouble();
        for (var box : expected) {
            if (wanted.has("sensor_height_m")) {
                ((ObjectNode) box)
                        .put(
                                "z_m",
                                box.get("z_m").asDouble()
                                        + wanted.get("sensor_height_m").asDouble());
            }
            assertThat(found).as("%s: %s", folder, box).anyMatch(other -> agrees(box, other, tolerance));
        }
    }

    /** As {@code hotlap detect} does it, without starting a process for each case. */
    private static List<JsonNode> detect(Path folder, JsonNode given) {
        var settings = Json.MAPPER.convertValue(given.get("settings"), new TypeReference<Map<String, Object>>() {});
        settings.put("model", folder.resolve(given.path("model").asText("model.onnx")));
        settings.put("filter", false);
        String input = given.get("input").asText();
        Strategy<Detector> strategy = input.endsWith(".png") ? new YoloStrategy() : new PointPillarsStrategy();
        var found = new ArrayList<Detection>();
        try (var detector = strategy.create(StagedScenes.SETUP, new Settings(settings))) {
            // KITTI's clouds and boxes are in the frame of a sensor on the roof, and Hotlap's in the car's.
            CommandLine.populateCommand(
                            new FileOptions(),
                            "--mount",
                            "0,0," + given.path("sensor_height_m").asDouble())
                    .read(
                            folder.resolve(input),
                            detector::reads,
                            sample -> found.addAll(detector.detect(sample.frame())));
        }
        return found.stream()
                .<JsonNode>map(detection -> Json.MAPPER.valueToTree(ReportedDetection.of(detection, null)))
                .toList();
    }

    private static boolean agrees(JsonNode expected, JsonNode found, double tolerance) {
        if (expected.isObject()) {
            return expected.properties().stream()
                    .allMatch(key -> agrees(key.getValue(), found.path(key.getKey()), tolerance));
        } else if (expected.isArray()) {
            return IntStream.range(0, expected.size()).allMatch(i -> agrees(expected.get(i), found.path(i), tolerance));
        }
        return expected.isNumber()
                ? found.isNumber() && Math.abs(expected.asDouble() - found.asDouble()) <= tolerance
                : expected.equals(found);
    }
}
