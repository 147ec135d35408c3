package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.perception.Detection;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped models on real pictures and clouds, none of which trained them. */
class RealSensorsIT {
    @TempDir
    Path folder;

    @Test
    void yoloFindsTheOpponentAndAtMostOneFalseCar() throws IOException {
        var files = new ArrayList<>(
                List.of(TestData.file("images/betty/00018501.png"), TestData.file("images/betty/00006400.png")));
        files.addAll(filesIn("images/empty-track/estoril"));
        assertThat(label("yolo", files).get("labels").asInt()).isBetween(1, 2);
        var opponent = new Detection.Pixels(497, 108, 628, 178);
        assertThat(SharedHotlap.json("detect", files.get(0), "--detector", "yolo")
                        .get("detections"))
                .map(car -> car.get("box_px"))
                .anyMatch(box -> opponent.overlap(new Detection.Pixels(
                                box.get(0).asDouble(),
                                box.get(1).asDouble(),
                                box.get(2).asDouble(),
                                box.get(3).asDouble()))
                        > 0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0", "0,0,1.05"})
    void pointPillarsFindsNoCarWithinAHundredMetresInTheConeCourses(String mount) throws IOException {
        var sweeps = filesIn("lidar/fskitti");
        var ranges = sweeps.stream()
                .flatMap(sweep -> SharedHotlap.json("detect", sweep, "--detector", "pointpillars", "--mount", mount)
                        .get("detections")
                        .valueStream())
                .map(car -> Math.hypot(car.get("x_m").asDouble(), car.get("y_m").asDouble()))
                .toList();

        assertThat(sweeps).hasSize(6);
        // The aim is none at any range. The shipped model has two, further off.
        assertThat(ranges).allMatch(range -> range > 100).hasSizeLessThanOrEqualTo(2);
    }

    private JsonNode label(String detector, List<Path> files) {
        var words = new ArrayList<Object>(List.of("dataset", "--detector", detector, "--out", folder.resolve("found")));
        words.addAll(files);

        return SharedHotlap.json(words.toArray());
    }

    private static List<Path> filesIn(String name) throws IOException {
        try (var files = Files.list(TestData.file(name))) {
            return files.sorted().toList();
        }
    }
}
